import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { appOn, downloaded, expect, test } from "./fixtures.mjs";

test("the first picture needs at most 600 KB, gzipped", async ({ app, context }) => {
  const bodies = [];
  context.on("response", (response) => bodies.push(response.body()));
  await app.open();
  await expect(app.tips(1)).toHaveCount(5);
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  expect(sizes).toHaveLength(5);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(600_000);
});

test("Rhai is downloaded only for a script", async ({ app, context }) => {
  const asked = [];
  context.on("request", (request) => asked.push(request.url()));
  await app.open("#problem=tsp");
  expect(asked.join()).not.toContain("script-worker");
  await app.call("load", { problem: "custom" });
  expect(asked.join()).toMatch(/script-worker_bg-[0-9a-f]{8,}\.wasm/);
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

test("every program file has the build's hash in its name", () => {
  const files = readdirSync(new URL("../../dist", import.meta.url));
  const program = files.filter((name) => /\.(js|wasm)$/.test(name) && name !== "embed.js");
  const hashes = program.map((name) => name.match(/-([0-9a-f]{8,})\.\w+$/)[1]);
  expect(hashes).toHaveLength(9);
  expect(new Set(hashes).size).toBe(1);
});

for (const file of ["page.js", "page_bg.wasm", "worker.js", "worker_bg.wasm"]) {
  const address = `**/${file.replace(".", "-*.")}`;

  test(`a failed download of ${file} is tried again`, async ({ app, context }) => {
    await context.route(address, (route) => route.abort(), { times: 1 });
    await app.open("#problem=tsp");
    await expect(app.tips(1)).toHaveCount(5);
  });

  test(`a download of ${file} that keeps failing is named`, async ({ app, page, context }) => {
    await context.route(address, (route) => route.abort());
    await page.goto("#problem=tsp&view=up");
    await expect(app.alert).toContainText(`download of ${file} failed`);
  });
}

test("once the network is back, the next attempt works", async ({ app, context }) => {
  await context.route("**/worker_bg*", (route) => route.abort());
  await app.open("#problem=tsp");
  await expect(app.button("Try again")).toBeVisible();
  await context.unrouteAll();
  await app.button("Try again").click();
  await expect(app.tips(1)).toHaveCount(5);
  await expect(app.alert).toHaveCount(0);
});

test("after a new build is deployed, a reload is offered and keeps the state", async ({ app, page, context }) => {
  await app.open("#xs=abc");
  await context.route("**/*worker*", (route) => route.fulfill({ status: 404 }));
  await app.call("load", { problem: "permanent", text: "1 2\n3 4" }).catch(() => {});
  await expect(app.alert).toContainText("no longer has");
  await context.unrouteAll();
  await Promise.all([page.waitForEvent("load"), app.button("Reload").click()]);
  expect(await app.call("level", 2)).toMatchObject([{ value: "10" }]);
});

/** Adds headers to everything that the server sends. */
function addHeaders(context, headers) {
  return context.route("**/week3/**", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), ...headers } });
  });
}

const MANUAL = readFileSync(new URL("../../docs/links.md", import.meta.url), "utf8");
const [, POLICY] = MANUAL.match(/Content-Security-Policy: (.*)/);

test("it runs under the documented Content-Security-Policy", async ({ app, page, context }) => {
  await addHeaders(context, { "content-security-policy": POLICY });
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) => reportError(event.effectiveDirective)),
  );
  await app.open("#problem=custom");
  expect((await app.call("solve", { problem: "permanent", text: "1 2\n3 4" })).value).toBe("10");
  await app.button("Share").click();
  await downloaded(app.button(/trees\.png/));
});

for (const [allowed, forbidden, cure] of [
  ["'wasm-unsafe-eval'", "", "'wasm-unsafe-eval'"],
  ["style-src 'unsafe-inline'", "style-src 'self'", "style-src 'unsafe-inline'"],
  ["connect-src 'self'", "connect-src 'none'", "connect-src 'self'"],
  ["worker-src 'self' blob:", "worker-src 'none'", "worker-src 'self' blob:"],
]) {
  test(`a policy without ${allowed} is named, with its cure`, async ({ page, context }) => {
    await addHeaders(context, { "content-security-policy": POLICY.replace(allowed, forbidden) });
    await page.goto("#problem=tsp&view=up");
    await expect(appOn(page).alert).toContainText(new RegExp(`Content-Security-Policy.*${cure}`));
  });
}

/** The app at this address, in a frame that may run scripts and has no origin. */
async function sandboxed(page, address) {
  await page.goto("embed.html");
  await page.setContent(`<iframe sandbox="allow-scripts" width="1200" height="700" src="${address}"></iframe>`);
  return appOn(page.frameLocator("iframe"));
}

test("in a sandbox it names the cure, and the single file runs", async ({ page }) => {
  const bundle = await sandboxed(page, "index.html");
  await expect(bundle.alert).toContainText("allow-same-origin");
  const singleFile = await sandboxed(page, "sublists.html#problem=tsp");
  await expect(singleFile.tips(1)).toHaveCount(5);
});

test("in a sandbox it runs if the server allows any origin", async ({ page, context }) => {
  await addHeaders(context, { "access-control-allow-origin": "*" });
  const app = await sandboxed(page, "index.html#problem=tsp");
  await expect(app.tips(1)).toHaveCount(5);
});
