// Measures what a step costs in each view, and what stepping holds: `node pictures.mjs DIST [OTHER]`.
// OTHER is another bundle, such as a release's, whose steps take turns with those of DIST.
// SUBLISTS_PLACES is a pattern that picks rows of the table by name.

import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";
import { withBundles } from "./bundles.mjs";

const STEPS = 6;
const TWENTY = `problem=sumfree&xs=${Array.from({ length: 20 }, (_, i) => i + 1)}`;

// Each with the time by which a step's animation is over.
const PLACES = [
  ["Levels, 5 letters", "xs=abcde", 3000],
  ["Levels", "xs=abcdefgh", 3000],
  ["Levels, 20 numbers", `${TWENTY}&level=6`, 3000],
  ["Inside up", "xs=abcdefgh&level=2&view=up&step=20", 2400],
  ["Top-down", "xs=abcdefgh&view=topdown", 500],
  ["Laws", "xs=abcdefgh&level=3&view=laws", 2400],
  ["Cons version", "xs=abcdefgh&view=relatives", 3000],
  ["Segments", "xs=abcdefgh&view=relatives&part=segments", 3000],
  ["Nexus", "xs=abcdefgh&view=relatives&part=nexus", 3000],
].filter(([name]) => name.match(process.env.SUBLISTS_PLACES ?? ""));

/**
 * Presses →. Gives the milliseconds until the first frame with the new sentence has been painted,
 * and those for which the main thread was busy until the step was over.
 * @param {import("@playwright/test").Page} page
 * @param {number} millis
 * @returns {Promise<number[]>}
 */
async function step(page, millis) {
  if (await page.locator("footer .primary[aria-disabled]").count()) {
    await page.evaluate(() => window.sublists.goto(1));
  }
  await page.waitForTimeout(200);
  await page.evaluate(() => {
    const sentence = () => document.querySelector(".sentence").textContent;
    const before = sentence();
    const untilDrawn = (done) =>
      requestAnimationFrame(() =>
        sentence() === before
          ? untilDrawn(done)
          : scheduler.postTask(done, { priority: "user-blocking" }),
      );
    window.drawn = new Promise((resolve) => {
      const time = ({ timeStamp }) => untilDrawn(() => resolve(performance.now() - timeStamp));
      addEventListener("keydown", time, { once: true });
    });
  });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(
      ({ name }) => name === "TaskDuration",
    ).value * 1000;
  const before = await busy();
  await page.keyboard.press("ArrowRight");
  await new Promise((resolve) => setTimeout(resolve, millis));
  const work = (await busy()) - before;
  return [await page.evaluate(() => window.drawn), work];
}

/** @param {number[]} times */
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string[]} addresses
 */
async function steps(browser, addresses) {
  const columns = ["First frame", "Main thread"].flatMap((name) =>
    addresses.length > 1 ? [name, "Other", "Ratio"] : [name],
  );
  console.log(`\n### A step\n\n| View | ${columns.join(" | ")} |`);
  console.log(`|---|${"--:|".repeat(columns.length)}`);
  for (const [name, fragment, millis] of PLACES) {
    const tabs = [];
    for (const address of addresses) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(`${address}#${fragment}`);
      await page.evaluate(() => window.sublists.level(1));
      tabs.push({ page, times: [] });
    }
    for (let round = 0; round < STEPS; round++) {
      for (const { page, times } of tabs) times.push(await step(page, millis));
    }
    const cells = [0, 1].flatMap((kind) => {
      const [own, other] = tabs.map(({ times }) => median(times.map((time) => time[kind])));
      const ratio = other ? [`${Math.round(other)} ms`, (own / other).toFixed(2)] : [];
      return [`${Math.round(own)} ms`, ...ratio];
    });
    console.log(`| ${name} | ${cells.join(" | ")} |`);
    for (const { page } of tabs) await page.close();
  }
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 */
async function memory(browser, address) {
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
  await page.goto(`${address}#${TWENTY}`);
  await page.evaluate(() => window.sublists.goto(1));
  const session = await page.context().newCDPSession(page);
  for (let step = 1; step <= 1100; step++) {
    await page.keyboard.press(step % 20 === 0 ? "Home" : "ArrowRight");
    if (step % 1000 !== 100) continue;
    await page.waitForTimeout(3000);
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
  await withBundles(process.argv.slice(2), async (addresses) => {
    await steps(browser, addresses);
    if (!process.env.SUBLISTS_PLACES) await memory(browser, addresses[0]);
  });
} finally {
  await browser.close();
}
