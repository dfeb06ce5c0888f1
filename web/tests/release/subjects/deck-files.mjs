// A deck file that is opened, saved again and played, and the link that holds it.

import { expect, test } from "../../fixtures.mjs";
import { play, slideLines } from "../observe/deck.mjs";
import { saved } from "../observe/storage.mjs";

/** Drops a deck on the page, which opens it in the editor. */
async function openFile({ app, page }, text) {
  await app.open();
  await app.drop("deck.txt", [...Buffer.from(text)]);
  await page.getByLabel("Title of slide 1", { exact: true }).waitFor();
}

export async function record(files, inNewBrowser) {
  const entries = [];
  for (const { name, written, presses } of files) {
    const entry = await inNewBrowser(async (browser) => {
      await openFile(browser, written);
      const savedAgain = await saved(browser, "Save as a file");
      const link = await browser.page.getByLabel("A link that holds your deck").inputValue();
      await browser.app.button("Play your deck").click();
      return { name, written, savedAgain, shared: new URL(link).hash, frames: await play(browser, presses) };
    });
    entries.push(entry);
  }
  return entries;
}

export function declareTests(entries) {
  for (const { name, written, savedAgain, shared, frames } of entries) {
    for (const [how, text] of Object.entries({ written, saved: savedAgain })) {
      test(`the deck file “${name}”, as it was ${how}`, async ({ app, page }) => {
        await openFile({ app, page }, text);
        expect(slideLines(await saved({ app, page }, "Save as a file"))).toEqual(slideLines(savedAgain));
        await app.button("Play your deck").click();
        expect(await play({ app, page }, frames.length - 1)).toEqual(frames);
      });
    }

    test(`the link that holds the deck “${name}”`, async ({ app, page }) => {
      await app.open(shared);
      expect(await play({ app, page }, frames.length - 1)).toEqual(frames);
    });
  }
}
