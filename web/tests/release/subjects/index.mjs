// A subject is one section of a recording. Its module exports two functions:
// `record(cases, inNewBrowser)` tries the cases on a release and returns the section, and
// `declareTests(section)` declares the tests that hold today's page to it.

import * as answers from "./answers.mjs";
import * as calls from "./calls.mjs";
import * as deckFiles from "./deck-files.mjs";
import * as drafts from "./drafts.mjs";
import * as embedding from "./embedding.mjs";
import * as gradebook from "./gradebook.mjs";
import * as keptDeck from "./kept-deck.mjs";
import * as links from "./links.mjs";
import * as places from "./places.mjs";
import * as practice from "./practice.mjs";
import * as progress from "./progress.mjs";
import * as proofs from "./proofs.mjs";
import * as quizzes from "./quizzes.mjs";
import * as results from "./results.mjs";
import * as slides from "./slides.mjs";
import * as visit from "./visit.mjs";

/** In the order of a recording's sections. */
export const subjects = {
  links,
  drafts,
  practice,
  visit,
  calls,
  embedding,
  places,
  proofs,
  answers,
  slides,
  deckFiles,
  keptDeck,
  quizzes,
  progress,
  results,
  gradebook,
};
