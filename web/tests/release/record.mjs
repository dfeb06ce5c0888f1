// Records what a release does, for released.spec.mjs: `node record.mjs ADDRESS COMMIT`.
// ADDRESS serves the bundle that was built from COMMIT, and cases/COMMIT.mjs says what to try on it.

import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../browsers.mjs";
import { appOn } from "../fixtures.mjs";
import { subjects } from "./subjects/index.mjs";

const [baseURL, commit] = process.argv.slice(2);
const cases = await import(`./cases/${commit}.mjs`);
const browser = await chromium.launch(launchOptions);

/** Gives `use` the page and the app of a browser that has stored nothing, and returns its result. */
async function inNewBrowser(use) {
  const page = await browser.newPage({ baseURL, reducedMotion: "reduce" });
  try {
    return await use({ page, app: appOn(page) });
  } finally {
    await page.close();
  }
}

/** A list gets a line for each entry, so that a difference is easy to find. */
function asJson(value) {
  if (!Array.isArray(value)) return JSON.stringify(value);
  const lines = value.map((entry) => JSON.stringify(entry));
  return `[\n${lines.join(",\n")}\n]`;
}

const sections = [];
for (const [name, subject] of Object.entries(subjects)) {
  if (!cases[name]) continue;
  const recorded = await subject.record(cases[name], inNewBrowser);
  sections.push(`"${name}": ${asJson(recorded)}`);
}
await browser.close();

writeFileSync(new URL(`${commit}.json`, import.meta.url), `{\n${sections.join(",\n")}\n}\n`);
