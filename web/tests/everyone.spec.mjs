import { expect, test } from "./fixtures.mjs";

const PLACES = [
  "level=3&select=0,2,4",
  "view=up&level=2&step=9",
  "view=topdown&step=30",
  "view=laws&level=2",
  "view=relatives&level=3",
  "problem=assignment&level=5",
  "problem=custom&tab=input",
  "problem=tsp&view=solve",
  "lesson=2",
  "practice=1",
];

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in the ${theme} theme`, async ({ app }) => {
    test.slow();
    for (const place of PLACES) {
      await app.open(`#${place}&theme=${theme}`);
      expect(await app.violations(), place).toEqual([]);
    }
    for (const dialog of ["Share", "Keys, notation and theme"]) {
      await app.button(dialog).click();
      expect(await app.violations(), dialog).toEqual([]);
      await app.button("Close").click();
    }
  });
}

/** Runs in the page. All that tells a chip from others apart from its colour. */
function lookOf(chip) {
  const [box, text] = chip.children;
  const outline = [box.getAttribute("stroke-width"), box.getAttribute("stroke-dasharray")];
  return [...outline, text.getAttribute("font-weight")].join();
}

test("without colour, the states of a sublist still differ", async ({ app }) => {
  await app.open("#level=3&select=0,2,4");
  const looks = [];
  for (const positions of ["0,1", "0,1,2", "0,1,2,3", "0,2", "0,2,4"]) {
    looks.push(await app.chip("lattice", positions).evaluate(lookOf));
  }
  expect(new Set(looks).size).toBe(looks.length);
});

test("Tab reaches every control", async ({ app, page }) => {
  await app.open("#level=3");
  const controls = await page.locator("button, select, input, [role=application]").filter({ visible: true }).all();
  expect(controls.length).toBeGreaterThan(30);
  for (const control of controls) await app.tabTo(control);
});

test("at 320 px nothing sticks out, and Next stays in reach", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const place of PLACES) {
    await app.open(`#${place}`);
    const outside = await page.locator("button, select, input, textarea").evaluateAll((controls) => {
      const sticksOut = (control) => control.getBoundingClientRect().right > 320;
      return controls.filter(sticksOut).map((control) => control.outerHTML);
    });
    expect(outside, place).toEqual([]);
    await expect(app.button(/^Next (level|step|call)|^Solve$/).last()).toBeInViewport();
  }
  await app.open("#level=3");
  await expect(app.tips(3).locator("text")).toHaveCount(10);
});
