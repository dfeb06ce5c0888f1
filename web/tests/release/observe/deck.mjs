// A lecturer's own deck, as its file holds it and as it plays.

import { slideNumber } from "./place.mjs";
import { picture } from "./screen.mjs";

/** The lines of a deck file that version 1 has. A later version may change the heading and add others. */
export function slideLines(file) {
  return file.split("\n").filter((line) => /^(slide|link|steps|text):/.test(line));
}

/** Presses Page Down so many times. Gives the slide, its title and its picture, first and after each press. */
export async function play(browser, presses) {
  const { app, page } = browser;
  const frames = [];
  for (let press = 0; press <= presses; press++) {
    if (press > 0) await app.press("PageDown");
    const drawn = await picture(browser);
    const title = await page.getByRole("complementary", { name: "Deck" }).getByRole("heading").textContent();
    frames.push({ slide: await slideNumber(page), title, ...drawn });
  }
  return frames;
}
