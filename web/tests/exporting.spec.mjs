import { downloaded, expect, test } from "./fixtures.mjs";

/** Where a PNG file's header holds the picture's width. */
const PNG_WIDTH_OFFSET = 16;

test("a figure wider than its panel is exported whole, with every value", async ({ app }) => {
  await app.open("#problem=sumfree&xs=1,2,3,4,5,6,7,8,9,10,11&level=2");
  await expect(app.tips(2).locator("text")).toHaveCount(0);
  const svg = await app.call("figure", { panel: "trees", format: "svg" });
  expect(svg.match(/data-sublist/g)).toHaveLength(55 + 11);
  expect(svg).toContain(">10 11<");
  expect(svg).not.toMatch(/…|var\(|foreignObject|button/);
});

test("the Share dialog saves SVG, PNG, TikZ and the single file", async ({ app, page }) => {
  await app.open("#level=3");
  await app.button("Share").click();
  const svg = String(await downloaded(app.button(/trees\.svg/)));
  expect(svg).toBe(await app.call("figure", { panel: "trees", format: "svg" }));
  const png = await downloaded(app.button(/trees\.png/));
  const svgWidth = Number(svg.match(/ width="(\d+)"/)[1]);
  expect(png.readUInt32BE(PNG_WIDTH_OFFSET)).toBe(2 * svgWidth);
  const tikz = String(await downloaded(app.button(/pascal\.tex/)));
  expect(tikz).toContain("\\begin{tikzpicture}");
  const singleFile = String(await downloaded(page.getByRole("link", { name: /one file/ })));
  expect(singleFile).toContain('id="page_bg.wasm"');
});

test("the handout has every level", async ({ app, page }) => {
  await app.open();
  await app.button("Share").click();
  await page.setContent(String(await downloaded(app.button(/Handout/))));
  await expect(page.locator("figcaption")).toContainText([
    "Lattice",
    "Pascal",
    "Level 1",
    "Level 2",
    "Level 3",
    "Level 4",
    "Level 5",
  ]);
  await expect(page.locator("figure > svg")).toHaveCount(7);
});

test("the handout and practice use the input that the Solve view shows", async ({ app, page }) => {
  await app.open("#problem=assignment&view=solve");
  await app.button("Share").click();
  const handout = String(await downloaded(app.button(/Handout/)));
  expect(handout).toMatch(/Sublists: Assignment.*the answer: 16\./s);
  await app.button("Close").click();
  await app.button("Practice").click();
  await expect(page.getByRole("complementary")).toContainText(/gather for [A-E]{3,4}\?/);
});
