// The table and the CSV that a pile of mails with result links is marked as.

import { expect, test } from "../../fixtures.mjs";
import { asDigits, takeQuiz } from "../observe/homework.mjs";
import { saved } from "../observe/storage.mjs";

/** Each student's row, the lines of the text that get a remark, and the CSV. */
async function marked({ app, page }, pasted) {
  await app.open();
  await app.button("Teach").click();
  await app.button("Mark homework").click();
  await page.getByLabel(/^Paste up to/).fill(pasted);
  const csv = await saved({ app, page }, "Save as CSV");

  const dialog = page.getByRole("dialog");
  const students = dialog.getByRole("row").filter({ has: page.getByRole("link") });
  const rows = [];
  for (const row of await students.all()) {
    const [score, ...marks] = await row.locator("td").allTextContents();
    rows.push({ name: await row.getByRole("link").textContent(), score: Number(score), marks: asDigits(marks) });
  }

  const remarks = await dialog.getByRole("listitem").allTextContents();
  const remarkedLines = remarks.map((remark) => Number(remark.match(/line (\d+)/i)[1]));
  return { rows, remarkedLines, csv };
}

/** `mails` is given the fragment of each student's result, and writes the text to paste. */
export async function record({ students, mails }, inNewBrowser) {
  const results = [];
  for (const student of students) {
    results.push(await inNewBrowser((browser) => takeQuiz(browser, student)));
  }
  const pasted = mails(results);
  return { pasted, meaning: await inNewBrowser((browser) => marked(browser, pasted)) };
}

export function declareTests({ pasted, meaning }) {
  test("the gradebook of a pile of mails", async ({ app, page }) => {
    expect(await marked({ app, page }, pasted)).toEqual(meaning);
  });
}
