import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };

const MOST_TAB_PRESSES = 80;

export const SUM_SCRIPT = "fn f(x) { x }\nfn g(ys) { ys.reduce(|sum, y| (sum + y), 0) }";

/** The address of a copy of the single file, with nothing beside it. */
export function singleFile(info) {
  const copy = info.outputPath("sublists.html");
  copyFileSync(new URL("../../dist/sublists.html", import.meta.url), copy);
  return pathToFileURL(copy).href;
}

/** A fragment with these keys. */
export function link(keys) {
  const pairs = Object.entries(keys).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `#${pairs.join("&")}`;
}

/** The text of a square matrix, with `cell(row, column)` in each place. */
export function matrix(size, cell, separator = " ") {
  const indices = [...Array(size).keys()];
  const rows = indices.map((row) => indices.map((column) => cell(row, column)).join(separator));
  return rows.join("\n");
}

/** Clicks a button or a link, and gives the bytes of the file that it saves. */
export async function downloaded(control) {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

/** The page, in the words a user would have for it. */
export function appOn(page) {
  const panel = (id) => page.locator(`[data-panel=${id}]`);
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const call = (member, argument) =>
    page.evaluate(([member, argument]) => window.sublists[member](argument), [member, argument]);
  return {
    panel,
    button,
    /** Calls a member of `window.sublists`. */
    call,
    sentence: page.locator(".sentence"),
    alert: page.getByRole("alert"),
    list: page.getByRole("textbox", { name: "List", exact: true }),
    editor: page.locator("textarea"),
    chip: (id, positions) => panel(id).locator(`[data-sublist="${positions}"]`),
    tips: (level) => panel("trees").locator(`[data-level="${level}"] [data-sublist]`),
    /** Waits until the page has drawn all that it was told, which `level` does before it answers. */
    async settled() {
      await call("level", 1);
    },
    /** A figure's markup, once the page has settled. */
    async picture(id) {
      await this.settled();
      return panel(id).locator(".figure").innerHTML();
    },
    async open(address = "") {
      // An address that differs only in its fragment would not load the page again.
      await page.goto("about:blank");
      await page.goto(address);
      await page.evaluate(() => window.sublists.ready);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    /** Presses Tab until `target` has the focus. */
    async tabTo(target) {
      for (let presses = 0; presses < MOST_TAB_PRESSES; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return;
        await page.keyboard.press("Tab");
      }
      throw new Error(`Tab never reaches ${target}`);
    },
    /** Drops a file on the page. `bytes` is a list of them, or the length of a file of zeros. */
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
