// A subject is one section of a recording. Its module exports two functions:
// `record(cases, inNewBrowser)` tries the cases on a release and returns the section, and
// `declareTests(section)` declares the tests that hold today's page to it.

import * as calls from "./calls.mjs";
import * as drafts from "./drafts.mjs";
import * as embedding from "./embedding.mjs";
import * as links from "./links.mjs";
import * as practice from "./practice.mjs";
import * as visit from "./visit.mjs";

/** In the order of a recording's sections. */
export const subjects = {
  links,
  drafts,
  practice,
  visit,
  calls,
  embedding,
};
