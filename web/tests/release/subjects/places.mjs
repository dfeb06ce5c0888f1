// Links, as they were typed and as Share wrote them, with the input and the place that they lead to.

import { expect, test } from "../../fixtures.mjs";
import { place, sharedFragment } from "../observe/place.mjs";

export async function record(addresses, inNewBrowser) {
  const entries = [];
  for (const typed of addresses) {
    const entry = await inNewBrowser(async (browser) => {
      await browser.app.open(typed);
      const meaning = await place(browser);
      // The link of a page that shows a fault does not hold the fault.
      if (meaning.alerts > 0) return { typed, meaning };
      await browser.app.open(typed);
      return { typed, shared: await sharedFragment(browser), meaning };
    });
    entries.push(entry);
  }
  return entries;
}

export function declareTests(entries) {
  for (const { typed, shared, meaning } of entries) {
    test(`the place of ${typed.slice(0, 80)}`, async ({ app, page }) => {
      for (const address of new Set([typed, shared ?? typed])) {
        await app.open(address);
        expect(await place({ app, page }), address).toEqual(meaning);
      }
    });
  }
}
