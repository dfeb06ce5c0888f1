import { expect, test } from "./fixtures.mjs";

for (const view of ["up&level=2", "topdown", "relatives", "relatives&part=segments", "relatives&part=nexus"]) {
  test(`${view} is walked to its end and back`, async ({ app, page }) => {
    await app.open(`#xs=abcd&view=${view}`);
    const look = () =>
      page.evaluate(() => [".sentence", ".figure"].map((part) => document.querySelector(part).textContent).join());
    const seen = [await look()];
    while (await app.button(/^Next/).isEnabled()) {
      await app.press("ArrowRight");
      await expect.poll(look).not.toBe(seen.at(-1));
      await app.settled();
      await expect(page.locator(".figure text").first()).toBeVisible();
      seen.push(await look());
    }
    expect(new Set(seen).size).toBe(seen.length);
    expect(seen.length).toBeGreaterThan(3);
    for (const earlier of seen.slice(0, -1).reverse()) {
      await app.press("ArrowLeft");
      await expect.poll(look).toBe(earlier);
    }
    await expect(app.button(/Back/)).toBeDisabled();
  });
}

test("inside up on abcde from level 2 is the paper's example", async ({ app }) => {
  await app.open("#xs=abcde&level=2&view=up");
  let told = "";
  while (await app.button(/^Next/).isEnabled()) {
    const before = await app.sentence.textContent();
    await app.press("ArrowRight");
    await expect(app.sentence).not.toHaveText(before);
    told += await app.sentence.textContent();
  }
  expect(told).toContain("Clause 2. q goes on the end of that tip’s list, which completes it: [cd, ce, de].");
  expect(told).toContain("tip 6 of 6: [ad, ae] from up t gets de from u");
  expect(told).toContain("tip 3 of 3: [bd, be] from up t gets de from u");

  await app.press("Home", "ArrowRight", "Shift+ArrowRight");
  await expect(app.sentence).toContainText("up t and u have the same shape, B 2 4");
});

test("selecting a call lights up its copies, and merging leaves one", async ({ app }) => {
  await app.open("#xs=abcd&view=topdown&step=40");
  await app.chip("calltree", "0").first().click();
  await expect(app.sentence).toContainText("h a 6 times");
  const bold = app.panel("calltree").locator('[data-sublist]:has([font-weight="bold"])');
  await expect(bold).toHaveText(Array(6).fill("a"));
  await app.button("Merge copies").click();
  await expect(app.panel("calltree").locator("[data-sublist]")).toHaveCount(15);
});

test("a call tree too large to draw opens on demand", async ({ app }) => {
  await app.open("#xs=abcdefgh&view=topdown");
  await expect(app.sentence).toContainText("69,281 calls");
  const calls = app.panel("calltree").locator("[data-call]");
  const before = await calls.count();
  await app.chip("calltree", "2,3,4,5,6,7").last().click();
  await expect(calls).toHaveCount(before + 6);
});

test("where there is nothing to show, the nearest state that has is offered", async ({ app, page }) => {
  for (const [fragment, reason, offer] of [
    ["xs=a&view=up", "has no up", "Use 2 elements"],
    ["view=up&level=5", "Level 5 is the top", "Go to level 4"],
    ["xs=abcdefghijklm&view=topdown", "up to 12 elements", "Use the first 12 elements"],
  ]) {
    await app.open(`#${fragment}`);
    await expect(page.locator(".obstacle")).toContainText(reason);
    await app.button(offer).click();
    await expect(page.locator(".figure [data-sublist]").first()).toBeVisible();
  }
});

test("plain names replace the point-free ones everywhere", async ({ app, page }) => {
  await app.open("#level=3");
  await app.button("Plain names").click();
  await expect(app.panel("trees")).toContainText("mapTree g (up t)");
  await expect(page.locator("body")).not.toContainText("∘");
});

test("the array lies under its tree, with the slices that are zipped", async ({ app }) => {
  await app.open("#level=3");
  await app.button("Array").click();
  await expect(app.panel("trees")).toContainText("u [4..10]");
  await expect(app.panel("trees")).toContainText("up t zipped with u [0..6]");
});
