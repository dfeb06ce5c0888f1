// Records what a release does, for released.spec.mjs: `node record.mjs ADDRESS COMMIT`.
// ADDRESS serves the bundle that was built from COMMIT.

import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../browsers.mjs";
import { SUM_SCRIPT, appOn, link } from "../fixtures.mjs";
import { questions, reports, results, shown } from "./observe.mjs";

const BOTH_WAYS = "0 3\n4 0";
const TYPED = {
  letters: "north, <b>, 50%",
  assignment: "9 1 4\n2 9 4\n3 3 8",
  tsp: "a, 0, 0\nb, 3, 0\nc, 3, 4\nd, 0, 4",
  permanent: "1 2\n3 4",
  determinant: "1/2 2\n3 4",
  orders: "a < b\na < c\nd",
  shapley: "3; Ada 2, Ben 1, Cleo 1",
  lcs: "stone\nnotes",
  sumfree: "1 2 3 4",
  custom: SUM_SCRIPT,
};

const LINKS = [
  "",
  "#xs=alpha,",
  "#xs=New%20York,Oslo,Rome&level=2&select=0,2",
  "#xs=abcde&level=3&half=1&by=half&array=1",
  "#xs=abcde&level=3&shape=2,4&panels=trees,pascal",
  "#level=2&panels=lattice,program&names=plain&theme=dark&speed=200",
  "#level=4&theme=light&present=1&panels=trees",
  "#level=2&embed=1&panels=lattice,trees",
  "#level=2&view=up&step=7",
  "#level=2&view=up&step=3&panels=up,clauses",
  "#level=2&view=up&panels=result,stack,pascal&by=half&array=1&tab=story",
  "#xs=abcd&view=topdown&step=17&panels=calltree",
  "#xs=abcd&view=topdown&step=40&merged=1",
  "#view=topdown&panels=chart",
  ...Array.from({ length: 12 }, (_, step) => `#level=2&view=laws&step=${step}`),
  "#level=2&view=laws&panels=law",
  "#level=2&view=laws&step=5&panels=laws",
  "#level=3&view=relatives&half=1&by=half&panels=snoc,cons",
  "#level=3&view=relatives&part=segments&panels=binomial,coins",
  "#level=3&view=relatives&part=nexus&panels=nexus,definitions",
  "#problem=assignment&view=solve",
  "#problem=tsp&level=5&panels=map",
  "#problem=tsp&first=4&level=3&tab=answer",
  link({ problem: "tsp", text: BOTH_WAYS, format: "matrix", tab: "input" }),
  link({ problem: "tsp", text: BOTH_WAYS, format: "points", tab: "input" }),
  link({ problem: "custom", xs: "1 2 3", level: 2, size: 60, script: SUM_SCRIPT, tab: "input" }),
  link({ problem: "lcs", size: 40, text: "bread\nbea", tab: "program" }),
  "#problem=orders&level=2&tab=story",
  "#xs=abc&colour=red&level=2",
  ...Array.from({ length: 13 }, (_, step) => `#lesson=${step + 1}`),
  "#practice=7&question=3",
];

const PRACTICE = [
  "#practice=0",
  "#practice=5",
  "#xs=abcdefg&practice=4294967295&question=6",
  "#xs=ab,cd,ef&practice=12",
  "#problem=assignment&practice=1234",
  "#problem=shapley&practice=77",
  "#problem=custom&practice=3",
];

const figure = (panel, format = "svg") => ["figure", { panel, format }];
const CALLS = [
  ...Object.keys(TYPED).map((problem) => ["solve", { problem }]),
  ["solve", { problem: "tsp", text: BOTH_WAYS, format: "points" }],
  ["solve", { problem: "tsp", first: 4 }],
  ["solve", { problem: "assignment", text: "1 2\n3" }],
  ["load", { xs: "wxyz" }],
  ["goto", 3],
  ["level", 3],
  ...["lattice", "trees", "pascal", "law", "map", "nothing"].map((panel) => figure(panel)),
  figure("trees", "tikz"),
  figure("trees", "gif"),
  ["goto", 5],
  ["load", { xs: "" }],
  ["level", 2],
  figure("trees"),
  ["load", { problem: "chess" }],
  ["load", { problem: "tsp", first: 4 }],
  ["level", 2],
  figure("map"),
  ["load", { problem: "custom", xs: "1 2 3", script: SUM_SCRIPT }],
  ["level", 3],
];

const MESSAGES = ["next", "end", "back", "restart", "play"]
  .map((sublists) => ({ sublists }))
  .toSpliced(3, 0, { sublists: "goto", level: 2 });

const [baseURL, commit] = process.argv.slice(2);
const browser = await chromium.launch(launchOptions);

/** Gives `look` a page that has stored nothing, opened at `address`. */
async function afresh(address, look) {
  const page = await browser.newPage({ baseURL, reducedMotion: "reduce" });
  const app = appOn(page);
  await (address === "embed.html" ? page.goto(address) : app.open(address));
  return look(page, app).finally(() => page.close());
}

const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const recorded = { links: [], drafts: [], practice: [] };

for (const typed of LINKS) {
  const entry = await afresh(typed, async (page, app) => {
    const meaning = await shown(page);
    if (!(await app.button("Share").isVisible()) || meaning.alerts) return { typed, meaning };
    await app.button("Share").click();
    const shared = new URL(await page.getByLabel("A link to this step").inputValue()).hash;
    return { typed, shared, meaning };
  });
  recorded.links.push(entry);
}

for (const [problem, text] of Object.entries(TYPED)) {
  const address = link({ problem, level: 2, tab: "input" });
  const draft = await afresh(address, async (page, app) => {
    await app.editor.fill(text);
    await app.open(address);
    return { address, storage: await stored(page), meaning: await shown(page) };
  });
  recorded.drafts.push(draft);
}

for (const address of PRACTICE) {
  recorded.practice.push({ address, asked: await afresh(address, (page) => questions(page, 8)) });
}

recorded.visit = await afresh("#lesson=5", async (page, app) => {
  await app.button("Share").click();
  await page.getByLabel("Public address").fill("https://example.org/week3/");
  return stored(page);
});
recorded.calls = { calls: CALLS, results: await afresh("", (page) => results(page, CALLS)) };
recorded.embedding = {
  messages: MESSAGES,
  reports: await afresh("embed.html", (page) => reports(page, MESSAGES)),
};
await browser.close();

// An entry a line, so that a difference is easy to find.
const lines = (value) =>
  Array.isArray(value)
    ? `[\n${value.map((entry) => JSON.stringify(entry)).join(",\n")}\n]`
    : JSON.stringify(value);
const parts = Object.entries(recorded).map(([name, value]) => `"${name}": ${lines(value)}`);
writeFileSync(new URL(`${commit}.json`, import.meta.url), `{\n${parts.join(",\n")}\n}\n`);
