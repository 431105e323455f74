/** The production build, on a plain static host under a sub-path, and ways to drive it. */
import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { solve } from "../../dist/engine/index.js";
import { scenario } from "../support/scenarios.ts";

const FOLDER = "/courses/switchcurve/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

export const test = base.extend({
  /** `host.rewrite(name, text)` may change a file as it is served, or return undefined to withhold it. `host.pages` adds files by name. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = { address: "", pages: {}, rewrite: (name, content) => content };
    const server = createServer((request, response) => {
      const name = request.url.split("?")[0].replace(FOLDER, "") || "index.html";
      try {
        const content = host.rewrite(
          name,
          name.startsWith("/") ? undefined : (host.pages[name] ?? readFileSync(`dist/app/${name}`)),
        );
        response
          .writeHead(content ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" })
          .end(content);
      } catch {
        response.writeHead(404).end();
      }
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    host.address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    await use(host);
    server.closeAllConnections();
    server.close();
  },

  /** Opens a view. Any uncaught error, breach of the security policy or foreign request fails the test. */
  open: async ({ page, host }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) =>
        /Content Security Policy|Error: </.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      "request",
      (request) =>
        request.url().includes(new URL(host.address).origin) || faults.push(request.url()),
    );
    await use(async (view = {}, scenario = undefined) => {
      await page.goto(host.address + hashOf(view, scenario));
      await settled(page);
    });
    expect(faults).toEqual([]);
  },
});

export { expect };

/** What the page should show for the default scenario at a load of 0.8. */
export const AT_LIGHTER_LOAD = `${(100 * solve(scenario(0.8, [9, 9])).fillRate).toFixed(2)} %`;

export function hashOf(view, scenario) {
  const settings = Object.entries(view).map(([key, value]) => [
    key,
    typeof value === "string" ? value : JSON.stringify(value),
  ]);
  if (scenario) settings.push(["s", Buffer.from(JSON.stringify(scenario)).toString("base64url")]);
  return `#${new URLSearchParams(settings)}`;
}

/** One task's answer can start the next, so the page must be quiet twice running. */
export async function settled(page) {
  await expect(page.locator("[data-status], .empty h2").first()).toBeAttached();
  for (let quiet = 0; quiet < 2; quiet++) {
    await expect(page.locator("[data-status=working]")).toHaveCount(0);
    await page.waitForTimeout(60);
  }
}

export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) =>
  page.getByRole("button", { name, exact: typeof name === "string" });
export const goToTab = (page, name) =>
  page.getByRole("navigation", { name: "Views" }).getByText(name).click();

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path());
}

/** Where a state is on a map with this window. */
export async function spot(map, window, [x, y]) {
  const box = await map.locator(".surface").boundingBox();
  const cell = box.width / (window + 1);
  return [box.x + (x + 0.5) * cell, box.y + box.height - (y + 0.5) * cell];
}

/** Lets a test hold back the jobs that the page sends to its workers, and counts them by name. */
export async function watchJobs(page) {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    window.jobs = {
      sent: [],
      holding: [],
      release() {
        this.holding = [];
        for (const send of held.splice(0)) send();
      },
    };
    Worker.prototype.postMessage = function (message, ...rest) {
      const name = message.argumentList[0].value;
      const send = () => post.call(this, message, ...rest);
      window.jobs.sent.push(name);
      if (window.jobs.holding.includes(name)) held.push(send);
      else send();
    };
  });
  return {
    hold: (...names) => page.evaluate((names) => (window.jobs.holding = names), names),
    release: () => page.evaluate(() => window.jobs.release()),
    sent: () => page.evaluate(() => window.jobs.sent),
  };
}
