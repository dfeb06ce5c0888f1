// Measures the built page: the time from a key press to the new picture, and what stepping holds.

import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";

const PAGE = new URL("../../dist/sublists.html", import.meta.url);
const ROUNDS = 2;
// At four times the speed, a step's animation is over by then.
const SETTLE_MILLIS = 900;

const letters = (n) => [`${n} letters`, `xs=${"abcdefghijklmnopqrst".slice(0, n)}`, n];
const numbers = (n) => [
  `${n} numbers, sum-free`,
  `problem=sumfree&xs=${Array.from({ length: n }, (_, i) => i + 1)}`,
  n,
];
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
        if (isDrawn)
          scheduler.postTask(() => resolve(performance.now() - start), {
            priority: "user-blocking",
          });
        else untilDrawn(start, resolve);
      });
    window.drawn = new Promise((resolve) => {
      addEventListener("keydown", ({ timeStamp }) => untilDrawn(timeStamp, resolve), {
        once: true,
      });
    });
  }, level);
  await page.keyboard.press(key);
  const millis = await page.evaluate(() => window.drawn);
  await page.waitForTimeout(SETTLE_MILLIS);
  return millis;
}

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

/** @param {import("@playwright/test").Browser} browser */
async function keyPresses(browser) {
  console.log(
    "\n### Key press to new picture\n\n| List | Median | Slowest | First | A key that does nothing |\n|---|--:|--:|--:|--:|",
  );
  for (const [name, fragment, n] of LISTS) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${PAGE}#${fragment}&speed=400`);
    const [steps, idle] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      await page.evaluate(() => window.sublists.goto(1));
      await page.waitForTimeout(SETTLE_MILLIS);
      idle.push(await timed(page, "x", 1));
      for (let level = 2; level <= n; level++) steps.push(await timed(page, "ArrowRight", level));
    }
    const times = [median(steps), Math.max(...steps.slice(1)), steps[0], median(idle)];
    console.log(`| ${name} | ${times.map((time) => `${Math.round(time)} ms`).join(" | ")} |`);
    await page.close();
  }
}

/** @param {import("@playwright/test").Browser} browser */
async function memory(browser) {
  console.log(
    "\n### Held by the page, on 20 numbers\n\n| After | WebAssembly | JavaScript | Nodes | Listeners |\n|---|--:|--:|--:|--:|",
  );
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...parts) => {
      const made = await instantiate(...parts);
      window.memory ??= made.instance.exports.memory;
      return made;
    };
  });
  await page.goto(`${PAGE}#${numbers(20)[1]}`);
  await page.evaluate(() => window.sublists.goto(1));
  const session = await page.context().newCDPSession(page);
  for (let step = 1; step <= 1100; step++) {
    await page.keyboard.press(step % 20 === 0 ? "Home" : "ArrowRight");
    if (step % 1000 !== 100) continue;
    await page.waitForTimeout(SETTLE_MILLIS);
    await session.send("HeapProfiler.collectGarbage");
    const bytes = [
      await page.evaluate(() => window.memory.buffer.byteLength),
      (await session.send("Runtime.getHeapUsage")).usedSize,
    ];
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    console.log(
      `| ${step} steps | ${bytes.map((size) => `${(size / 2 ** 20).toFixed(1)} MiB`).join(" | ")} | ${nodes} | ${jsEventListeners} |`,
    );
  }
}

const browser = await chromium.launch(launchOptions);
try {
  await keyPresses(browser);
  await memory(browser);
} finally {
  await browser.close();
}
