import puppeteer from "puppeteer-core";
import { firefox } from "../browsers.mjs";
import { SUM_SCRIPT, expect, singleFile, test } from "../fixtures.mjs";

for (const from of ["a server", "disk"]) {
  test(`Firefox steps, solves and exports from ${from}`, async ({ baseURL }, info) => {
    const browser = await puppeteer.launch(firefox);
    try {
      const page = await browser.newPage();
      await page.goto(from === "disk" ? singleFile(info) : baseURL);
      await page.evaluate(() => window.sublists.ready);
      await page.keyboard.press("End");
      await page.keyboard.press("ArrowLeft");
      const tips = () => page.$$eval('[data-level="4"] [data-sublist]', (all) => all.map((tip) => tip.textContent));
      await expect.poll(tips).toEqual(["abcd", "abce", "abde", "acde", "bcde"]);

      const call = (member, argument) =>
        page.evaluate((member, argument) => window.sublists[member](argument), member, argument);
      expect(await call("solve", { problem: "assignment", text: "9 1\n2 9" })).toEqual({
        value: "3",
        witness: [1, 0],
        notes: [],
      });
      const scripted = await call("solve", { problem: "custom", xs: "1 2 3", script: SUM_SCRIPT });
      expect(scripted.value).toBe("12");
      expect(await call("figure", { panel: "lattice", format: "svg" })).toContain(">abde<");
    } finally {
      await browser.close();
    }
  });
}
