// Times the built page from a key press to the new picture, and prints a row for each list.

import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";

const PAGE = new URL("../../dist/sublists.html", import.meta.url);
const ROUNDS = 2;

const letters = (n) => [`${n} letters`, `xs=${"abcdefghijklmnopqrst".slice(0, n)}`, n];
const numbers = (n) => [`${n} numbers, sum-free`, `problem=sumfree&xs=${Array.from({ length: n }, (_, i) => i + 1)}`, n];
const LISTS = [letters(5), letters(8), letters(10), letters(20), numbers(10), numbers(20)];

/**
 * Milliseconds from the press until the first frame with that level's tree has been painted.
 * @param {import("@playwright/test").Page} page
 * @param {string} key
 * @param {number} level
 * @returns {Promise<number>}
 */
async function timed(page, key, level) {
  await page.evaluate((level) => {
    const untilDrawn = (start, resolve) =>
      requestAnimationFrame(() => {
        const isDrawn = document.querySelector(`[data-level="${level}"]`);
        if (isDrawn) scheduler.postTask(() => resolve(performance.now() - start), { priority: "user-blocking" });
        else untilDrawn(start, resolve);
      });
    window.drawn = new Promise((resolve) => {
      addEventListener("keydown", ({ timeStamp }) => untilDrawn(timeStamp, resolve), { once: true });
    });
  }, level);
  await page.keyboard.press(key);
  const millis = await page.evaluate(() => window.drawn);
  // At four times the speed, the step's animation is over by then.
  await page.waitForTimeout(900);
  return millis;
}

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

const browser = await chromium.launch(launchOptions);
try {
  for (const [name, fragment, n] of LISTS) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${PAGE}#${fragment}&speed=400`);
    const [steps, idle] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      await page.evaluate(() => window.sublists.goto(1));
      await page.waitForTimeout(900);
      idle.push(await timed(page, "x", 1));
      for (let level = 2; level <= n; level++) steps.push(await timed(page, "ArrowRight", level));
    }
    const times = [median(steps), Math.max(...steps.slice(1)), steps[0], median(idle)];
    console.log(`| ${name} | ${times.map((time) => `${Math.round(time)} ms`).join(" | ")} |`);
    await page.close();
  }
} finally {
  await browser.close();
}
