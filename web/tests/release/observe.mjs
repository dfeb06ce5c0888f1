// What a link, a draft or a call means to a user. record.mjs asks a release, and the tests ask today's page.

const PANELS =
  "lattice trees pascal program up result clauses stack calltree chart law laws " +
  "snoc cons binomial coins nexus definitions";
const SWITCHES = "Array|Merge copies|Plain names|Story|Input|Answer|Cons version|Segments|Nexus";

/** The input, the place and the settings that the page shows. */
export async function shown(page) {
  const seen = await page.evaluate(
    ([panels, switches]) => {
      const all = (selector) => [...document.querySelectorAll(selector)];
      const one = (selector) => document.querySelector(selector);
      const number = (text) => Number(text?.match(/\d+/)?.[0]) || null;
      const pressed = all("[aria-pressed=true]").map((button) => button.textContent);
      return {
        problem: one("[aria-label=Problem]")?.value,
        list: one("header input")?.value,
        editor: one("textarea")?.value,
        view: one("nav [aria-pressed=true]")?.textContent ?? one("[aria-label=View]")?.value,
        panels: panels.split(" ").filter((id) => one(`[data-panel=${id}]`)),
        level: number(one("[aria-label=Timeline] [aria-current]")?.textContent),
        trees: all("[data-level]").map((tree) => tree.dataset.level),
        spines: all("[data-spine]").map((size) => size.dataset.spine),
        tips: all("[data-level] [data-sublist]")
          .map((tip) => `${tip.dataset.sublist}: ${tip.textContent}`)
          .join(" | "),
        step: one("[aria-label=Step]")?.value,
        // The line on show, and before it the claim of its proof where there is one.
        law: all("[data-panel=laws] :is(.claim, [aria-current]) code").map((code) => code.textContent).join("\n") || undefined,
        selection: one("[aria-live]")?.textContent.match(/^(h \S+|B \d+ \d+)/)?.[0],
        switches: [...new Set(pressed)].filter((name) => switches.split("|").includes(name)).sort(),
        by: one("[aria-label='Step by']")?.value,
        speed: one("[aria-label=Speed]")?.value,
        theme: getComputedStyle(document.documentElement).colorScheme,
        hasHeader: Boolean(one("header")),
        lesson: number(one("aside[aria-label=Lesson]")?.textContent),
        question: number(one("aside[aria-label=Practice] h2")?.textContent),
        alerts: all("[role=alert]").length,
      };
    },
    [PANELS, SWITCHES],
  );
  const values = seen.level && (await page.evaluate((k) => window.sublists.level(k), seen.level));
  return JSON.parse(JSON.stringify({ ...seen, values: values?.map(({ value }) => value).join() }));
}

/** The next so many questions: what each is about, its choices, and which of them is right. */
export async function questions(page, count) {
  const practice = page.getByRole("complementary", { name: "Practice" });
  const choices = practice.getByRole("group").getByRole("button");
  const asked = [];
  while (asked.length < count) {
    await choices.first().waitFor();
    const about = await practice.locator("h2 + p :is(code, b)").allTextContents();
    const options = await choices.allTextContents();
    await choices.first().click();
    asked.push({ about, options, right: await practice.locator(".right").textContent() });
    await practice.getByRole("button", { name: "Next question" }).click();
    await practice.getByRole("button", { name: "Skip" }).waitFor();
  }
  return asked;
}

/** What each call of `window.sublists` gives in turn. A figure stands as the things that it draws. */
export function results(page, calls) {
  return page.evaluate(async (calls) => {
    const drawn = (source) =>
      source.includes("\\begin{tikzpicture}")
        ? "tikz"
        : [...new Set(source.match(/data-(sublist|shape)="[^"]*"/g))].sort().join(" ");
    const found = [];
    for (const [member, argument] of calls) {
      const result = await window.sublists[member](argument).then(
        (value) => (member === "figure" ? drawn(value) : (value ?? "resolves")),
        (error) => (error instanceof Error && error.message ? "rejects" : "rejects with no cause"),
      );
      const { value, witness } = result;
      found.push(member === "solve" && value ? { value, witness } : result);
    }
    return found;
  }, calls);
}

/** What the frame of `embed.html` reports after each message. */
export async function reports(page, messages) {
  await page.getByText("Level 1 of 5", { exact: true }).waitFor();
  return page.evaluate(async (messages) => {
    const heard = [];
    for (const message of messages) {
      const report = new Promise((resolve) => addEventListener("message", resolve, { once: true }));
      document.querySelector("iframe").contentWindow.postMessage(message, "*");
      heard.push((await report).data);
    }
    return heard;
  }, messages);
}
