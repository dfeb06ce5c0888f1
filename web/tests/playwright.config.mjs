import { defineConfig } from "@playwright/test";
import { chromium } from "./browsers.mjs";

const port = process.env.SUBLISTS_PORT || "8137";
const baseURL = `http://127.0.0.1:${port}/course/week3/`;

export default defineConfig({
  testMatch: "*.spec.mjs",
  outputDir: "../../test-results",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { baseURL, launchOptions: chromium, reducedMotion: "reduce", screenshot: "only-on-failure" },
  projects: [
    { name: "page", testIgnore: "**/tests/full/**" },
    // These need Firefox, WebKit and LaTeX, which `cargo xtask test --full` installs.
    { name: "full", testDir: "full", timeout: 120_000 },
  ],
  webServer: { command: `node server.mjs ${port}`, url: baseURL, timeout: 15_000 },
});
