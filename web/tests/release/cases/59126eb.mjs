// What is recorded of release 59126eb. Each export holds the cases of the subject of its name.

import { SUM_SCRIPT, link } from "../../fixtures.mjs";

const BOTH_WAYS = "0 3\n4 0";

/** What is typed as the input of each problem. */
export const drafts = {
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

export const links = [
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

export const practice = [
  "#practice=0",
  "#practice=5",
  "#xs=abcdefg&practice=4294967295&question=6",
  "#xs=ab,cd,ef&practice=12",
  "#problem=assignment&practice=1234",
  "#problem=shapley&practice=77",
  "#problem=custom&practice=3",
];

const figure = (panel, format = "svg") => ["figure", { panel, format }];

export const calls = [
  ...Object.keys(drafts).map((problem) => ["solve", { problem }]),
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

export const visit = { address: "#lesson=5", publicAddress: "https://example.org/week3/" };

export const embedding = [
  { sublists: "next" },
  { sublists: "end" },
  { sublists: "back" },
  { sublists: "goto", level: 2 },
  { sublists: "restart" },
  { sublists: "play" },
];
