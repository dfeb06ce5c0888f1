// A deck that was built in the editor, as the browser keeps it.

import { expect, test } from "../../fixtures.mjs";
import { play, slideLines } from "../observe/deck.mjs";
import { saved, store, stored } from "../observe/storage.mjs";

async function addSlide({ app, page }, { address, title, text, steps }) {
  await app.open(address);
  await app.button("Teach").click();
  await app.button("Add the current state").click();
  const slide = page.getByRole("dialog").getByRole("listitem").last();
  await slide.getByLabel("Title of slide").fill(title);
  await slide.getByLabel("Text of slide").fill(text);
  await slide.getByLabel("Steps").fill(String(steps));
}

/** The file that the stored deck is saved as, and how it plays. */
async function keptDeck(browser, presses) {
  await browser.app.open();
  await browser.app.button("Teach").click();
  const lines = slideLines(await saved(browser, "Save as a file"));
  await browser.app.open("#deck=own");
  return { lines, frames: await play(browser, presses) };
}

export function record({ slides, presses }, inNewBrowser) {
  return inNewBrowser(async (browser) => {
    for (const slide of slides) await addSlide(browser, slide);
    const meaning = await keptDeck(browser, presses);
    return { storage: await stored(browser.page), meaning };
  });
}

export function declareTests({ storage, meaning }) {
  test("the stored deck", async ({ app, page }) => {
    await store(page, storage);
    expect(await keptDeck({ app, page }, meaning.frames.length - 1)).toEqual(meaning);
  });
}
