// Measures the time of a step in each view, and the memory that the page holds after many steps.
//
//     node pictures.mjs DIST [OTHER]
//
// OTHER is another bundle, such as a release's, whose steps take turns with those of DIST.
// SUBLISTS_PLACES is a pattern that picks rows of the table by name.

import { setTimeout as sleep } from "node:timers/promises";
import { withBundles } from "./bundles.mjs";
import { printHeading, printRow } from "./table.mjs";

/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {import("@playwright/test").CDPSession} CDPSession */
/** @typedef {import("@playwright/test").Page} Page */

/**
 * The milliseconds that a step took.
 * @typedef {object} StepTimes
 * @property {number} firstFrame Until the first frame with the new sentence was painted.
 * @property {number} mainThread For which the main thread was busy, until the step was over.
 */

const STEPS_PER_PLACE = 6;
const TWENTY_NUMBERS = `problem=sumfree&xs=${Array.from({ length: 20 }, (_, i) => i + 1)}`;

/** The numbers of steps after which memory is measured. Growth between them is a leak. */
const MEMORY_CHECKPOINTS = [100, 1100];

/** A step's animation is over within `millis`. */
const PLACES = [
  { name: "Levels, 5 letters", fragment: "xs=abcde", millis: 3000 },
  { name: "Levels", fragment: "xs=abcdefgh", millis: 3000 },
  { name: "Levels, 20 numbers", fragment: `${TWENTY_NUMBERS}&level=6`, millis: 3000 },
  { name: "Inside up", fragment: "xs=abcdefgh&level=2&view=up&step=20", millis: 2400 },
  { name: "Top-down", fragment: "xs=abcdefgh&view=topdown", millis: 500 },
  { name: "Laws", fragment: "xs=abcdefgh&level=3&view=laws", millis: 2400 },
  { name: "Cons version", fragment: "xs=abcdefgh&view=relatives", millis: 3000 },
  { name: "Segments", fragment: "xs=abcdefgh&view=relatives&part=segments", millis: 3000 },
  { name: "Nexus", fragment: "xs=abcdefgh&view=relatives&part=nexus", millis: 3000 },
];

/**
 * Runs in the page. Sets `window.drawn` to a promise of the milliseconds from the next key press
 * until a frame with a new sentence has been painted.
 */
function timeNextKey() {
  const sentence = () => document.querySelector(".sentence").textContent;
  const before = sentence();

  function whenPainted(done) {
    requestAnimationFrame(() => {
      if (sentence() === before) {
        whenPainted(done);
      } else {
        // This callback runs before its frame is painted, and a task that it posts runs after.
        scheduler.postTask(done, { priority: "user-blocking" });
      }
    });
  }

  window.drawn = new Promise((resolve) => {
    const onKey = ({ timeStamp }) => whenPainted(() => resolve(performance.now() - timeStamp));
    addEventListener("keydown", onKey, { once: true });
  });
}

/**
 * The milliseconds for which the page's main thread has been busy so far.
 * @param {CDPSession} session
 */
async function busyMillis(session) {
  const { metrics } = await session.send("Performance.getMetrics");
  const seconds = metrics.find(({ name }) => name === "TaskDuration").value;
  return seconds * 1000;
}

/**
 * Presses →, and waits `millis` for the step to be over.
 * @param {Page} page
 * @param {number} millis
 * @returns {Promise<StepTimes>}
 */
async function timeStep(page, millis) {
  const isAtLastStep = (await page.locator("footer .primary[aria-disabled]").count()) > 0;
  if (isAtLastStep) {
    await page.evaluate(() => window.sublists.goto(1));
  }
  await page.waitForTimeout(200);
  await page.evaluate(timeNextKey);

  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busyBefore = await busyMillis(session);
  await page.keyboard.press("ArrowRight");
  await sleep(millis);
  const mainThread = (await busyMillis(session)) - busyBefore;
  const firstFrame = await page.evaluate(() => window.drawn);
  return { firstFrame, mainThread };
}

