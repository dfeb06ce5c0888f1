// Times `window.sublists.solve` on each kind of problem.
//
//     node solves.mjs DIST [OTHER]
//
// OTHER is another bundle, such as a release's, whose solves take turns with those of DIST and must
// give the same values.

import { strictEqual } from "node:assert";
import { withBundles } from "./bundles.mjs";
import { printHeading, printRow } from "./table.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * A row of the table.
 * @typedef {object} Kind
 * @property {string} name
 * @property {() => object} makeInput Makes a new random input on each call.
 * @property {{inputs: number, rounds: number}} [effort] How many inputs are solved, and how often.
 */

/**
 * What one bundle did with the inputs of one kind.
 * @typedef {object} Results
 * @property {Page} page
 * @property {number[]} times For each input, the milliseconds of its quickest solve.
 * @property {number[]} sizes For each input, the MiB that the page says it needs.
 */

const USUAL_EFFORT = { inputs: 5, rounds: 3 };
/** A script takes seconds, and about as long on any input, so it is run less often. */
const SCRIPT_EFFORT = { inputs: 1, rounds: 2 };

let seed = 1;

/**
 * A random whole number below `bound`. `Math.random` takes no seed, so this is Park and Miller's
 * generator, which gives every run the same inputs.
 * @param {number} bound
 */
function randomBelow(bound) {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}

/**
 * @template T
 * @param {number} length
 * @param {(index: number) => T} item
 */
function list(length, item) {
  return Array.from({ length }, (_, index) => item(index));
}

/**
 * Numbers from 1 to `most`, with commas between them.
 * @param {number} count
 * @param {number} most
 */
function randomNumbers(count, most) {
  return list(count, () => 1 + randomBelow(most)).join(",");
}

/**
 * Lines of numbers below `bound`, with commas between them.
 * @param {number} rows
 * @param {number} columns
 * @param {number} bound
 */
function randomTable(rows, columns, bound) {
  return list(rows, () => list(columns, () => randomBelow(bound)).join(",")).join("\n");
}

/**
 * @param {number} taskCount
 * @param {number} ruleCount
 */
function randomRules(taskCount, ruleCount) {
  const rules = new Set();
  while (rules.size < ruleCount) {
    // Every rule points to a higher task, so there is no cycle.
    const after = 1 + randomBelow(taskCount - 1);
    rules.add(`t${randomBelow(after)} < t${after}`);
  }
  const tasks = list(taskCount, (task) => `t${task}`);
  return [...tasks, ...rules].join("\n");
}

/** These use only what the Rhai of every release has, so that any bundle can run them. */
const SCRIPTS = [
  {
    name: "a loop",
    count: 20,
    script: "fn f(x) { 1 } fn g(ys) { let sum = 0; for y in ys { sum += y; } sum }",
  },
  {
    name: "closures",
    count: 18,
    script:
      "fn f(x) { x } " +
      "fn g(ys, xs) { ys.reduce(|a, y| min(a, y), ys[0]) + xs.reduce(|a, x| a + x, 0) }",
  },
  {
    name: "two lookups",
    count: 17,
    script: "fn f(x) { x } fn g(ys) { (ys[0] + ys[1]) % 1000 }",
  },
];

/** @type {Kind[]} */
const KINDS = [
  {
    name: "`permanent`, 23 rows of 0 and 1",
    makeInput: () => ({ problem: "permanent", text: randomTable(23, 23, 2) }),
  },
  {
    name: "`orders`, 23 tasks, 20 rules",
    makeInput: () => ({ problem: "orders", text: randomRules(23, 20) }),
  },
  {
    name: "`sumfree`, 23 numbers",
    makeInput: () => ({ problem: "sumfree", xs: randomNumbers(23, 49) }),
  },
  {
    name: "`assignment`, 24 rows",
    makeInput: () => ({ problem: "assignment", text: randomTable(24, 24, 1000) }),
  },
  {
    name: "`tsp`, 23 cities, asymmetric",
    makeInput: () => ({ problem: "tsp", text: randomTable(23, 23, 1000) }),
  },
  {
    name: "`tsp`, 23 points",
    makeInput: () => ({ problem: "tsp", text: `x,y\n${randomTable(23, 2, 1000)}` }),
  },
  {
    name: "`tsp`, 26 points",
    makeInput: () => ({ problem: "tsp", text: `x,y\n${randomTable(26, 2, 1000)}` }),
  },
  ...SCRIPTS.map(({ name, count, script }) => ({
    name: `\`custom\`, ${name}, ${count} numbers`,
    makeInput: () => ({ problem: "custom", xs: randomNumbers(count, 9), script }),
    effort: SCRIPT_EFFORT,
  })),
];

