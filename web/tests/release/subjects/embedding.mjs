// The messages between an embedded page and its host.

import { expect, test } from "../../fixtures.mjs";

/** What the frame of `embed.html` reports after each message. */
async function reportsOf(page, messages) {
  await page.goto("embed.html");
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

export async function record(messages, inNewBrowser) {
  return { messages, reports: await inNewBrowser(({ page }) => reportsOf(page, messages)) };
}

export function declareTests({ messages, reports }) {
  test("the messages of an embedded page", async ({ page }) => {
    expect(await reportsOf(page, messages)).toEqual(reports);
  });
}
