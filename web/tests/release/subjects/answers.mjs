// The answer that was last typed for each exercise.

import { expect, link, test } from "../../fixtures.mjs";
import { content } from "../observe/place.mjs";
import { store, stored } from "../observe/storage.mjs";

const addressOf = (exercise) => link({ view: "laws", exercise });

/** The answer that an exercise opens with, and its mark. */
async function keptAnswer(browser, exercise) {
  await browser.app.open(addressOf(exercise));
  const { answer, isRight } = await content(browser);
  return { answer, isRight };
}

export function record(answers, inNewBrowser) {
  return inNewBrowser(async ({ app, page }) => {
    const meanings = {};
    for (const [exercise, answer] of Object.entries(answers)) {
      await app.open(addressOf(exercise));
      await page.getByLabel("Your answer").fill(answer);
      meanings[exercise] = await keptAnswer({ app, page }, exercise);
    }
    return { storage: await stored(page), meanings };
  });
}

export function declareTests({ storage, meanings }) {
  test("the stored answers to the exercises", async ({ app, page }) => {
    await store(page, storage);
    for (const [exercise, meaning] of Object.entries(meanings)) {
      expect(await keptAnswer({ app, page }, exercise), exercise).toEqual(meaning);
    }
  });
}
