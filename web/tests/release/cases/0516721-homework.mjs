// The homework that is recorded of release 0516721.
// Among answers, a number is a choice, from 1; a string is typed; and `null` skips the question.

/** One question on each topic, in this order. */
const EVERY_TOPIC =
  "#practice=42&count=10&topics=ingredients,clause,spine,value,place,shape,cost,line,problem,exercise";

const RIGHT_SUBS = "subs [] = []\nsubs (x:xs) = L (x:) (subs xs) ++ [xs]";
const WRONG_SUBS = "subs [] = []\nsubs (x:xs) = xs : L (x:) (subs xs)";

// `lookAt` is the question of the result that is opened as well.
const allRight = {
  quiz: EVERY_TOPIC,
  name: "Ada Lovelace",
  answers: ["acd, ace, ade, cde", 2, "15, 5, 1", "49", "acde", "B 2 4", "6", 1, "14", RIGHT_SUBS],
  lookAt: 10,
};

const allWrong = {
  quiz: EVERY_TOPIC,
  name: "Zoë 王",
  answers: ["acd, ace, ade", 4, "15, 6, 1", "48", "abde", "B 1 4", "24", 2, "15", WRONG_SUBS],
  lookAt: 4,
};

const allSkipped = { quiz: EVERY_TOPIC, name: "=cmd()", answers: Array(10).fill(null), lookAt: 9 };

/** Its right answers are not written as the page would write them. */
const mixed = {
  quiz: EVERY_TOPIC,
  name: 'O\'Neil, "Ben"',
  answers: ["CDE ade ace and acd", null, "[15 5 1]", "50", "ACDE", "2, 4", null, 3, "14 minutes", null],
  lookAt: 1,
};

/** The usual topics three times round, with the greatest seed. */
const longQuiz = {
  quiz: "#practice=4294967295&count=27",
  name: "Cleo",
  answers: [
    ["pqr, pqt, prt, qrt", 1, "56, 21, 6, 1", "16", "fhi", "B 3 4", "24", 2, "10"],
    ["dfgh, dfgi, dfhi, dghi, fghi", 2, "15, 5, 1", "16", "prt", "B 2 5", "2", 1, "11"],
    [null, 4, "10, 4", "20", null, "B 2 4", "3", 4, "4"],
  ].flat(),
  lookAt: 18,
};

/** Its topics are not named in the order in which they are set. */
const shortQuiz = {
  quiz: "#practice=7&count=4&topics=spine,clause",
  name: "Dev",
  answers: [2, "35, 15, 5, 1", 1, null],
  lookAt: 2,
};

export const quizzes = [
  EVERY_TOPIC,
  "#practice=7&count=3",
  "#practice=7&topics=value",
  "#practice=0&count=50&topics=problem",
  "#practice=7&count=50&topics=exercise",
  "#xs=xyz&practice=9&count=2&topics=place,ingredients&question=2",
];

export const progress = [
  { quiz: EVERY_TOPIC, answers: ["acd, ace, ade, cde", 4, null], typed: "49" },
  { quiz: "#practice=7&count=2&topics=exercise", answers: [], typed: RIGHT_SUBS },
];

export const results = [allRight, allWrong, allSkipped, mixed, longQuiz, shortQuiz];

const PAGE = "https://example.org/sublists/";

/** Breaks a text into lines of so many characters, as a mail program does. */
const wrapped = (text, width, lineBreak) => text.match(new RegExp(`.{1,${width}}`, "g")).join(lineBreak);

function mails([right, wrong, skipped, partly, secondTry, otherQuiz]) {
  return `Dear Dr Mu, here is mine: ${PAGE}${right}. Yours, Ada

On Monday a student wrote:
> ${wrapped(PAGE + wrong, 72, "\n> ")}
Thank you

Content-Transfer-Encoding: quoted-printable

${wrapped(PAGE + skipped.replace("=", "=3D"), 75, "=\n")}

https://links.example.org/?url=${encodeURIComponent(PAGE + partly)}&data=05

In case it was lost: <${PAGE}${right}>
I tried again: ${PAGE}${secondTry}
Last week's: ${PAGE}${otherQuiz}
Cut short: ${PAGE}${wrong.slice(0, -9)} (sorry)
The quiz itself: ${PAGE}${EVERY_TOPIC}
`;
}

export const gradebook = {
  students: [allRight, allWrong, allSkipped, mixed, { ...mixed, name: allWrong.name }, shortQuiz],
  mails,
};
