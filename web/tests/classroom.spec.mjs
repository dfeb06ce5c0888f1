import jsQR from "jsqr";
import { SUM_SCRIPT, appOn, expect, link, singleFile, test } from "./fixtures.mjs";

test("the lesson is finished by keyboard alone", async ({ app, page }) => {
  test.slow();
  const operate = async (name, times = 1) => {
    await app.tabTo(app.button(name));
    await app.press(...Array(times).fill("Enter"));
  };
  const walk = async (id, ...keys) => {
    await app.tabTo(app.panel(id).getByRole("application"));
    await app.press(...keys.map((key) => `Arrow${key}`));
  };
  const tasks = [
    () => operate(/^Next/, 5),
    () => walk("lattice", "Right"),
    () => operate(/^Next/, 6),
    () => operate("Merge copies"),
    () => walk("trees", ...Array(6).fill("Right")),
    () => operate(/^Next/, 2),
    () => operate(/^Next/, 8),
    () => operate(/^Next/, 8),
    () => operate(/^Next/, 3),
    () => walk("pascal", "Left", "Left", "Up"),
    () => operate(/^Next/, 6),
    () => operate("Array"),
    async () => {
      await app.tabTo(app.editor);
      await app.press("Control+a");
      await page.keyboard.insertText(SUM_SCRIPT);
    },
  ];
  const lesson = page.getByRole("complementary", { name: "Lesson" });
  await app.open();
  await operate(/Take the lesson/);
  for (const [index, task] of tasks.entries()) {
    await expect(lesson).toContainText(`step ${index + 1} of ${tasks.length}`);
    await expect(lesson.getByRole("heading")).toBeFocused();
    await app.settled();
    await expect(lesson.getByRole("status")).toBeEmpty();
    await task();
    await expect(lesson.getByRole("status")).toContainText("Done.");
    await operate(/Continue|Finish/);
  }
  await expect(lesson).toBeHidden();
});

test("leaving the lesson and returning keeps the place", async ({ app, page }) => {
  await app.open("#lesson=5");
  await app.button("Leave the lesson").click();
  await app.open();
  await app.button("Lesson").click();
  await expect(page.getByRole("heading", { name: "A level as a tree" })).toBeVisible();
});

test("practice marks a right and a wrong answer, and a seed repeats its questions", async ({ app, page }) => {
  const practice = page.getByRole("complementary", { name: "Practice" });
  const answers = practice.getByRole("group").getByRole("button");
  await app.open("#xs=abcde&practice=5");
  const options = await answers.allTextContents();
  const [, asked] = (await practice.textContent()).match(/gather for (\w+)\?/);
  const right = [...asked]
    .map((dropped) => asked.replace(dropped, ""))
    .sort()
    .join(", ");
  await app.tabTo(app.button(right));
  await app.press("Enter");
  await expect(practice).toContainText("1 of 1 right");

  await app.open("#xs=abcde&practice=5");
  await expect(answers).toHaveText(options);
  const wrong = options.find((option) => option !== right);
  await app.button(wrong).click();
  await expect(practice.getByRole("status")).toContainText(`Not quite. The answer is ${right}.`);
  const struck = app.panel("lattice").locator("[data-sublist]:has(path)");
  await expect(struck).toHaveText(wrong.split(", ").filter((tip) => !right.includes(tip)));
});

test("presenting has large type, follows a clicker, and ? lists the keys", async ({ app, page }) => {
  await app.open();
  await app.button("Present").click();
  await expect(app.sentence).toHaveCSS("font-size", "22px");
  for (const title of ["Lattice", "Program", "Pascal’s triangle"]) await app.button(title).click();
  await app.press("PageDown", "PageDown");
  await expect(page.locator("[data-panel]")).toHaveCount(1);
  await expect(app.tips(3).locator("text")).toHaveCount(10);
  await app.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
});

/** Runs in the page. Draws the path of a QR code in black on white, on a square of so many pixels. */
function pixelsOfCode(svg, side) {
  const pen = new OffscreenCanvas(side, side).getContext("2d");
  pen.fillStyle = "white";
  pen.fillRect(0, 0, side, side);

  const scale = side / svg.viewBox.baseVal.width;
  pen.scale(scale, scale);
  pen.fillStyle = "black";
  pen.fill(new Path2D(svg.firstChild.getAttribute("d")));
  return [...pen.getImageData(0, 0, side, side).data];
}

test("the QR code holds the public link, and a local or long link says what to do", async ({ app, page }) => {
  await app.open("#xs=abcd&level=2");
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("works only on this machine");
  await page.getByLabel("Public address").fill("https://example.org/week3/");
  const side = 300;
  const pixels = await page.getByRole("img", { name: /QR/ }).evaluate(pixelsOfCode, side);
  expect(jsQR(Uint8ClampedArray.from(pixels), side, side).data).toBe(
    "https://example.org/week3/#problem=letters&xs=abcd&level=2&view=levels",
  );

  await app.open(link({ problem: "custom", script: `${SUM_SCRIPT}\n// ${"long ".repeat(300)}` }));
  await app.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("a code that a room can scan holds 1,200");
});

test("the single file solves, runs scripts and draws other views from disk", async ({ app, page, context }, info) => {
  await context.setOffline(true);
  await app.open(singleFile(info) + link({ problem: "assignment", view: "solve", text: "9 1\n2 9" }));
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toHaveText("3");
  await app.call("load", { problem: "custom", xs: "1 2 3", script: SUM_SCRIPT });
  expect((await app.call("level", 3))[0].value).toBe("12");
  await app.button("Inside up").click();
  await expect(app.panel("up").locator("[data-sublist]")).toHaveCount(3);
});

test("a host page steps an embedded page, which has no header", async ({ page }) => {
  await page.goto("embed.html");
  const frame = page.frameLocator("iframe");
  await expect(page.locator("output")).toHaveText("Level 1 of 5");
  await page.getByRole("button", { name: "Next" }).click();
  await expect(page.locator("output")).toHaveText("Level 2 of 5");
  await expect(appOn(frame).tips(2)).toHaveCount(10);
  await expect(frame.locator("[data-panel]")).toHaveCount(2);
  await expect(frame.locator("header")).toHaveCount(0);
});
