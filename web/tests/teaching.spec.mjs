import { downloaded, expect, singleFile, test } from "./fixtures.mjs";

for (const [deck, slides, presses] of [
  ["short", 9, 80],
  ["paper", 22, 150],
]) {
  test(`the deck “${deck}” plays to its end and back by keys alone`, async ({ app, page }) => {
    test.slow();
    const panel = page.getByRole("complementary", { name: "Deck" });
    await app.open(`#deck=${deck}&present=1`);
    for (const [key, slide] of [
      ["PageDown", slides],
      ["PageUp", 1],
    ]) {
      for (let press = 0; press < presses; press++) {
        await app.press(key);
        await expect(panel.getByRole("heading")).toBeFocused();
      }
      await expect(panel).toContainText(`Slide ${slide} of ${slides}`);
      await expect(page).toHaveURL(new RegExp(`deck=${deck}&slide=${slide}\\b`));
      await expect(app.alert).toHaveCount(0);
    }
  });
}

test("a lecturer's deck is kept, saved, opened, and played offline as text", async ({ app, page }, info) => {
  for (const [state, title] of [
    ["#xs=abc", "<img src=x>"],
    ["#problem=tsp&level=4", "A tour"],
  ]) {
    await app.open(state);
    await app.button("Teach").click();
    await app.button("Add the current state").click();
    await page
      .getByLabel(/^Title of slide/)
      .last()
      .fill(title);
    await page.getByLabel("Steps").last().fill("1");
  }
  await app.button("Move slide 2 up").click();
  const file = String(await downloaded(app.button("Save as a file")));
  await app.button("Delete slide 1").click();
  await app.button("Undo").click();
  await expect(page.getByLabel("Title of slide 1")).toHaveValue("A tour");
  expect(await app.violations()).toEqual([]);

  await app.open(singleFile(info));
  await app.drop("deck.txt", [...Buffer.from(`\uFEFF${file}`, "utf16le")]);
  const link = await page.getByLabel("A link that holds your deck").inputValue();
  await app.open(`${link}&embed=1`);
  await app.press("PageDown");
  await expect(app.sentence).toContainText("Level 5 of 5");
  await app.press("PageDown");
  await expect(page.getByRole("heading", { name: "<img src=x>" })).toBeVisible();
});

test("a quiz goes from its setting to a CSV", async ({ app, page }) => {
  const homework = page.getByRole("complementary", { name: "Homework" });
  await app.open();
  await app.button("Teach").click();
  await app.button("Set homework").click();
  await page.getByLabel("Questions").fill("3");
  for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
  for (const topic of ["The tips that", "The next spine", "Written"]) await page.getByLabel(topic).check();
  expect(String(await downloaded(app.button("Save a worksheet")))).toContain("<svg");
  expect(String(await downloaded(app.button("Save its key")))).toContain("subs [] = []");
  const quiz = await page.getByLabel("The link for your students").inputValue();

  await app.open(quiz);
  const [, asked] = (await homework.textContent()).match(/gather for (\w+)\?/);
  for (const dropped of asked) {
    const label = new RegExp(`^${asked.replace(dropped, "")}$`);
    await app.panel("lattice").locator("[data-sublist]").filter({ hasText: label }).click();
  }
  await app.button("Hand in").click();
  await expect(homework).toContainText("Right.");
  await app.open(quiz);
  await homework.getByLabel("Your answer").fill("1, 2, 3");
  await app.press("Enter");
  await expect(homework).toContainText("Not quite.");
  await app.press("Enter");
  await app.editor.fill("subs xs = [take i xs ++ drop (i+1) xs | i <- reverse [0 .. length xs - 1]]");
  await app.button("Hand in").click();
  await app.button("See the marks").click();
  await expect(homework).toContainText("2 of 3 right.");
  await page.getByLabel("Your name").fill("=cmd()");
  const result = await page.getByLabel("Send this link").inputValue();

  await app.open(result);
  await expect(homework).toContainText("2 of 3 right.");
  await app.button("Teach").click();
  await app.button("Mark homework").click();
  await page.getByLabel(/^Paste up to/).fill(`Hello,\n${result}\n\n${result.slice(0, -9)}`);
  await expect(page.getByRole("dialog")).toContainText("Line 4: this result is cut short");
  expect(String(await downloaded(app.button("Save as CSV")))).toContain(`"'=cmd()",2,3,1,0,1`);
  expect(await app.violations()).toEqual([]);
});

test("on a 360 px phone the picture gets half the screen", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const views = ["", "#problem=tsp&level=3", "#view=laws", "#view=topdown"];
  const courses = ["#practice=1", "#deck=short", "#deck=paper&slide=14", "#practice=1&count=3"];
  const lessons = [1, 2, 5, 7, 11, 12].map((step) => `#lesson=${step}`);
  for (const address of [...views, ...courses, ...lessons]) {
    await app.open(address);
    const share = await page.evaluate(() => {
      const floor = document.querySelector("footer")?.getBoundingClientRect().top || innerHeight;
      const { top, bottom } = document.querySelector(".stage .panels").getBoundingClientRect();
      return (Math.min(bottom, floor) - top) / innerHeight;
    });
    expect(share, address).toBeGreaterThanOrEqual(0.5);
  }
});

test("a presentation clips no text, and seven letters keep their labels", async ({ app, page }) => {
  const screens = [
    { width: 1024, height: 768 },
    { width: 1280, height: 720 },
  ];
  const states = [
    "problem=assignment",
    "problem=tsp&level=5",
    "view=laws&proof=case32&level=2",
    "view=up&level=2&step=9",
  ];
  for (const screen of screens) {
    await page.setViewportSize(screen);
    for (const state of states) {
      await app.open(`#${state}&present=1`);
      const clipped = await page.locator(".body, .bar h2").evaluateAll((all) => {
        const isClipped = (one) => one.scrollHeight > one.clientHeight + 2 || one.scrollWidth > one.clientWidth;
        return all.filter(isClipped).map((one) => one.textContent);
      });
      expect(clipped, state).toEqual([]);
    }
  }
  await app.open("#xs=abcdefg&level=4&panels=trees&present=1");
  await expect(app.tips(4)).toHaveText(Array(35).fill(/^[a-g]{4}$/));
  await expect(app.tips(3)).toHaveText(Array(35).fill(/^[a-g]{3}$/));
});
