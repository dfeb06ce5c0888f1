import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

export const SUM_SCRIPT = "fn f(x) { x }\nfn g(ys) { ys.reduce(|sum, y| (sum + y), 0) }";

/** The address of a copy of the single file, with nothing beside it. */
export function singleFile(info) {
  const copy = info.outputPath("sublists.html");
  copyFileSync(new URL("../../dist/sublists.html", import.meta.url), copy);
  return pathToFileURL(copy).href;
}

/** A fragment with these keys. */
export const link = (keys) =>
  `#${Object.entries(keys)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
    .join("&")}`;

/** The page, in the words a user would have for it. */
export function appOn(page) {
  const panel = (id) => page.locator(`[data-panel=${id}]`);
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  return {
    panel,
    button,
    sentence: page.locator(".sentence"),
    alert: page.getByRole("alert"),
    list: page.getByRole("textbox", { name: "List", exact: true }),
    editor: page.locator("textarea"),
    chip: (id, positions) => panel(id).locator(`[data-sublist="${positions}"]`),
    tips: (level) => panel("trees").locator(`[data-level="${level}"] [data-sublist]`),
    /** A figure's markup, once the page has drawn all that it was told. */
    async picture(id) {
      await page.evaluate(() => window.sublists.level(1));
      return panel(id).locator(".figure").innerHTML();
    },
    call: (member, argument) =>
      page.evaluate(([member, argument]) => window.sublists[member](argument), [member, argument]),
    async open(address = "") {
      await page.goto("about:blank");
      await page.goto(address);
      await page.evaluate(() => window.sublists.ready);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Presses Tab until `target` has the focus. */
    async tabTo(target) {
      for (let presses = 0; presses < 80; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return;
        await page.keyboard.press("Tab");
      }
      throw new Error(`Tab never reaches ${target}`);
    },
    async drop(name, bytes) {
      const dataTransfer = await page.evaluateHandle(
        ([name, bytes]) => {
          const data = new DataTransfer();
          data.items.add(new File([new Uint8Array(bytes)], name));
          return data;
        },
        [name, bytes],
      );
      await page.dispatchEvent("main", "drop", { dataTransfer });
    },
    /** What axe finds wrong, however minor. */
    async violations() {
      await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
      const { violations } = await page.evaluate(() => window.axe.run());
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  };
}

/** Gives each test the `app`, and fails it if the page throws. */
export const test = base.extend({
  async app({ page }, use) {
    const thrown = [];
    page.on("pageerror", (error) => thrown.push(error.message));
    await use(appOn(page));
    expect(thrown).toEqual([]);
  },
});
