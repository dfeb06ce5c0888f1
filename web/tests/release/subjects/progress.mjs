// A quiz that was left half done, with an answer that was typed and not handed in.

import { expect, test } from "../../fixtures.mjs";
import { answerField, handIn, marks, question } from "../observe/homework.mjs";
import { store, stored } from "../observe/storage.mjs";

/** Opens the quiz, hands in what it has kept and skips the rest. Gives where it opened, and the marks. */
async function resume(browser, quiz) {
  await browser.app.open(quiz);
  const open = await question(browser);
  const skips = Array(open.count - open.number).fill(null);
  await handIn(browser, [open.text, ...skips]);
  return { open, marks: await marks(browser.page) };
}

export async function record(attempts, inNewBrowser) {
  const entries = [];
  for (const { quiz, answers, typed } of attempts) {
    const entry = await inNewBrowser(async (browser) => {
      await browser.app.open(quiz);
      await handIn(browser, answers);
      await answerField(browser.page).fill(typed);
      await browser.app.open();
      const storage = await stored(browser.page);
      return { quiz, storage, meaning: await resume(browser, quiz) };
    });
    entries.push(entry);
  }
  return entries;
}

export function declareTests(entries) {
  for (const { quiz, storage, meaning } of entries) {
    test(`the stored progress in ${quiz.slice(0, 80)}`, async ({ app, page }) => {
      await store(page, storage);
      expect(await resume({ app, page }, quiz)).toEqual(meaning);
    });
  }
}
