import { expect, test } from "./fixtures.mjs";

const THICK = '[stroke-width="3"]';

test("pointing at a sublist marks what it is made from in every panel", async ({ app }) => {
  await app.open("#level=3");
  await app.chip("trees", "0,2,4").hover();
  await expect(app.panel("program")).toContainText("h ace = g [h ac, h ae, h ce]");
  for (const id of ["lattice", "trees"]) {
    await expect(app.panel(id).locator(`[data-sublist]:has(${THICK})`)).toHaveText(["ac", "ae", "ce"]);
  }
});

test("a number of Pascal's triangle shows its subtree, and the reverse", async ({ app }) => {
  await app.open("#level=3");
  for (const [from, to] of [
    ["pascal", "trees"],
    ["trees", "pascal"],
  ]) {
    await app.sentence.hover();
    const before = await app.picture(to);
    await app.panel(from).locator('[data-shape="3,4"]').hover();
    await expect(app.panel("program")).toContainText("4 tips = 3 + 1");
    expect(await app.picture(to)).not.toBe(before);
  }
});

test("arrow keys walk the lattice and the trees, and a screen reader hears where", async ({ app, page }) => {
  for (const id of ["lattice", "trees"]) {
    await app.open("#level=3");
    await app.tabTo(app.panel(id).getByRole("application"));
    await app.press("ArrowRight", "ArrowRight", "ArrowDown");
    await expect(page.locator("[aria-live]")).toHaveText("h ab = g [h a, h b]");
    await expect(app.sentence).toContainText("Level 3");
  }
});

test("after 200 wheel ticks, zoom is bounded and Fit brings the whole figure back", async ({ app, page }) => {
  await app.open("#xs=abcdefgh&level=4");
  const figure = app.panel("trees").getByRole("application");
  const whole = await app.picture("trees");
  const turnWheel = (ticks) =>
    figure.evaluate((node, ticks) => {
      const wheel = { deltaY: -120, clientX: 900, clientY: 300, cancelable: true };
      for (let tick = 0; tick < ticks; tick++) node.dispatchEvent(new WheelEvent("wheel", wheel));
    }, ticks);
  await turnWheel(200);
  const close = await app.picture("trees");
  await turnWheel(10);
  expect(close).not.toBe(whole);
  expect(await app.picture("trees")).toBe(close);

  await figure.hover();
  await page.mouse.down();
  await page.mouse.move(700, 300, { steps: 3 });
  await page.mouse.up();
  expect(await app.picture("trees")).not.toBe(close);
  await app.button("Fit Binomial trees").click();
  await expect(app.tips(4)).toHaveCount(70);
});

test("a panel maximises, stays so on reload, and comes back", async ({ app, page }) => {
  await app.open();
  await app.button("Maximise Lattice").click();
  await expect(page).toHaveURL(/max=lattice/);
  await page.reload();
  await expect(app.button("Restore Lattice")).toBeVisible();
  await expect(page.locator("[data-panel]")).toHaveCount(1);
  await app.press("Escape");
  await expect(page.locator("[data-panel]")).toHaveCount(4);
});

test("among a million sublists, typing one finds it and zooming reaches its value", async ({ app, page }) => {
  const xs = Array.from({ length: 20 }, (_, i) => i + 1).join();
  await app.open(`#problem=sumfree&xs=${xs}`);
  await page.getByLabel("Find a sublist").fill("1 3 5 7 9 11 13 15 17 19");
  await app.press("Enter");
  await expect(app.panel("program")).toContainText("= g [h [1 3 5 7 9 11 13 15 17], h");
  for (let zooms = 0; zooms < 17; zooms++) await app.button("Zoom into Binomial trees").click();
  await expect(app.chip("trees", "0,2,4,6,8,10,12,14,16,18").locator("text").last()).toHaveText("10");
  expect(await page.locator("svg *").count()).toBeLessThan(5000);
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap selects, explains notation, and a pinch zooms", async ({ app, page, context }) => {
    await app.open("#level=3");
    await app.chip("lattice", "0,2,4").tap();
    await expect(app.panel("program")).toContainText("h ace = g");
    await app.sentence.getByText("up", { exact: true }).tap();
    await expect(page.getByRole("tooltip")).toContainText("Copies the values");

    await app.panel("lattice").scrollIntoViewIfNeeded();
    const lattice = await app.panel("lattice").boundingBox();
    const y = lattice.y + 150;
    // Playwright has no gesture with two fingers.
    const session = await context.newCDPSession(page);
    const touch = (type, ...xs) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: xs.map((x, id) => ({ x, y, id })),
      });
    await touch("touchStart", 170, 220);
    for (const spread of [20, 40, 60]) await touch("touchMove", 170 - spread, 220 + spread);
    await touch("touchEnd");
    await expect(app.button("Fit Lattice")).toBeEnabled();
  });
});
