// What users stored with a release, and what they wrote against it, still means the same.

import { readFileSync, readdirSync } from "node:fs";
import { test } from "../fixtures.mjs";
import { subjects } from "./subjects/index.mjs";

const folder = new URL(".", import.meta.url);
const recordings = readdirSync(folder).filter((name) => name.endsWith(".json"));
if (recordings.length === 0) throw new Error(`There is no recording in ${folder}`);

for (const file of recordings) {
  const recording = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
  test.describe(file, () => {
    for (const [name, recorded] of Object.entries(recording)) {
      subjects[name].declareTests(recorded);
    }
  });
}
