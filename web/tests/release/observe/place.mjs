// Where a link leads: its input and its place, whatever words and layout the page gives them.

import { asRecorded, picture } from "./screen.mjs";

/** The link keys that name an input or a place. A key that a later release adds is no difference. */
const KEYS = [
  "problem xs text script format first goal",
  "view level half step proof line exercise answer hints prompt program part",
  "merged gradual select shape panels max lesson",
].flatMap((keys) => keys.split(" "));

/** The fragment of the link that Share gives. The dialog stays open. */
export async function sharedFragment({ app, page }) {
  await app.button("Share").click();
  return new URL(await page.getByLabel("A link to this step").inputValue()).hash;
}

/** Those keys of a fragment that name an input or a place. */
function placeKeys(fragment) {
  const keys = {};
  for (const pair of fragment.slice(1).split("&")) {
    const [key, value] = pair.split("=");
    if (KEYS.includes(key)) keys[key] = decodeURIComponent(value);
  }
  return keys;
}

/** Runs in the page. The selection, and what the derivation, its exercises and the clauses of `up` show. */
function readTexts() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector) ?? undefined;

  const laws = one("[data-panel=laws]")?.textContent;
  const clauses = all("[data-panel=clauses] li code").filter((code) => code.textContent.includes("="));
  return {
    selection: one("[aria-live]")?.textContent.match(/^h (\S+)/)?.[1],
    line: one("[data-panel=laws] [aria-current] code")?.textContent,
    answer: one("[data-panel=laws] textarea")?.value,
    isRight: one("[data-panel=laws] :is(.right, .wrong)")?.matches(".right"),
    hints: laws?.match(/Hint \d/g)?.length,
    showsProgram: one("[data-panel=laws] .source") && true,
    prompt: one("[data-panel=prompt] input")?.value || undefined,
    value: one("[data-panel=prompt] [role=status]")?.textContent || undefined,
    clauses: clauses.length || undefined,
  };
}

/** The picture and the texts on show. */
export async function content(browser) {
  const drawn = await picture(browser);
  const texts = await browser.page.evaluate(readTexts);
  return asRecorded({ ...drawn, ...texts });
}

/** The number of the slide on show, from 1, or nothing outside a deck. */
export async function slideNumber(page) {
  const [text] = await page.getByRole("complementary", { name: "Deck" }).allTextContents();
  return text && Number(text.match(/Slide (\d+) of/)[1]);
}

/** All that is on show, with the keys that the page itself gives that state. It leaves the deck, if any. */
export async function place(browser) {
  const seen = await content(browser);
  const slide = await slideNumber(browser.page);
  // Within a deck, a link names only the slide. Leaving it keeps the place, but not the panels or the selection.
  if (slide) await browser.app.button("Leave the deck").click();
  const keys = placeKeys(await sharedFragment(browser));
  return asRecorded({ ...seen, slide, keys });
}
