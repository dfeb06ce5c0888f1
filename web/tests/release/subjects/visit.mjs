// What a visit leaves in storage: the step of the lesson, and the public address.

import { expect, test } from "../../fixtures.mjs";
import { store, stored } from "../observe/storage.mjs";

export function record({ address, publicAddress }, inNewBrowser) {
  return inNewBrowser(async ({ app, page }) => {
    await app.open(address);
    await app.button("Share").click();
    await page.getByLabel("Public address").fill(publicAddress);
    return stored(page);
  });
}

export function declareTests(storage) {
  test("the last step of the lesson, and the public address", async ({ app, page }) => {
    await store(page, storage);
    await app.open();
    await app.button("Lesson").click();
    await expect(page.getByRole("complementary")).toContainText("step 5 of");
    await app.button("Share").click();
    await expect(page.getByLabel("A link to this")).toHaveValue(/^https:..example.org.week3.#/);
  });
}
