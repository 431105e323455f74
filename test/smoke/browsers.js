/**
 * The machine's own Firefox and WebKitGTK, each with the same few ways to drive it. Playwright's builds
 * of them are patched, and are not what people run.
 */
import { expect } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { launch } from "puppeteer-core";

function findProgram(names, packages) {
  const path = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on the PATH. On Debian, install ${packages}.`);
  return path;
}

/** Through WebDriver BiDi. */
export async function startFirefox() {
  const executablePath = findProgram(["firefox", "firefox-esr"], "firefox-esr");
  const browser = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (xpath) => page.locator(`xpath/${xpath}`).click(),
    screenshot: () => page.screenshot(),
    pdf: () => page.pdf({ format: "A4" }),
    close: () => browser.close(),
  };
}

/** Through plain WebDriver, on a display of its own. */
export async function startWebKit() {
  const program = findProgram(["WebKitWebDriver"], "webkit2gtk-driver");
  const display = findProgram(["xvfb-run"], "xvfb, xauth and dbus-x11");
  const port = await freePort();
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(display, ["-a", "-s", "-screen 0 1400x900x24", program, `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const stop = () => process.kill(-driver.pid);
  process.once("exit", stop);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }
  await expect(() => send("GET", "/status")).toPass({ timeout: 60_000 });
  const { sessionId } = await send("POST", "/session", {
    capabilities: { alwaysMatch: { timeouts: { implicit: 60_000 } } },
  });
  const session = `/session/${sessionId}`;
  await send("POST", `${session}/window/rect`, { width: 1366, height: 806 });
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (script, argument = null) =>
      send("POST", `${session}/execute/sync`, {
        script: `return (${script})(...arguments)`,
        args: [argument],
      }),
    async click(value) {
      const element = await send("POST", `${session}/element`, { using: "xpath", value });
      await send("POST", `${session}/element/${Object.values(element)[0]}/click`, {});
    },
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    async close() {
      await send("DELETE", session);
      process.off("exit", stop);
      stop();
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
