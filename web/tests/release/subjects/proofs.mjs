// The line of the derivation that each `proof` and `line` name.

import { expect, link, test } from "../../fixtures.mjs";
import { content } from "../observe/place.mjs";

/** Edits the fragment, which is much faster than loading the page again, and gives what is then on show. */
async function showLine(browser, proof, line) {
  await browser.page.evaluate(
    (fragment) =>
      new Promise((resolve) => {
        addEventListener("hashchange", () => resolve(), { once: true });
        location.hash = fragment;
      }),
    link({ view: "laws", level: 2, proof, line, panels: "laws" }),
  );
  return content(browser);
}

export function record(proofs, inNewBrowser) {
  return inNewBrowser(async (browser) => {
    await browser.app.open();
    const entries = [];
    for (const proof of proofs) {
      const lines = [];
      // The page refuses the first number that is past the end of the proof.
      let seen = await showLine(browser, proof, 0);
      while (seen.alerts === 0) {
        lines.push(seen.line);
        seen = await showLine(browser, proof, lines.length);
      }
      entries.push({ proof, lines });
    }
    return entries;
  });
}

export function declareTests(entries) {
  test("each line of each proof", async ({ app, page }) => {
    test.slow();
    await app.open();
    for (const { proof, lines } of entries) {
      for (const [number, line] of lines.entries()) {
        const seen = await showLine({ app, page }, proof, number);
        expect(seen, `line ${number} of ${proof}`).toMatchObject({ line, alerts: 0 });
      }
    }
  });
}