/**
 * Takes some steps at one place in each bundle.
 * @param {Browser} browser
 * @param {string[]} addresses
 * @param {(typeof PLACES)[number]} place
 * @returns {Promise<StepTimes[][]>} For each bundle, the times of its steps.
 */
async function timePlace(browser, addresses, { fragment, millis }) {
  const tabs = [];
  for (const address of addresses) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`${address}#${fragment}`);
    await page.evaluate(() => window.sublists.level(1));
    tabs.push({ page, steps: [] });
  }

  // The bundles take turns, so that other load on the machine slows them alike.
  for (let round = 0; round < STEPS_PER_PLACE; round++) {
    for (const { page, steps } of tabs) steps.push(await timeStep(page, millis));
  }
  for (const { page } of tabs) await page.close();
  return tabs.map(({ steps }) => steps);
}

/** @param {number[]} numbers */
function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted[Math.floor(sorted.length / 2)];
}

/**
 * The cells for one kind of time: our median and, if there is another bundle, its median and the
 * ratio of the two.
 * @param {StepTimes[][]} bundles
 * @param {keyof StepTimes} kind
 */
function timeCells(bundles, kind) {
  const [own, other] = bundles.map((steps) => median(steps.map((times) => times[kind])));
  const cells = [`${Math.round(own)} ms`];
  if (other) cells.push(`${Math.round(other)} ms`, (own / other).toFixed(2));
  return cells;
}

/**
 * @param {Browser} browser
 * @param {string[]} addresses
 */
async function printStepTimes(browser, addresses) {
  const comparison = addresses.length > 1 ? ["Other", "Ratio"] : [];
  printHeading("A step", ["View", "First frame", ...comparison, "Main thread", ...comparison]);

  const places = PLACES.filter(({ name }) => name.match(process.env.SUBLISTS_PLACES ?? ""));
  for (const place of places) {
    const times = await timePlace(browser, addresses, place);
    printRow([place.name, ...timeCells(times, "firstFrame"), ...timeCells(times, "mainThread")]);
  }
}

/** Runs in the page. Keeps the memory of the first WebAssembly module in `window.memory`. */
function exposeWasmMemory() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    window.memory ??= result.instance.exports.memory;
    return result;
  };
}

/** @param {number} bytes */
function inMebibytes(bytes) {
  return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/**
 * The cells for what the page holds, once its animation is over and its garbage is collected.
 * @param {Page} page
 * @param {CDPSession} session
 */
async function memoryCells(page, session) {
  await page.waitForTimeout(3000);
  await session.send("HeapProfiler.collectGarbage");
  const wasmBytes = await page.evaluate(() => window.memory.buffer.byteLength);
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  return [inMebibytes(wasmBytes), inMebibytes(usedSize), nodes, jsEventListeners];
}

/**
 * @param {Browser} browser
 * @param {string} address
 */
async function printMemory(browser, address) {
  const columns = ["After", "WebAssembly", "JavaScript", "Nodes", "Listeners"];
  printHeading("Held by the page, on 20 numbers", columns);

  const page = await browser.newPage();
  await page.addInitScript(exposeWasmMemory);
  await page.goto(`${address}#${TWENTY_NUMBERS}`);
  await page.evaluate(() => window.sublists.goto(1));
  const session = await page.context().newCDPSession(page);

  for (let step = 1; step <= Math.max(...MEMORY_CHECKPOINTS); step++) {
    // There are only 20 levels, so every 20th key goes back to the first.
    await page.keyboard.press(step % 20 === 0 ? "Home" : "ArrowRight");
    if (MEMORY_CHECKPOINTS.includes(step)) {
      printRow([`${step} steps`, ...(await memoryCells(page, session))]);
    }
  }
}

await withBundles(process.argv.slice(2), async (browser, addresses) => {
  await printStepTimes(browser, addresses);
  if (!process.env.SUBLISTS_PLACES) await printMemory(browser, addresses[0]);
});
