import { SUM_SCRIPT, expect, test } from "./fixtures.mjs";

test.beforeEach(({ app }) => app.open("#problem=custom&xs=1,2,3&tab=input"));

test("an error names its line and its sublist", async ({ app, page }) => {
  await app.editor.fill("fn f(x) { x }\nfn g(ys) {\n  1 / (ys[1] - 3)\n}");
  await expect(app.alert).toContainText(/line 3/i);
  await expect(app.alert).toContainText(/1, 3/);
  await expect(page.getByText("These pictures are not of your input")).toBeVisible();
  await app.button("Go to line 3").click();
  expect(
    await app.editor.evaluate((field) =>
      field.value.slice(field.selectionStart, field.selectionEnd),
    ),
  ).toBe("  1 / (ys[1] - 3)\n");
});

for (const [body, cause] of [
  ["loop {}", /operations/],
  ['let s = "x"; loop { s += s; }', /text|string/],
  ["9223372036854775807 + ys[0]", /overflow/i],
]) {
  test(`g = ${body} is stopped and explained, and survives a reload`, async ({ app, page }) => {
    const script = `fn f(x) { x }\nfn g(ys) { ${body} }`;
    await app.editor.fill(script);
    await expect(app.alert).toContainText(cause);
    await expect(page).toHaveURL(/script=fn%20f/);
    await page.reload();
    await expect(app.alert).toContainText(cause);
    await expect(app.editor).toHaveValue(script);
  });
}

test("a draft comes back without its link, and td agrees with bu on it", async ({ app, page }) => {
  await app.editor.fill(SUM_SCRIPT);
  await app.open("#problem=custom&tab=input");
  await expect(app.editor).toHaveValue(SUM_SCRIPT);
  await app.button("Check td against bu").click();
  await expect(page.getByText(/✓.*12/)).toBeVisible();
});
