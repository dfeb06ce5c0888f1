// The questions that endless practice asks for a seed and an input.

import { expect, test } from "../../fixtures.mjs";

const QUESTIONS_PER_LINK = 8;

/** The next so many questions: what each is about, its choices, and which of them is right. */
async function questions(page, count) {
  const practice = page.getByRole("complementary", { name: "Practice" });
  const choices = practice.getByRole("group").getByRole("button");
  const asked = [];
  while (asked.length < count) {
    await choices.first().waitFor();
    const about = await practice.locator("h2 + p :is(code, b)").allTextContents();
    const options = await choices.allTextContents();
    await choices.first().click();
    asked.push({ about, options, right: await practice.locator(".right").textContent() });
    await practice.getByRole("button", { name: "Next question" }).click();
    await practice.getByRole("button", { name: "Skip" }).waitFor();
  }
  return asked;
}

export async function record(addresses, inNewBrowser) {
  const entries = [];
  for (const address of addresses) {
    const asked = await inNewBrowser(async ({ app, page }) => {
      await app.open(address);
      return questions(page, QUESTIONS_PER_LINK);
    });
    entries.push({ address, asked });
  }
  return entries;
}

export function declareTests(entries) {
  for (const { address, asked } of entries) {
    test(`the questions of ${address}`, async ({ app, page }) => {
      await app.open(address);
      expect(await questions(page, asked.length)).toEqual(asked);
    });
  }
}
