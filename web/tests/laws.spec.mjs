import { expect, link, test } from "./fixtures.mjs";

test("a proof is stepped line by line, and the address follows", async ({ app, page }) => {
  await app.open("#xs=abcd&level=3&view=laws&proof=case2&line=0");
  await app.press("ArrowRight", "ArrowRight");
  await expect(app.panel("laws").locator("[aria-current] code")).toHaveText("T (L (x:) (subs xs) ++ [xs])");
  await expect(page).toHaveURL(/proof=case2&line=2/);
  for (const sublist of ["abc", "abd", "acd", "bcd"]) {
    await expect(app.panel("law").getByText(sublist, { exact: true }).first()).toBeVisible();
  }
});

test("the prompt knows the proof's bindings, and an endless expression ends", async ({ app }) => {
  await app.open("#xs=abcd&level=2&view=laws&proof=specification");
  const prompt = app.panel("prompt");
  await prompt.getByRole("textbox").fill("choose k xs !! 3");
  await expect(prompt.getByRole("status")).toHaveText('"bc"');
  await prompt.getByRole("textbox").fill("length [1..]");
  await expect(prompt.getByRole("status")).toContainText(/steps|memory/, { timeout: 30_000 });
  await app.button(/^Next/).click();
  await expect(app.sentence).toContainText("Running up on one level");
});

test("a wrong answer gets a counterexample, and a draft survives a reload", async ({ app, page }) => {
  await app.open("#view=laws&exercise=hole");
  await page.getByLabel("Your answer").fill("up t");
  await expect(app.sentence).toContainText("Not yet.");
  await expect(app.panel("law")).toContainText("wanted");
  await page.getByLabel("Your answer").fill("zipBW (\\ys y -> ys ++ [y]) (up t) u");
  await expect(app.sentence).toContainText("Right.");
  await app.open("#view=laws&exercise=hole");
  await expect(page.getByLabel("Your answer")).toHaveValue(/^zipBW/);
  await app.open(link({ view: "laws", exercise: "hole", answer: "<b>" }));
  await expect(page.getByLabel("Your answer")).toHaveValue("<b>");
});

test("programs can evaluate and check", async ({ app }) => {
  await app.open();
  expect(await app.call("evaluate", { expression: 'up (ch 2 "abc")' })).toBe('T ["ab","ac","bc"]');
  expect(await app.call("evaluate", { expression: "td 2 [1, 2, 3]", program: "f x = x\ng = sum" })).toBe("12");
  await expect(app.call("evaluate", { expression: "1 + 'a'" })).rejects.toThrow(/Char/);
  const check = (answer) => app.call("check", { exercise: "clause2", answer });
  expect(await check("T (snoc (unT (up t)) q)")).toMatchObject({ right: true });
  for (const wrong of ["T (q : unT (up t))", "T (", "up (N t (T q))"]) {
    expect(await check(wrong), wrong).toMatchObject({ right: false });
  }
  await expect(app.call("check", { exercise: "down", answer: "" })).rejects.toThrow(/hole/);
  const script = "f x = x\ng ys = sum ys";
  expect((await app.call("solve", { problem: "custom", xs: "1 2 3", script })).value).toBe("12");
});
