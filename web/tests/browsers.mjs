import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on PATH, if any is. */
function onPath(...programs) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = programs.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find(existsSync);
}

/** Playwright's launch options. Without an `executablePath` it uses the browser it downloaded. */
export const chromium = {
  executablePath: process.env.CHROMIUM || onPath("chromium", "chromium-browser", "google-chrome"),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};

/** Puppeteer's launch options. */
export const firefox = {
  browser: "firefox",
  executablePath: process.env.FIREFOX || onPath("firefox-esr", "firefox"),
};
