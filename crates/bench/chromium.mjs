// Measures cases in Chromium. It prints the browser's version, and then answers each line of
// JSON on its input with a line of JSON. Its argument is the folder that wasm-bindgen wrote.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";

const folder = process.argv[2];
const glue = await readFile(join(folder, "bench.js"), "base64");
const wasm = await readFile(join(folder, "bench_bg.wasm"), "base64");

/**
 * Every case gets a new tab, so that it starts with no memory and no optimised code.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} json A `Case`.
 * @returns {Promise<string>} Its `Measurement`.
 */
async function measure(browser, json) {
  const page = await browser.newPage();
  try {
    return await page.evaluate(
      async ({ glue, wasm, json }) => {
        const bench = await import(`data:text/javascript;base64,${glue}`);
        await bench.default({ module_or_path: `data:application/wasm;base64,${wasm}` });
        return bench.measure(json);
      },
      { glue, wasm, json },
    );
  } finally {
    await page.close();
  }
}

const browser = await chromium.launch(launchOptions);
try {
  console.log(browser.version());
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(await measure(browser, line));
  }
} finally {
  await browser.close();
}
