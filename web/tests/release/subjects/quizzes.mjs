// Links to a quiz, with the question that they open at.

import { expect, test } from "../../fixtures.mjs";
import { question } from "../observe/homework.mjs";

export async function record(addresses, inNewBrowser) {
  const entries = [];
  for (const address of addresses) {
    const meaning = await inNewBrowser(async (browser) => {
      await browser.app.open(address);
      return question(browser);
    });
    entries.push({ address, meaning });
  }
  return entries;
}

export function declareTests(entries) {
  test("the questions that links to quizzes open at", async ({ app, page }) => {
    for (const { address, meaning } of entries) {
      await app.open(address);
      expect(await question({ app, page }), address).toEqual(meaning);
    }
  });
}
