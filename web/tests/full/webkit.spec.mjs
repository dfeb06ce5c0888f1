// Playwright cannot drive Debian's WebKit, so this speaks WebDriver to it.
import { spawn } from "node:child_process";
import { SUM_SCRIPT, expect, test } from "../fixtures.mjs";

const PORT = Number(process.env.SUBLISTS_PORT || 8137) + 1;

async function post(path, body) {
  const response = await fetch(`http://127.0.0.1:${PORT}${path}`, { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

test("WebKit steps, solves, exports and underlines the marked clause", async ({ baseURL }, info) => {
  const driver = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x900x24", "WebKitWebDriver", `--port=${PORT}`], { detached: true, stdio: "ignore" });
  try {
    await expect.poll(() => fetch(`http://127.0.0.1:${PORT}/status`).then(({ ok }) => ok, () => false)).toBe(true);
    const session = `/session/${(await post("/session", { capabilities: {} })).sessionId}`;
    const run = (script, ...args) => post(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });
    const call = (member, argument) => run((member, argument) => window.sublists[member](argument), member, argument);

    await post(`${session}/url`, { url: `${baseURL}#level=2&view=up` });
    await run(() => window.sublists.ready);
    const keys = ["keyDown", "keyUp"].map((type) => ({ type, value: "\uE014" }));
    const underline = async () => {
      await post(`${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions: keys }] });
      return run(() => [...document.querySelectorAll(".part")].map((part) => getComputedStyle(part).textDecorationLine));
    };
    await expect.poll(underline).toContain("underline");
    const { value: picture } = await (await fetch(`http://127.0.0.1:${PORT}${session}/screenshot`)).json();
    await info.attach("WebKit", { body: Buffer.from(picture, "base64"), contentType: "image/png" });

    expect(await call("solve", { problem: "assignment", text: "9 1\n2 9" })).toEqual({ value: "3", witness: [1, 0], notes: [] });
    expect((await call("solve", { problem: "custom", xs: "1 2 3", script: SUM_SCRIPT })).value).toBe("12");
    expect(await call("figure", { panel: "up", format: "svg" })).toContain("<text");
  } finally {
    process.kill(-driver.pid);
  }
});
