import { once } from "node:events";
import { chromium } from "@playwright/test";
import { chromium as launchOptions } from "../../web/tests/browsers.mjs";
import { serve } from "../../web/tests/server.mjs";

/** Asks the system for any free port. */
const ANY_PORT = 0;

/**
 * Starts Chromium and serves each folder, and gives `work` the browser and the folders' addresses.
 * @param {string[]} folders
 * @param {(browser: import("@playwright/test").Browser, addresses: string[]) => Promise<void>} work
 */
export async function withBundles(folders, work) {
  const browser = await chromium.launch(launchOptions);
  const servers = folders.map((folder) => serve(folder, ANY_PORT));
  try {
    await Promise.all(servers.map((server) => once(server, "listening")));
    const ports = servers.map((server) => server.address().port);
    const addresses = ports.map((port) => `http://127.0.0.1:${port}/course/week3/`);
    await work(browser, addresses);
  } finally {
    for (const server of servers) {
      server.close();
      server.closeAllConnections();
    }
    await browser.close();
  }
}
