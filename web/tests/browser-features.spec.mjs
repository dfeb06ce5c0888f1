// What a browser or a device does to a page.
import { appOn, expect, link, matrix, test } from "./fixtures.mjs";

/** Runs in the page. Puts each text in nested <font> elements: the node itself, or as Chrome does, a copy. */
function translate(how) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);

  for (const text of texts) {
    if (text.parentElement.closest("font, style, textarea, [translate=no]")) continue;
    const outer = document.createElement("font");
    const inner = document.createElement("font");
    outer.append(inner);
    if (how === "moves") {
      text.parentNode.insertBefore(outer, text);
      inner.append(text);
    } else {
      text.parentNode.replaceChild(outer, text);
      inner.append(text.data);
    }
  }
}

/** The computed value of a CSS property on the first of these elements. */
function styleOf(locator, property) {
  return locator.first().evaluate((element, property) => getComputedStyle(element)[property], property);
}

for (const how of ["moves", "replaces"]) {
  test(`a translator that ${how} the text changes nothing`, async ({ app, page }) => {
    const actions = [
      () => app.press("ArrowRight"),
      () => app.press("End"),
      () => app.button("Inside up").click(),
      () => app.button(/Go to level/).click(),
      () => app.press("ArrowRight"),
      () => app.button("Laws").click(),
      () => app.button("Share").click(),
      () => app.press("Escape"),
      () => app.call("load", { problem: "assignment" }),
      () => app.button("Lesson").click(),
      () => app.press("ArrowRight"),
    ];
    const textsAfterEachAction = async ({ isTranslated }) => {
      const seen = [];
      await app.open();
      for (const action of actions) {
        if (isTranslated) await page.evaluate(translate, how);
        await action();
        await app.settled();
        seen.push(await page.locator("main, .sentence").allTextContents());
      }
      return seen;
    };
    const translated = await textsAfterEachAction({ isTranslated: true });
    const untouched = await textsAfterEachAction({ isTranslated: false });
    expect(translated).toEqual(untouched);
  });
}

test("code, names and values are not for translating", async ({ app, page }) => {
  await app.open("#problem=assignment&level=5&tab=answer");
  const data = page.locator("code, .figure, .legend bdi, .grid, .tinted, .summary");
  expect(await data.count()).toBeGreaterThan(10);
  const translatable = await data.evaluateAll((all) => all.filter((one) => one.translate).map((one) => one.outerHTML));
  expect(translatable).toEqual([]);
  expect(await app.sentence.evaluate((sentence) => sentence.translate)).toBe(true);
});

test("a route reads in the order in which it is travelled", async ({ app, page }) => {
  const text = "חיפה,0,0\nOslo,0,4\nعمان,3,4\nאילת,3,0";
  await app.open(link({ problem: "tsp", view: "solve", text }));
  await app.button("Solve it").click();
  const lefts = await page.locator(".summary").evaluate(({ firstChild: text }) =>
    ["חיפה", "אילת", "عمان", "Oslo"].map((name) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(name));
      range.setEnd(text, text.data.indexOf(name) + name.length);
      return range.getBoundingClientRect().left;
    }),
  );
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test("in print nothing is clipped", async ({ app, page }) => {
  const text = matrix(12, (row, column) => row * column + 1000, ",");
  for (const keys of [{ tab: "story" }, { tab: "input" }, { view: "solve" }]) {
    await app.open(link({ problem: "assignment", text, ...keys }));
    await page.emulateMedia({ media: "print" });
    const clipped = await page.locator("main, .panel, .body, textarea").evaluateAll((all) => {
      const isClipped = (one) => one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1;
      return all.filter(isClipped).map((one) => one.className);
    });
    expect(clipped).toEqual([]);
    await page.emulateMedia({ media: "screen" });
  }
});

test("with forced colours the figures, the tab and the clause stand out", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await app.open("#view=up&level=2&step=3&theme=light");
  expect(await styleOf(page.locator(".figure"), "backgroundColor")).toBe("rgb(255, 255, 255)");
  expect(await styleOf(app.button("Inside up"), "color")).not.toBe(await styleOf(app.button("Laws"), "color"));
  expect(await styleOf(app.panel("clauses").locator("[aria-current]"), "outlineStyle")).toBe("solid");
});

test("keys go to an input method that is composing", async ({ app, page }) => {
  await app.open("#level=3&select=0,1");
  const find = page.getByRole("textbox", { name: "Find a sublist" });
  await find.fill("cde");
  const before = await app.picture("lattice");
  for (const key of ["Escape", "Enter"]) {
    await find.dispatchEvent("keydown", { key, isComposing: true, bubbles: true });
    // Safari tells of an input method only by this key code.
    await find.dispatchEvent("keydown", { key, keyCode: 229, bubbles: true });
  }
  expect(await app.picture("lattice")).toBe(before);
  await find.press("Enter");
  await expect(page).toHaveURL(/select=2(,|%2C)3/);
});

test("a canvas that is refused gets a message and an alternative", async ({ app, page }) => {
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.toDataURL = () => "data:,";
  });
  await app.open();
  await app.button("Share").click();
  await app.button(/trees\.png/).click();
  await expect(app.alert).toContainText("Save it as SVG");
});

test("with little memory, a solve gets a message and a smaller alternative", async ({
  playwright,
  launchOptions,
  baseURL,
}) => {
  const args = [...launchOptions.args, "--js-flags=--wasm-max-mem-pages=512"];
  const browser = await playwright.chromium.launch({ ...launchOptions, args });
  const page = await browser.newPage();
  const app = appOn(page);
  const cities = Array.from({ length: 27 }, (_, i) => `c${i},${(i * 7919) % 1000},${(i * i * 31) % 997}`);

  await page.goto(baseURL + link({ problem: "tsp", view: "solve", text: cities.join("\n") }));
  await app.button("Solve it").click();
  await expect(app.alert).toContainText("would not give the memory");
  await app.button("Use the first 20 cities").click();
  await app.button("Solve it").click();
  await expect(page.locator(".value")).toBeVisible();
  await browser.close();
});
