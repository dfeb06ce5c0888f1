// Times `window.sublists.solve`: `node solves.mjs DIST [OTHER]`. OTHER is another bundle, such as a
// release's, whose solves take turns with those of DIST and must give the same values.

import { strictEqual } from "node:assert";
import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";
import { withBundles } from "./bundles.mjs";

const USUAL_EFFORT = { inputs: 5, rounds: 3 };
/** A script takes seconds, and as long on any input. */
const SCRIPT_EFFORT = { inputs: 1, rounds: 2 };

let seed = 1;
/** @param {number} bound */
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;

/**
 * @template T
 * @param {number} length
 * @param {(index: number) => T} item
 */
const list = (length, item) => Array.from({ length }, (_, index) => item(index));

/** @type {(rows: number, columns: number, bound: number) => string} */
const table = (rows, columns, bound) =>
  list(rows, () => list(columns, () => below(bound))).join("\n");

function rules() {
  const found = new Set();
  while (found.size < 20) {
    const after = 1 + below(22);
    found.add(`t${below(after)} < t${after}`);
  }
  return [...list(23, (task) => `t${task}`), ...found].join("\n");
}

/** In what every release's Rhai has. */
const SCRIPTS = [
  ["a loop", 20, "fn f(x) { 1 } fn g(ys) { let sum = 0; for y in ys { sum += y; } sum }"],
  ["closures", 18, "fn f(x) { x } fn g(ys, xs) { ys.reduce(|a, y| min(a, y), ys[0]) + xs.reduce(|a, x| a + x, 0) }"],
  ["two lookups", 17, "fn f(x) { x } fn g(ys) { (ys[0] + ys[1]) % 1000 }"],
];

/** @type {[string, () => object, typeof USUAL_EFFORT?][]} */
const KINDS = [
  ["`permanent`, 23 rows of 0 and 1", () => ({ problem: "permanent", text: table(23, 23, 2) })],
  ["`orders`, 23 tasks, 20 rules", () => ({ problem: "orders", text: rules() })],
  ["`sumfree`, 23 numbers", () => ({ problem: "sumfree", xs: `${list(23, () => 1 + below(49))}` })],
  ["`assignment`, 24 rows", () => ({ problem: "assignment", text: table(24, 24, 1000) })],
  ["`tsp`, 23 cities, asymmetric", () => ({ problem: "tsp", text: table(23, 23, 1000) })],
  ["`tsp`, 23 points", () => ({ problem: "tsp", text: `x,y\n${table(23, 2, 1000)}` })],
  ["`tsp`, 26 points", () => ({ problem: "tsp", text: `x,y\n${table(26, 2, 1000)}` })],
  ...SCRIPTS.map(([name, count, script]) => [
    `\`custom\`, ${name}, ${count} numbers`,
    () => ({ problem: "custom", xs: `${list(count, () => 1 + below(9))}`, script }),
    SCRIPT_EFFORT,
  ]),
];

/**
 * A solve has a new worker, so its time includes loading and compiling that.
 * @param {import("@playwright/test").Page} page
 * @param {object} input
 * @returns {Promise<{value: string, millis: number}>}
 */
const solve = (page, input) =>
  page.evaluate(async (input) => {
    const start = performance.now();
    const { value } = await window.sublists.solve(input);
    return { value, millis: performance.now() - start };
  }, input);

/**
 * The MiB that the page says a solve needs.
 * @param {import("@playwright/test").Page} page
 * @param {object} input
 */
async function statedMemory(page, input) {
  const address = page.url().split("#")[0];
  const keys = Object.entries(input).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  await page.goto("about:blank");
  await page.goto(`${address}#view=solve&${keys.join("&")}`);
  const stated = await page.getByText("It needs about").textContent();
  const [, amount, unit] = stated.match(/([\d.]+) ([KMG])iB/);
  return amount * 1024 ** ("KMG".indexOf(unit) - 1);
}

/** @param {number[]} numbers */
const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

/** @param {import("@playwright/test").Page[]} pages */
async function compare(pages) {
  const others = pages.length > 1 ? ["Other", "Other's memory", "Speed", "Worst"] : [];
  const columns = ["Time", "Memory", ...others];
  console.log(`\n### Solving\n\n| Input | ${columns.join(" | ")} |`);
  console.log(`|---|${"--:|".repeat(columns.length)}`);
  for (const [name, make, { inputs, rounds } = USUAL_EFFORT] of KINDS) {
    const results = pages.map((page) => ({ page, times: [], sizes: [] }));
    for (const [index, input] of list(inputs, make).entries()) {
      const values = new Set();
      for (let round = 0; round < rounds; round++) {
        for (const { page, times } of results) {
          const { value, millis } = await solve(page, input);
          times[index] = Math.min(millis, times[index] ?? Infinity);
          values.add(value);
        }
      }
      strictEqual(values.size, 1, `${name} has the values ${[...values]}`);
      for (const { page, sizes } of results) sizes.push(await statedMemory(page, input));
    }
    const cells = results.flatMap(({ times, sizes }) => [
      `${Math.round(mean(times))} ms`,
      `${mean(sizes).toFixed(1)} MiB`,
    ]);
    const [own, other] = results.map(({ times }) => times);
    const speeds = other && [
      mean(other) / mean(own),
      Math.min(...own.map((time, index) => other[index] / time)),
    ];
    const ratios = speeds?.map((speed) => `${speed.toFixed(1)}×`) ?? [];
    console.log(`| ${name} | ${[...cells, ...ratios].join(" | ")} |`);
  }
}

const browser = await chromium.launch(launchOptions);
try {
  await withBundles(process.argv.slice(2), async (addresses) => {
    const pages = await Promise.all(addresses.map(() => browser.newPage()));
    await Promise.all(pages.map((page, index) => page.goto(`${addresses[index]}#view=solve`)));
    await compare(pages);
  });
} finally {
  await browser.close();
}
