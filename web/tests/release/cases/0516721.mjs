// What is recorded of release 0516721: all that it added. Each export holds the cases of the subject of its name.

import { link } from "../../fixtures.mjs";

export { gradebook, progress, quizzes, results } from "./0516721-homework.mjs";

const JOBS = "job, time, due, fine\nWash, 4, 6, 1\nIron, 2, 2, 5\nMend, 1, 3, 2";
const COSTS = "9 1 4\n2 8 4\n3 3 7";
const ZEROS = "0 0 1 1\n0 0 1 1\n1 1 0 0\n1 1 0 0";
const HASKELL_SUM = "f x = x\ng ys = sum ys";

const SOLUTIONS = {
  hole: "zipBW snoc (up t) u",
  clause2: "T (unT (up t) ++ [q])",
  up: `up (N (T p) (T q)) = T [p, q]
up (N t (T q)) = T (unT (up t) ++ [q])
up (N (T p) u) = N (B (λq → [p, q]) u) (up u)
up (N t u) = N (zipBW snoc (up t) u) (up u)`,
  subs: "subs [] = []\nsubs (x:xs) = map (x:) (subs xs) ++ [xs]",
  ch: `ch 0 _ = T []
ch k xs | k == length xs = T xs
ch (1+k) (x:xs) = N (B (x:) (ch k xs)) (ch (1+k) xs)`,
  cons: `up (N (T p) (T q)) = T [p, q]
up (N t (T q)) = N (up t) (B (:[q]) t)
up (N (T p) u) = T (p : unT (up u))
up (N t u) = N (up t) (zipBW (:) t (up u))`,
};

/** As a lecturer might write it: with Windows line ends, a whole address, a setting, and lines left out. */
const DECK_FILE = `\uFEFFSublists deck, version 1

slide: Climb the lattice
link: https://example.org/sublists/#xs=abcd&panels=lattice,trees&theme=dark
steps: 2
text: A level needs only the one below.
text:
text:   Indented: 50% of <b> & λ

slide: Calls, and then their merging
link: #xs=abc&view=topdown&step=8&panels=calltree
steps: 2

slide: Only a title

slide: 作业: three jobs
text: The order of these lines is free.
steps: 1
link: ${link({ problem: "schedule", text: JOBS, level: 2, panels: "trees" })}

slide: A proof
link: #xs=abcd&level=3&view=laws&proof=case2&line=1&panels=law,laws
steps: 1
`.replaceAll("\n", "\r\n");

const SHORT_DECK = "Sublists deck, version 1\n\nslide: One\n\nslide: Two\nlink: #xs=wxyz&level=2\nsteps: 2\n";

export const drafts = { schedule: JOBS };

export const calls = [
  ["solve", { problem: "schedule" }],
  ["solve", { problem: "schedule", text: JOBS }],
  ["solve", { problem: "schedule", text: "Wash, -4, 6" }],
  ["solve", { problem: "assignment", text: COSTS, goal: "min" }],
  ["solve", { problem: "assignment", text: COSTS, goal: "max" }],
  ["solve", { problem: "assignment", goal: "most" }],
  ["solve", { problem: "tsp", goal: "max" }],
  ["solve", { problem: "tsp", text: "0 0 2\n0 0 1\n2 1 0" }],
  ["solve", { problem: "tsp", text: "0 0 2\n0 0 1\n2 1 0", format: "gaps" }],
  ["solve", { problem: "shapley", text: "0.5; 3 2 1" }],
  ["solve", { problem: "shapley", text: "0.5; 3 2 1", format: "votes" }],
  ["solve", { problem: "custom", xs: "1 2 3", script: HASKELL_SUM }],
  ["evaluate", { expression: 'up (ch 2 "abcd")' }],
  ["evaluate", { expression: '(B length ∘ ch 2) "abc"' }],
  ["evaluate", { expression: "(2 ^ 70, Just (-1), take 3 [1 ..], 'λ')" }],
  ["evaluate", { expression: "(td 2 [1, 2, 3], bu 2 [1, 2, 3])", program: HASKELL_SUM }],
  ["evaluate", { expression: "1 + 'a'" }],
  ["evaluate", { expression: "head []" }],
  ["evaluate", {}],
  ...Object.entries(SOLUTIONS).map(([exercise, answer]) => ["check", { exercise, answer }]),
  ["check", { exercise: "hole", answer: "up t" }],
  ["check", { exercise: "clause2", answer: "T (q : unT (up t))" }],
  ["check", { exercise: "cons", answer: SOLUTIONS.up }],
  ["check", { exercise: "subs", answer: "subs (" }],
  ["check", { exercise: "down", answer: "" }],
  ["load", { problem: "assignment", text: COSTS, goal: "max" }],
  ["level", 3],
  ["load", { problem: "tsp", goal: "max" }],
  ["load", { problem: "schedule", text: JOBS }],
  ["goto", 3],
  ["level", 2],
  ["figure", { panel: "gantt", format: "tikz" }],
];

