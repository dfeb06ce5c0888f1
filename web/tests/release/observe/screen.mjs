// What the page shows, read from its controls and its pictures.

const PANELS =
  "lattice trees pascal program up result clauses stack calltree chart law laws " +
  "snoc cons binomial coins nexus definitions";
const SWITCHES = "Array|Merge copies|Plain names|Story|Input|Answer|Cons version|Segments|Nexus";

/** A value as a recording holds it, with no fields that are `undefined`. */
export const asRecorded = (value) => JSON.parse(JSON.stringify(value));

/** Runs in the page. */
function readControls([panels, switches]) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const numberIn = (selector) => Number(one(selector)?.textContent.match(/\d+/)?.[0]) || null;

  const pressed = new Set(all("[aria-pressed=true]").map((button) => button.textContent));
  const tips = all("[data-level] [data-sublist]").map((tip) => `${tip.dataset.sublist}: ${tip.textContent}`);
  // The line on show, and before it the claim of its proof where there is one.
  const law = all("[data-panel=laws] :is(.claim, [aria-current]) code").map((code) => code.textContent);
  return {
    problem: one("[aria-label=Problem]")?.value,
    list: one("header input")?.value,
    editor: one("textarea")?.value,
    view: one("nav [aria-pressed=true]")?.textContent ?? one("[aria-label=View]")?.value,
    panels: panels.split(" ").filter((id) => one(`[data-panel=${id}]`)),
    level: numberIn("[aria-label=Timeline] [aria-current]"),
    trees: all("[data-level]").map((tree) => tree.dataset.level),
    spines: all("[data-spine]").map((size) => size.dataset.spine),
    tips: tips.join(" | "),
    step: one("[aria-label=Step]")?.value,
    law: law.join("\n") || undefined,
    selection: one("[aria-live]")?.textContent.match(/^(h \S+|B \d+ \d+)/)?.[0],
    switches: [...pressed].filter((name) => switches.split("|").includes(name)).sort(),
    by: one("[aria-label='Step by']")?.value,
    speed: one("[aria-label=Speed]")?.value,
    theme: getComputedStyle(document.documentElement).colorScheme,
    hasHeader: Boolean(one("header")),
    lesson: numberIn("aside[aria-label=Lesson]"),
    question: numberIn("aside[aria-label=Practice] h2"),
    alerts: all("[role=alert]").length,
  };
}

/** The input, the place and the settings that the page shows. */
export async function shown(page) {
  const seen = await page.evaluate(readControls, [PANELS, SWITCHES]);
  if (seen.level) {
    const tips = await page.evaluate((k) => window.sublists.level(k), seen.level);
    seen.values = tips.map(({ value }) => value).join();
  }
  return asRecorded(seen);
}

/** Each element of the input with its value. It resolves once the page has drawn all that it was told. */
export async function elements(app) {
  const tips = await app.call("level", 1);
  return tips.map(({ label, value }) => `${label}: ${value}`);
}

/** The input and what is drawn of it, by the attributes that docs/links.md promises. */
export async function picture({ app, page }) {
  return {
    elements: await elements(app),
    panels: await page.locator("[data-panel]").evaluateAll((all) => all.map((it) => it.dataset.panel).sort()),
    trees: await page.locator("[data-level]").evaluateAll((all) => all.map((it) => it.dataset.level)),
    alerts: await app.alert.count(),
  };
}
