// What users stored with a release, and what they wrote against it, still means the same.

import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "../fixtures.mjs";
import { questions, reports, results, shown } from "./observe.mjs";

const store = (page, storage) =>
  page.addInitScript((items) => location.host && Object.assign(localStorage, items), storage);

// Case 3.2 counts as the paper does, with `k` one less than the level.
const asInThePaper = (law) => law.replaceAll("ch k xs", "ch (1+k) xs").replaceAll("ch (k-1) xs", "ch k xs");

/** A law that stood alone is now the claim of a proof, or one of its lines. */
function expectSame({ law, ...seen }, { law: stated, ...meaning }, address) {
  expect(seen, address).toEqual(meaning);
  const wanted = stated?.includes(" = ") ? stated : stated && asInThePaper(stated);
  expect(law?.split("\n") ?? [undefined], address).toContain(wanted);
}

/** The recorded tours are symmetric, so each is as short backwards. */
function eitherWay(result) {
  if (!result.witness) return result;
  const [home, ...others] = result.witness;
  return { ...result, witness: [home, ...(others[0] < others.at(-1) ? others.toReversed() : others)] };
}

const folder = new URL(".", import.meta.url);
for (const file of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
  const recorded = JSON.parse(readFileSync(new URL(file, folder), "utf8"));

  test.describe(file, () => {
    for (const { typed, shared, meaning } of recorded.links) {
      test(`the link ${typed.slice(0, 80)}`, async ({ app, page }) => {
        for (const address of shared ? [typed, shared] : [typed]) {
          await app.open(address);
          expectSame(await shown(page), meaning, address);
        }
      });
    }

    for (const { address, storage, meaning } of recorded.drafts) {
      test(`a draft of ${meaning.problem}`, async ({ app, page }) => {
        await store(page, storage);
        await app.open(address);
        expect(await shown(page)).toEqual(meaning);
      });
    }

    for (const { address, asked } of recorded.practice) {
      test(`the questions of ${address}`, async ({ app, page }) => {
        await app.open(address);
        expect(await questions(page, asked.length)).toEqual(asked);
      });
    }

    test("the last step of the lesson, and the public address", async ({ app, page }) => {
      await store(page, recorded.visit);
      await app.open();
      await app.button("Lesson").click();
      await expect(page.getByRole("complementary")).toContainText("step 5 of");
      await app.button("Share").click();
      await expect(page.getByLabel("A link to this")).toHaveValue(/^https:..example.org.week3.#/);
    });

    test("the calls of window.sublists", async ({ app, page }) => {
      await app.open();
      const { calls } = recorded.calls;
      const [found, wanted] = [await results(page, calls), recorded.calls.results].map((all) =>
        all.map((result, index) => (calls[index][1]?.problem === "tsp" ? eitherWay(result) : result)),
      );
      expect(found).toEqual(wanted);
    });

    test("the messages of an embedded page", async ({ page }) => {
      await page.goto("embed.html");
      expect(await reports(page, recorded.embedding.messages)).toEqual(recorded.embedding.reports);
    });
  });
}
