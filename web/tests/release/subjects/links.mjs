// Links, as they were typed and as Share wrote them, with the state of every control.

import { expect, test } from "../../fixtures.mjs";
import { sharedFragment } from "../observe/place.mjs";
import { shown } from "../observe/screen.mjs";

export async function record(addresses, inNewBrowser) {
  const entries = [];
  for (const typed of addresses) {
    const entry = await inNewBrowser(async ({ app, page }) => {
      await app.open(typed);
      const meaning = await shown(page);
      const canShare = await app.button("Share").isVisible();
      if (!canShare || meaning.alerts > 0) return { typed, meaning };
      return { typed, shared: await sharedFragment({ app, page }), meaning };
    });
    entries.push(entry);
  }
  return entries;
}

/** A recorded law as the derivation writes it. Case 3.2 counts as the paper does, with `k` one less than the level. */
function asInDerivation(law) {
  if (law === undefined || law.includes(" = ")) return law;
  return law.replaceAll("ch k xs", "ch (1+k) xs").replaceAll("ch (k-1) xs", "ch k xs");
}

/** A recorded law stands alone. It may be the claim of the proof on show, or its current line. */
function expectSame({ law, ...seen }, { law: recordedLaw, ...meaning }, address) {
  expect(seen, address).toEqual(meaning);
  expect(law?.split("\n") ?? [undefined], address).toContain(asInDerivation(recordedLaw));
}

export function declareTests(entries) {
  for (const { typed, shared, meaning } of entries) {
    test(`the link ${typed.slice(0, 80)}`, async ({ app, page }) => {
      for (const address of shared ? [typed, shared] : [typed]) {
        await app.open(address);
        expectSame(await shown(page), meaning, address);
      }
    });
  }
}
