import { readFileSync } from "node:fs";
import { appOn, expect, link, test } from "./fixtures.mjs";

/** The levels of abcde, as the golden file of the core crate has them. */
function readGoldenLevels() {
  const file = new URL("../../crates/sublists/tests/golden/snoc.jsonl", import.meta.url);
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const levels = lines.map((line) => JSON.parse(line)).filter(({ xs, k }) => xs === "abcde" && k > 0);
  expect(levels).toHaveLength(5);
  return levels;
}

const golden = readGoldenLevels();

/** A golden tree is `{ N: [t, u] }` or `{ T: value }`. */
function tips(tree) {
  return tree.N ? tree.N.flatMap(tips) : [tree.T];
}

/** The sizes on a tree's right spine, root first, as text. */
function spine(tree) {
  const size = String(tips(tree).length);
  if (!tree.N) return [size];
  const [, right] = tree.N;
  return [size, ...spine(right)];
}

for (const by of ["ArrowRight", "PageDown", "button"]) {
  test(`stepping by ${by} draws the golden levels`, async ({ app }) => {
    await app.open();
    for (const { k, ch } of golden) {
      await expect(app.sentence).toContainText(`Level ${k} of 5`);
      await expect(app.tips(k)).toHaveText(tips(ch));
      await expect(app.panel("trees").locator(`[data-level="${k}"] [data-spine]`)).toHaveText(spine(ch));
      if (k === 5) break;
      if (by === "button") {
        await app.button(/^Next/).click();
      } else {
        await app.press(by);
      }
    }
    await expect(app.sentence).toContainText("the answer: abcde");
  });
}

test("half a step shows the golden lists", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Step by").selectOption("half");
  for (const { k, up } of golden.slice(0, -1)) {
    await app.button(/^Next half/).click();
    await expect(app.tips(k + 1).locator("text")).toHaveText(tips(up).flat());
    await app.button(/^Next half/).click();
  }
});

test("a script with the golden f and g gives the golden values", async ({ app }) => {
  const script = "fn f(x) { x[0].to_int() }\nfn g(ys) { ys.reduce(|acc, y| (acc * 31 + y) % 1000003, 7) }";
  await app.open();
  await app.call("load", { problem: "custom", xs: "abcde", script });
  for (const { k, level } of golden) {
    const values = tips(level).map(String);
    await app.call("goto", k);
    expect((await app.call("level", k)).map(({ value }) => value)).toEqual(values);
    await expect(app.tips(k).locator("text:last-of-type")).toHaveText(values);
  }
});

test("back, the ends, the timeline and play all move the run", async ({ app }) => {
  await app.open("#speed=400");
  for (const [key, level] of [
    ["End", 5],
    ["ArrowLeft", 4],
    ["PageUp", 3],
    ["Home", 1],
  ]) {
    await app.press(key);
    await expect(app.sentence).toContainText(`Level ${level} of 5`);
  }
  await app.press("Space");
  await expect(app.sentence).toContainText("Level 5 of 5");
  await app.button(/^Level 2/).click();
  await expect(app.sentence).toContainText("Level 2 of 5");
});

test("four steps on and two back equals that step opened afresh", async ({ app, context }) => {
  await app.open("#select=0,2");
  await app.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft");
  const fresh = appOn(await context.newPage());
  await fresh.open("#level=3");
  for (const id of ["lattice", "trees", "pascal"]) {
    expect(await app.picture(id)).toBe(await fresh.picture(id));
  }
  await expect(app.panel("program")).toHaveText(await fresh.panel("program").textContent());
});

test("arrows and space in a text field edit it and do not step", async ({ app, page }) => {
  await app.open("#problem=custom&xs=1,2,3&tab=input");
  for (const field of [app.list, app.editor]) {
    const before = await field.inputValue();
    await field.focus();
    await app.press("Control+Home", "ArrowRight", "ArrowRight", "Space", "End");
    await expect(field).toHaveValue(`${before.slice(0, 2)} ${before.slice(2)}`);
  }
  await app.button("Program").click();
  await page.getByLabel("Find a sublist").focus();
  await app.press("Space", "ArrowRight", "End");
  await expect(app.sentence).toContainText("Level 1 of 3");
});

test("150 quick steps keep to Safari's limit on the address, and Back leaves", async ({ app, page }) => {
  await app.open("#view=topdown");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.updates = 0;
    history.replaceState = (...parts) => {
      window.updates += 1;
      replace(...parts);
    };
  });
  for (let step = 0; step < 150; step++) {
    await app.press("ArrowRight");
    await page.clock.runFor(200);
  }
  await page.clock.resume();
  await expect(page).toHaveURL(/step=150/);
  expect(await page.evaluate(() => window.updates)).toBeLessThan(100);
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

/** Runs in the page. The x at which the first copy starts and ends its flight, and the x of bd and of abd. */
function measureFlight(trees) {
  const centreOf = (element) => {
    const { x, width } = element.getBoundingClientRect();
    return Math.round(x + width / 2);
  };
  const animations = trees.getAnimations({ subtree: true });
  const flight = animations.find(({ animationName }) => animationName === "Arrive");
  const copy = flight.effect.target.querySelector("text");

  flight.currentTime = 0;
  const start = centreOf(copy);
  flight.finish();
  return {
    start,
    end: centreOf(copy),
    original: centreOf(trees.querySelector('[data-sublist="1,3"]')),
    list: centreOf(trees.querySelector('[data-sublist="0,1,3"]')),
  };
}

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("one tip's copies set off from it and land in the new lists", async ({ app }) => {
    await app.open("#level=2&by=half&speed=25");
    await app.press("ArrowRight");
    await expect(app.sentence).toContainText("first half");
    const { start, end, original, list } = await app.panel("trees").evaluate(measureFlight);
    expect(Math.abs(start - original)).toBeLessThanOrEqual(1);
    expect(Math.abs(end - list)).toBeLessThanOrEqual(1);
  });

  test("a new list during play leaves nothing of the old run", async ({ app, page }) => {
    await app.open(link({ xs: "vwxyz", speed: 400 }));
    await app.button("Play").click();
    await expect(app.sentence).toContainText(/Level [2-5]/);
    await app.list.fill("ab");
    await expect(app.sentence).toContainText("Level 1 of 2");
    await expect(app.button("Play")).toBeVisible();
    await expect(page.locator("[data-sublist]", { hasText: /[v-z]/ })).toHaveCount(0);
  });
});
