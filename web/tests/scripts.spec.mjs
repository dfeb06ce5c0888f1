import { SUM_SCRIPT, expect, test } from "./fixtures.mjs";

test.beforeEach(({ app }) => app.open("#problem=custom&xs=1,2,3&tab=input"));

test("an error names its line and its sublist", async ({ app, page }) => {
  await app.editor.fill("fn f(x) { x }\nfn g(ys) {\n  1 / (ys[1] - 3)\n}");
  await expect(app.alert).toContainText(/line 3/i);
  await expect(app.alert).toContainText(/1, 3/);
  await expect(page.getByText("These pictures are not of your input")).toBeVisible();
  await app.button("Go to line 3").click();
  const selected = await app.editor.evaluate((field) => field.value.slice(field.selectionStart, field.selectionEnd));
  expect(selected).toBe("  1 / (ys[1] - 3)\n");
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
  await expect(page.getByText(/both give “12”.*does not show/)).toBeVisible();
});

test("a pasted table leads to the best order", async ({ app, page }) => {
  await app.editor.fill("fn start() { 0 }\nfn least(rest, x, xs) {");
  await app.press("Enter");
  await page.keyboard.type("rest + x.fine * max(0, sum(xs.map(|job| job.tiem)) - x.due) }");
  await page.getByLabel("Table").fill("job\ttime\tdue\tfine\nWash\t4\t6\t1\nIron\t2\t2\t5\nMend\t1\t3\t2");
  await expect(app.alert).toContainText("perhaps you meant “time”");
  await expect(page.locator(".faulty")).toHaveText(/^ {4}rest/);
  const script = page.getByLabel("Script", { exact: true });
  await script.fill((await script.inputValue()).replace("tiem", "time"));
  await expect(page.getByLabel("Script reference")).toContainText("x = Mend, rest = 0");
  await app.button("Solve").click();
  await app.button("Solve it").click();
  await expect(app.panel("answer")).toContainText("The least is 1, in the order Iron, Mend, Wash.");
});

test("an example can be undone, and leaves the draft alone", async ({ app }) => {
  await app.editor.fill(SUM_SCRIPT);
  await app.button("Fill a bag").click();
  await app.press("Control+z");
  await expect(app.editor).toHaveValue(SUM_SCRIPT);
  await app.button("Fill a bag").click();
  await app.button("Undo").click();
  await expect(app.list).toHaveValue("1,2,3");
  await app.button("Fill a bag").click();
  await app.open("#problem=custom&tab=input");
  await expect(app.editor).toHaveValue(SUM_SCRIPT);
});

test("on a phone a chip's working is in sight with the chip", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open("#problem=schedule&level=3");
  await app.chip("lattice", "0,1,2").click();
  await expect(page.locator("footer").getByText(/done at 3\+2\+4 = 9/)).toBeInViewport({ ratio: 1 });
  await expect(app.chip("lattice", "0,1,2")).toBeInViewport();
});
