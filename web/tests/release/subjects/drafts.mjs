// The input that was last typed for a problem.

import { expect, link, test } from "../../fixtures.mjs";
import { shown } from "../observe/screen.mjs";
import { store, stored } from "../observe/storage.mjs";

export async function record(texts, inNewBrowser) {
  const entries = [];
  for (const [problem, text] of Object.entries(texts)) {
    const address = link({ problem, level: 2, tab: "input" });
    const entry = await inNewBrowser(async ({ app, page }) => {
      await app.open(address);
      await app.editor.fill(text);
      await app.open(address);
      return { address, storage: await stored(page), meaning: await shown(page) };
    });
    entries.push(entry);
  }
  return entries;
}

export function declareTests(entries) {
  for (const { address, storage, meaning } of entries) {
    test(`a draft of ${meaning.problem}`, async ({ app, page }) => {
      await store(page, storage);
      await app.open(address);
      expect(await shown(page)).toEqual(meaning);
    });
  }
}
