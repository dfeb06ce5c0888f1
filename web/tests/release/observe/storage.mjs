// What the browser keeps, and the files that it saves.

import { downloaded } from "../../fixtures.mjs";

/** Everything in `localStorage`. */
export const stored = (page) => page.evaluate(() => ({ ...localStorage }));

/** Puts these items in `localStorage` before each page that is opened. */
export function store(page, items) {
  return page.addInitScript((items) => {
    // `about:blank` has no storage.
    if (location.host) Object.assign(localStorage, items);
  }, items);
}

/** The text of the file that a button saves. */
export async function saved({ app }, button) {
  return String(await downloaded(app.button(button)));
}
