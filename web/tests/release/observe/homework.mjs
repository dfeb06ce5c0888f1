// Taking a quiz, and reading its marks.

import { asRecorded, elements } from "./screen.mjs";

const homeworkOn = (page) => page.getByRole("complementary", { name: "Homework" });

/** An exercise is written beside the picture, and any other answer in the homework's own panel. */
export const answerField = (page) => page.getByLabel("Your answer", { exact: true });

const choicesOn = (page) => homeworkOn(page).getByRole("group", { name: "Answers" }).getByRole("button");

/** Hands in each answer and goes on. A number is a choice, from 1; a string is typed; `null` skips. */
export async function handIn({ app, page }, answers) {
  for (const answer of answers) {
    if (answer === null) {
      await app.button("Skip").click();
    } else if (typeof answer === "number") {
      await choicesOn(page)
        .nth(answer - 1)
        .click();
    } else {
      await answerField(page).fill(answer);
      await app.button("Hand in").click();
    }
    await app.button(/^(Next question|See the marks)$/).click();
  }
}

/** Takes a whole quiz, and gives the fragment of its result link. */
export async function takeQuiz(browser, { quiz, name, answers }) {
  await browser.app.open(quiz);
  await handIn(browser, answers);
  await browser.page.getByLabel("Your name").fill(name);
  return new URL(await browser.page.getByLabel("Send this link").inputValue()).hash;
}

/** The question on show: which of how many it is, its input, and the text in its field. */
export async function question({ app, page }) {
  const input = await elements(app);
  const heading = await homeworkOn(page).getByRole("heading").textContent();
  const [number, count] = heading.match(/\d+/g).map(Number);
  const [text] = await answerField(page).evaluateAll((fields) => fields.map((field) => field.value));
  return asRecorded({ number, count, elements: input, text, alerts: await app.alert.count() });
}

/** Marks as one string, with 1 for each right answer and 0 for each other, as the CSV has them. */
export const asDigits = (labels) => labels.map((label) => (label.includes("✓") ? "1" : "0")).join("");

/** The marks at the end of a quiz. */
export async function marks(page) {
  const buttons = homeworkOn(page).getByRole("button", { name: /^[✓✗]/ });
  await buttons.first().waitFor();
  return asDigits(await buttons.allTextContents());
}
