import { readFileSync } from "node:fs";
import { expect, link, test } from "./fixtures.mjs";

test("a doubt stands beside the answer, and one click takes the other reading", async ({ app, page }) => {
  const text = "0 0 1 1\n0 0 1 1\n1 1 0 0\n1 1 0 0";
  await app.open(link({ problem: "tsp", view: "solve", text }));
  expect((await app.call("solve", { problem: "tsp", text })).notes).toEqual([expect.stringContaining("zero")]);
  await app.button("Solve it").click();
  await expect(app.panel("answer")).toContainText(/length 2.*not as a missing road/);
  await app.button("Read it as no road").click();
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toHaveText("4");
  await expect(page).toHaveURL(/format=gaps/);
  await app.button("Read it as at first").click();
  await expect(app.panel("answer")).toContainText("not as a missing road");
});

test("assignment can maximise, and nothing else takes a goal", async ({ app, page }) => {
  await app.open(link({ problem: "assignment", view: "solve", text: "9 1\n2 8" }));
  await app.button("Greatest total").click();
  await expect(page).toHaveURL(/goal=max/);
  await page.reload();
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toHaveText("17");
  await app.call("load", { problem: "assignment", text: "9 1\n2 -", goal: "max" });
  expect(await app.call("level", 2)).toMatchObject([{ value: "3" }]);
  for (const member of ["solve", "load"]) {
    await expect(app.call(member, { problem: "tsp", goal: "max" })).rejects.toThrow("goal");
    await expect(app.call(member, { problem: "assignment", goal: "most" })).rejects.toThrow("min or max");
  }
  await app.open("#problem=tsp&goal=max");
  await expect(app.alert).toContainText("takes no goal");
});

test("a dropped workbook is read, and a PDF is named", async ({ app }) => {
  await app.open("#problem=assignment&view=solve");
  await app.drop("costs.xlsx", [...readFileSync(new URL("costs.xlsx", import.meta.url))]);
  await expect(app.editor).toHaveValue("\tsoup\ttart\nAda\t9\t1.5\nBen\t2\t8\n");
  await expect(app.alert).toContainText("The sheet “Costs”");
  await app.drop("costs.pdf", [...Buffer.from("%PDF-1.7")]);
  await expect(app.alert).toContainText("This is a PDF");
  await expect(app.editor).toHaveValue(/Ada/);
});