/**
 * Solves an input once. Each solve has a new worker, so the time includes loading and compiling it.
 * @param {Page} page
 * @param {object} input
 * @returns {Promise<{value: string, millis: number}>}
 */
function timeSolve(page, input) {
  return page.evaluate(async (input) => {
    const start = performance.now();
    const { value } = await window.sublists.solve(input);
    return { value, millis: performance.now() - start };
  }, input);
}

/** @type {Record<string, number>} */
const MEBIBYTES_PER_UNIT = { KiB: 1 / 1024, MiB: 1, GiB: 1024 };

/**
 * The MiB that the page says a solve needs.
 * @param {Page} page
 * @param {object} input
 */
async function statedMemory(page, input) {
  const [address] = page.url().split("#");
  const keys = Object.entries(input).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  // A new fragment alone would not reload the page, and the last input's figure could be read.
  await page.goto("about:blank");
  await page.goto(`${address}#view=solve&${keys.join("&")}`);

  const stated = await page.getByText("It needs about").textContent();
  const [, amount, unit] = stated.match(/([\d.]+) ([KMG]iB)/);
  return Number(amount) * MEBIBYTES_PER_UNIT[unit];
}

/**
 * Solves the same inputs in every page. Fails unless they all give the same values.
 * @param {Page[]} pages
 * @param {Kind} kind
 * @returns {Promise<Results[]>}
 */
async function measure(pages, { name, makeInput, effort = USUAL_EFFORT }) {
  const results = pages.map((page) => ({ page, times: [], sizes: [] }));
  for (const [index, input] of list(effort.inputs, makeInput).entries()) {
    const values = new Set();
    // The bundles take turns, so that other load on the machine slows them alike.
    for (let round = 0; round < effort.rounds; round++) {
      for (const { page, times } of results) {
        const { value, millis } = await timeSolve(page, input);
        times[index] = Math.min(millis, times[index] ?? Infinity);
        values.add(value);
      }
    }
    strictEqual(values.size, 1, `${name} has the values ${[...values]}`);
    for (const { page, sizes } of results) sizes.push(await statedMemory(page, input));
  }
  return results;
}

/** @param {number[]} numbers */
function mean(numbers) {
  return numbers.reduce((sum, number) => sum + number) / numbers.length;
}

/** @param {Results} results */
function meanCells({ times, sizes }) {
  return [`${Math.round(mean(times))} ms`, `${mean(sizes).toFixed(1)} MiB`];
}

/**
 * How many times faster we are than the other bundle: on average, and on our worst input.
 * @param {Results} own
 * @param {Results} other
 */
function speedCells(own, other) {
  const average = mean(other.times) / mean(own.times);
  const worst = Math.min(...own.times.map((time, index) => other.times[index] / time));
  return [`${average.toFixed(1)}×`, `${worst.toFixed(1)}×`];
}

await withBundles(process.argv.slice(2), async (browser, addresses) => {
  const pages = await Promise.all(addresses.map(() => browser.newPage()));
  await Promise.all(pages.map((page, index) => page.goto(`${addresses[index]}#view=solve`)));

  const comparison = pages.length > 1 ? ["Other", "Other's memory", "Speed", "Worst"] : [];
  printHeading("Solving", ["Input", "Time", "Memory", ...comparison]);
  for (const kind of KINDS) {
    const [own, other] = await measure(pages, kind);
    const cells = [kind.name, ...meanCells(own)];
    if (other) cells.push(...meanCells(other), ...speedCells(own, other));
    printRow(cells);
  }
});
