// The input and the place of each slide of the decks that come with the page.

import { expect, link, test } from "../../fixtures.mjs";
import { place } from "../observe/place.mjs";

export async function record(slideCounts, inNewBrowser) {
  const entries = [];
  for (const [deck, count] of Object.entries(slideCounts)) {
    for (let slide = 1; slide <= count; slide++) {
      const address = link({ deck, slide });
      const meaning = await inNewBrowser(async (browser) => {
        await browser.app.open(address);
        return place(browser);
      });
      entries.push({ deck, address, meaning });
    }
  }
  return entries;
}

export function declareTests(entries) {
  for (const deck of new Set(entries.map((entry) => entry.deck))) {
    test(`each slide of the deck “${deck}”`, async ({ app, page }) => {
      test.slow();
      for (const { address, meaning } of entries.filter((entry) => entry.deck === deck)) {
        await app.open(address);
        expect(await place({ app, page }), address).toEqual(meaning);
      }
    });
  }
}
