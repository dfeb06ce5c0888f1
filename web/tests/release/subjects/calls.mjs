// The calls of `window.sublists`.

import { expect, test } from "../../fixtures.mjs";

/** A figure stands as the things that it draws. */
function drawnIn(source) {
  if (source.includes("\\begin{tikzpicture}")) return "tikz";
  const attributes = new Set(source.match(/data-(sublist|shape)="[^"]*"/g));
  return [...attributes].sort().join(" ");
}

/** What a result means. Of a sentence, only the fact that there is one is kept. */
function meaningOf(member, result) {
  switch (member) {
    case "figure":
      return drawnIn(result);
    case "solve":
      return { value: result.value, witness: result.witness, notes: result.notes?.length };
    case "check":
      return { right: result.right, hasMessage: result.message.length > 0 };
    default:
      return result ?? "resolves";
  }
}

/** Runs in the page. */
async function attempt([member, argument]) {
  try {
    return { result: await window.sublists[member](argument) };
  } catch (error) {
    const hasCause = error instanceof Error && error.message;
    return { failure: hasCause ? "rejects" : "rejects with no cause" };
  }
}

/** What each call gives in turn. */
async function resultsOf({ app, page }, calls) {
  await app.open();
  const results = [];
  for (const [member, argument] of calls) {
    const { result, failure } = await page.evaluate(attempt, [member, argument]);
    results.push(failure ?? meaningOf(member, result));
  }
  return results;
}

export async function record(calls, inNewBrowser) {
  return { calls, results: await inNewBrowser((browser) => resultsOf(browser, calls)) };
}

/** The recorded tours are symmetric, so each is as short backwards. This picks one of the two directions. */
function inOneDirection(result) {
  if (!result.witness) return result;
  const [home, ...others] = result.witness;
  if (others[0] < others.at(-1)) others.reverse();
  return { ...result, witness: [home, ...others] };
}

export function declareTests({ calls, results }) {
  test("the calls of window.sublists", async ({ app, page }) => {
    const found = await resultsOf({ app, page }, calls);
    for (const [index, [member, argument]] of calls.entries()) {
      let seen = found[index];
      let wanted = results[index];
      // A release whose `solve` gives no notes says nothing about them.
      if (wanted.notes === undefined) delete seen.notes;
      if (argument?.problem === "tsp") {
        seen = inOneDirection(seen);
        wanted = inOneDirection(wanted);
      }
      expect(seen, `${member}(${JSON.stringify(argument)})`).toEqual(wanted);
    }
  });
}
