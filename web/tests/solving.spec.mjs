import { expect, link, matrix, test } from "./fixtures.mjs";

/** Distances between so many cities, from 1 to 997 and with no pattern that a solver could use. */
const scattered = (n) => matrix(n, (i, j) => ((i * 131 + j * 71) ** 2 % 997) + 1);

const tsplib = (n, type, body) => `TYPE: TSP\nDIMENSION: ${n}\nEDGE_WEIGHT_TYPE: ${type}\n${body}\nEOF`;

test("every problem steps from its story to the answer that solve gives", async ({ app, page }) => {
  await app.open();
  const problems = await page
    .getByLabel("Problem")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  expect(problems).toHaveLength(11);
  for (const problem of problems.slice(1)) {
    await app.open(link({ problem }));
    await expect(app.button("Story")).toHaveAttribute("aria-pressed", "true");
    await app.press("End");
    const { value } = await app.call("solve", { problem });
    await expect(app.sentence).toContainText(`: ${value}.`);
  }
});

test("editing the input changes the values, and a selection shows its numbers", async ({ app }) => {
  await app.open("#problem=assignment&tab=input");
  await app.editor.fill("9 1\n2 9");
  await app.call("goto", 2);
  await app.chip("trees", "0,1").click();
  await expect(app.panel("program").getByLabel("Selection")).toContainText(/min.*9\+9.*2\+1.*= 3/s);
});

test("a dropped file is read, solved and answered", async ({ app, page }) => {
  await app.open("#problem=assignment&view=solve");
  await app.drop("costs.csv", [...Buffer.from("\ufeff;Soup;Crème\r\nZoë;9,5;1,25\r\nRené;2;9\r\n", "utf16le")]);
  await expect(app.editor).toHaveValue(/Zoë/);
  await expect(page.getByText(/It needs about .* of memory/)).toBeVisible();
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toHaveText("3.25");
  await expect(page.locator("mark")).toHaveText(["1.25", "2"]);
});

test("too much is refused with the limit, and the input is kept", async ({ app, page }) => {
  await app.open("#problem=tsp&view=solve");
  const before = await app.editor.inputValue();
  await app.drop("huge.csv", 50_000_000);
  await expect(app.alert).toContainText("the limit is 2 MiB");
  await expect(app.editor).toHaveValue(before);

  await app.editor.fill(scattered(31));
  await expect(app.alert).toContainText(/needs .* GiB of memory; the limit is 3.0 GiB/);
  await app.button("Use the first 20 cities").click();
  await app.button("Race a bitmask table").click();
  await expect(page.getByText("Both methods found this answer.")).toBeVisible();
});

test("answers are exact", async ({ app }) => {
  await app.open();
  const value = async (problem, text) => (await app.call("solve", { problem, text })).value;
  const weights = "EDGE_WEIGHT_FORMAT: LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 1 0 2 4 0 8 16 32 0";
  const diagonal = matrix(10, (i, j) => (i === j ? 101 : 0));
  expect(await value("permanent", diagonal)).toBe(String(101n ** 10n));
  expect(await value("assignment", "[[inf, inf], [1, 2]]")).toBe("infeasible");
  expect(await value("tsp", "0 .3 .5 .4\n.3 0 .4 .5\n.5 .4 0 .3\n.4 .5 .3 0")).toBe("1.4");
  expect(await value("tsp", tsplib(2, "ATT", "NODE_COORD_SECTION\n1 0 0\n2 10 0"))).toBe("8");
  expect(await value("tsp", tsplib(2, "GEO", "NODE_COORD_SECTION\n1 0 0\n2 0 0.50"))).toBe("186");
  expect(await value("tsp", tsplib(4, "EXPLICIT", weights))).toBe("30");
  const tooLarge = matrix(32, () => 1);
  await expect(value("permanent", tooLarge)).rejects.toThrow(/GiB/);
  expect(await app.call("solve", { problem: "assignment", text: "[[9, 1], [2, 9]]" })).toEqual({
    value: "3",
    witness: [1, 0],
    notes: [],
  });

  await app.call("load", { problem: "assignment", text: "inf 1\n2 3" });
  await expect(app.tips(1).locator("text:last-of-type")).toHaveText(["∞", "2"]);
});

test("a solve can be cancelled or overtaken, and its answer never shows", async ({ app, page }) => {
  await app.open("#problem=tsp&view=solve");
  await app.editor.fill(scattered(28));
  await app.button("Solve it").click();
  await expect(page.getByText(/\d% done/)).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.editor).toHaveValue(scattered(28));

  await app.button("Solve it").click();
  await app.editor.fill("0 2\n3 0");
  await expect(page.locator(".value")).toHaveCount(0);
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toHaveText("5");
});