export const places = [
  "#xs=abcd&level=3&view=laws&proof=case2&line=2",
  "#view=laws&proof=theorem",
  "#view=laws&proof=case1&line=99",
  "#view=laws&proof=zip&program=1",
  link({ xs: "abcd", level: 2, view: "laws", proof: "specification", prompt: "choose k xs !! 3" }),
  link({ view: "laws", exercise: "hole", answer: "up t", hints: 2 }),
  link({ view: "laws", exercise: "up", answer: SOLUTIONS.up }),
  "#view=laws&exercise=ch&hints=3",
  "#xs=abcd&level=2&view=up&step=3&gradual=1",
  "#level=3&max=trees",
  "#level=2&view=relatives&part=empty",
  link({ problem: "assignment", text: COSTS, goal: "max", level: 3 }),
  "#problem=tsp&goal=max",
  link({ problem: "tsp", text: ZEROS, format: "gaps", level: 2 }),
  link({ problem: "schedule", text: JOBS, level: 2 }),
  link({ problem: "custom", xs: "1 2 3", script: HASKELL_SUM, level: 2 }),
  "#lesson=5&xs=abcdef",
  "#deck=paper",
  "#deck=short&slide=2&presses=1",
  "#deck=short&slide=4&presses=2",
  "#deck=short&slide=6&presses=1",
  "#deck=short&slide=8&presses=5",
  "#deck=short&slide=9&presses=999",
  "#deck=paper&slide=14&presses=3",
  // A lecturer has changed the list and made a selection, so the link spells out the whole state.
  "#problem=letters&xs=uvwxyz&level=3&view=levels&select=0,2,4&panels=lattice&deck=short&slide=4&presses=2",
  link({ deck: "own", slide: 2, presses: 1, length: SHORT_DECK.length, slides: SHORT_DECK }),
  // This link was cut short.
  link({ deck: "own", slide: 2, length: SHORT_DECK.length, slides: SHORT_DECK.slice(0, -"steps: 2\n".length) }),
];

export const proofs = [
  "subs h td choose ch sublist",
  "lists step zero specification naturality",
  "case1 case2 case3 case31 zip case32",
  "shapes1 shapes2 shapes3 shapes4",
  "last split lemma0 lemma theorem0 theorem",
  "bird1 bird2",
].flatMap((chapter) => chapter.split(" "));

export const answers = { ...SOLUTIONS, clause2: "T (q : unT (up t))", ch: "ch k xs =\n  -- 还没有 & 50%" };

/** How many slides each deck has. */
export const slides = { short: 9, paper: 22 };

export const deckFiles = [{ name: "week 3", written: DECK_FILE, presses: 10 }];

export const keptDeck = {
  slides: [
    { address: "#xs=north,south,east&select=0,2", title: "<img src=x>", text: "One line.\n\nAnd: a third.", steps: 2 },
    { address: link({ problem: "assignment", text: COSTS, goal: "max" }), title: "Crème", text: "", steps: 1 },
    { address: "#view=laws&exercise=hole&hints=1", title: "Your turn", text: "slide: is only text here", steps: 0 },
  ],
  presses: 5,
};
