// Playwright cannot drive Debian's WebKit, so this speaks WebDriver to it.
import { spawn } from "node:child_process";
import { SUM_SCRIPT, expect, test } from "../fixtures.mjs";

const PORT = Number(process.env.SUBLISTS_PORT || 8137) + 1;
const DRIVER = `http://127.0.0.1:${PORT}`;

/** WebDriver's code for the right arrow key. */
const ARROW_RIGHT = "\uE014";

/** The driver leads a process group of its own, so that Xvfb and the browser can be ended with it. */
function startDriver() {
  const screen = ["--auto-servernum", "--server-args=-screen 0 1400x900x24"];
  return spawn("xvfb-run", [...screen, "WebKitWebDriver", `--port=${PORT}`], { detached: true, stdio: "ignore" });
}

async function isDriverReady() {
  try {
    const response = await fetch(`${DRIVER}/status`);
    return response.ok;
  } catch {
    return false;
  }
}

async function post(path, body) {
  const response = await fetch(DRIVER + path, { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** Opens a browser window, and gives the ways to drive it. */
async function newSession() {
  const { sessionId } = await post("/session", { capabilities: {} });
  const path = `/session/${sessionId}`;
  return {
    goto(url) {
      return post(`${path}/url`, { url });
    },
    evaluate(action, ...args) {
      return post(`${path}/execute/sync`, { script: `return (${action})(...arguments)`, args });
    },
    call(member, argument) {
      return this.evaluate((member, argument) => window.sublists[member](argument), member, argument);
    },
    press(key) {
      const actions = [
        { type: "keyDown", value: key },
        { type: "keyUp", value: key },
      ];
      return post(`${path}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    async screenshot() {
      const response = await fetch(`${DRIVER}${path}/screenshot`);
      const { value } = await response.json();
      return Buffer.from(value, "base64");
    },
  };
}

/** Runs in the page. */
function decorationsOfMarkedParts() {
  const parts = [...document.querySelectorAll(".part")];
  return parts.map((part) => getComputedStyle(part).textDecorationLine);
}

test("WebKit steps, solves, exports and underlines the marked clause", async ({ baseURL }, info) => {
  const driver = startDriver();
  try {
    await expect.poll(isDriverReady).toBe(true);
    const session = await newSession();
    await session.goto(`${baseURL}#level=2&view=up`);
    await session.evaluate(() => window.sublists.ready);

    const stepAndLook = async () => {
      await session.press(ARROW_RIGHT);
      return session.evaluate(decorationsOfMarkedParts);
    };
    await expect.poll(stepAndLook).toContain("underline");
    await info.attach("WebKit", { body: await session.screenshot(), contentType: "image/png" });

    const assigned = await session.call("solve", { problem: "assignment", text: "9 1\n2 9" });
    expect(assigned).toEqual({ value: "3", witness: [1, 0], notes: [] });
    const scripted = await session.call("solve", { problem: "custom", xs: "1 2 3", script: SUM_SCRIPT });
    expect(scripted.value).toBe("12");
    expect(await session.call("figure", { panel: "up", format: "svg" })).toContain("<text");
  } finally {
    // A negative id names the whole process group.
    process.kill(-driver.pid);
  }
});
