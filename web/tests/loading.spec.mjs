import { gzipSync } from "node:zlib";
import { expect, test } from "./fixtures.mjs";

test("the first picture needs at most 400 KB, gzipped", async ({ app, context }) => {
  const bodies = [];
  context.on("response", (response) => bodies.push(response.body()));
  await app.open();
  await expect(app.tips(1)).toHaveCount(5);
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes).toHaveLength(4);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(400_000);
});

test("Rhai is downloaded only for a script", async ({ app, context }) => {
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await app.open("#problem=tsp");
  expect(asked.join()).not.toContain("script-worker");
  await app.call("load", { problem: "custom" });
  expect(asked.join()).toContain("script-worker_bg.wasm");
});

test("it all runs where .wasm is served as text/plain", async ({ app }) => {
  await app.open("/plain/#problem=custom&view=up");
  await expect(app.panel("up").locator("[data-sublist]").first()).toBeVisible();
  expect((await app.call("solve", { problem: "permanent", text: "1 2\n3 4" })).value).toBe("10");
});

test("without WebAssembly there is a message", async ({ app, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("");
  await expect(app.alert).toContainText("no WebAssembly");
});

for (const [file, message] of [
  ["page.js", "download of page.js failed"],
  ["page_bg.wasm", "download of page_bg.wasm failed"],
  ["worker.js", "could not be downloaded"],
]) {
  test(`a failed download of ${file} gets a message`, async ({ app, page, context }) => {
    await context.route(`**/${file}`, (route) => route.abort());
    await page.goto("#problem=tsp&view=up");
    await expect(app.alert).toContainText(message);
  });
}
