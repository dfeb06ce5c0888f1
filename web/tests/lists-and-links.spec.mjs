import { SUM_SCRIPT, appOn, expect, link, test } from "./fixtures.mjs";

test("− and + resize the list, and duplicates are distinct", async ({ app }) => {
  await app.open("#xs=aab&level=2");
  await expect(app.tips(2)).toHaveText(["aa", "ab", "ab"]);
  expect((await app.call("level", 2)).map(({ positions }) => positions)).toEqual([
    [0, 1],
    [0, 2],
    [1, 2],
  ]);
  await app.button("Add an element").click();
  await expect(app.list).toHaveValue("aabc");
  for (let left = 4; left > 1; left--) await app.button("Remove the last element").click();
  await expect(app.sentence).toContainText("f gives the answer: a.");
  await expect(app.button(/^Next/)).toBeDisabled();
});

test("an empty or overlong list is explained, and nothing is lost", async ({ app }) => {
  await app.open("#level=2");
  for (const [xs, message] of [
    ["", "Type a few letters"],
    ["abcdefghijklmnopqrstu", "at most 20"],
  ]) {
    await app.list.fill(xs);
    await expect(app.alert).toContainText(message);
    await expect(app.list).toHaveValue(xs);
    await expect(app.tips(2)).toHaveCount(10);
  }
});

test("elements of 20 characters get aliases and a legend", async ({ app, page }) => {
  const names = ["an element the first", "b".repeat(20), "c".repeat(20)];
  await app.open(link({ xs: names.join(), level: 2 }));
  await expect(app.tips(2)).toHaveText(["ab", "ac", "bc"]);
  await expect(page.getByLabel("Legend").locator("bdi")).toHaveText(names);
});

for (const elements of [
  ["甲", "乙", "★", "😀"],
  ["<b>", "a&b", "50%", "x_1", "\\"],
]) {
  test(`${elements.join(" ")} stay as typed on the page, in its link and in SVG`, async ({ app, page }) => {
    await app.open();
    await app.list.fill(elements.join(" "));
    await expect(page).toHaveURL(/xs=%/);
    await app.open(page.url());
    await expect(app.tips(1)).toHaveText(elements);
    const inSvg = await page.evaluate(async () => {
      const source = await window.sublists.figure({ panel: "trees", format: "svg" });
      const svg = new DOMParser().parseFromString(source, "image/svg+xml");
      return [...svg.querySelectorAll("[data-sublist] text")].map((text) => text.textContent);
    });
    expect(inSvg).toEqual(elements);
  });
}

test("a link opens at a late step, and editing it updates the page", async ({ app, page }) => {
  await app.open("#xs=abcdef&view=topdown&step=1200");
  await expect(page.getByRole("slider")).toHaveValue("1200");
  await expect(app.sentence).toContainText("Call 1,201 of 1,237");
  await page.evaluate(() => {
    location.hash = "xs=wxyz&level=3";
  });
  await expect(app.tips(3)).toHaveText(["wxy", "wxz", "wyz", "xyz"]);
});

test("a broken link gets a message over a page that works", async ({ app }) => {
  await app.open("#xs=abc&level=%E7%9");
  await expect(app.alert).toContainText("cut short");
  await app.press("ArrowRight");
  await expect(app.tips(2)).toHaveText(["ab", "ac", "bc"]);
});

test("a link with a script survives Markdown and restores everything", async ({ app, page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#problem=custom&tab=input");
  await app.list.fill("1 2 3 4");
  await app.editor.fill(SUM_SCRIPT);
  await app.call("goto", 3);
  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const markdown = `See [this](${copied}).`;
  // In Markdown, a space or a bracket would end the address.
  const [, address] = markdown.match(/\]\(([^()\s]*)\)/);

  const stranger = appOn(await browser.newPage());
  await stranger.open(address);
  await expect(stranger.editor).toHaveValue(SUM_SCRIPT);
  await expect(stranger.tips(3).locator("text:last-of-type")).toHaveText(["12", "14", "16", "18"]);
});

test("an input too long for the address survives a reload, and the draft stays", async ({ app, page }) => {
  const draft = "1 2\n3 4";
  const long = `5 6\n7 8\n# ${"long ".repeat(5000)}`;
  await app.open("#problem=permanent&tab=input");
  await app.editor.fill(draft);
  await app.open(link({ problem: "permanent", tab: "input", text: long }));
  await app.call("goto", 2);
  await expect(page).toHaveURL(/level=2.*size=\d+$/);
  await page.reload();
  await expect(app.editor).toHaveValue(long);
  await expect(app.sentence).toContainText("the answer: 82");
  await app.open("#problem=permanent&tab=input");
  await expect(app.editor).toHaveValue(draft);
});

test("window.sublists rejects bad input with its cause", async ({ app }) => {
  await app.open();
  await expect(app.call("goto", 6)).rejects.toThrow("from 1 to 5");
  await expect(app.call("level", 1.5)).rejects.toThrow("whole number");
  await expect(app.call("load", { problem: "chess" })).rejects.toThrow("no problem called “chess”");
  await expect(app.call("load", { xs: 5 })).rejects.toThrow("must be a string");
  await expect(app.call("load", { xs: "" })).rejects.toThrow("empty");
  await expect(app.call("solve", { problem: "assignment", text: "1 2\n3" })).rejects.toThrow(/line 2/i);
  await expect(app.call("figure", { panel: "trees", format: "gif" })).rejects.toThrow("svg or tikz");
  expect((await app.call("level", 2))[1]).toEqual({ positions: [0, 2], label: "ac", value: "ac" });
});
