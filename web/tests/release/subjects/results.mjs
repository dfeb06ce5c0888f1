// A finished quiz, as its result link holds it and as the student's browser keeps it.

import { expect, test } from "../../fixtures.mjs";
import { marks, question, takeQuiz } from "../observe/homework.mjs";
import { store, stored } from "../observe/storage.mjs";

/** The marks of a result link, and one of its questions with the answer that was given. */
async function opened(browser, result, number) {
  await browser.app.open(result);
  const all = await marks(browser.page);
  await browser.app.open(`${result}&question=${number}`);
  return { marks: all, question: await question(browser) };
}

export async function record(students, inNewBrowser) {
  const entries = [];
  for (const { quiz, name, answers, lookAt } of students) {
    const { result, storage } = await inNewBrowser(async (browser) => ({
      result: await takeQuiz(browser, { quiz, name, answers }),
      storage: await stored(browser.page),
    }));
    const meaning = await inNewBrowser((browser) => opened(browser, result, lookAt));
    entries.push({ quiz, name, answers, result, storage, meaning });
  }
  return entries;
}

export function declareTests(entries) {
  for (const { quiz, name, result, storage, meaning } of entries) {
    test(`the result of ${name}`, async ({ app, page }) => {
      expect(await opened({ app, page }, result, meaning.question.number)).toEqual(meaning);
      await expect(page.getByRole("complementary", { name: "Homework" })).toContainText(name);

      await store(page, storage);
      await app.open(quiz);
      expect(await marks(page)).toEqual(meaning.marks);
      await expect(page.getByLabel("Your name")).toHaveValue(name);
    });
  }
}
