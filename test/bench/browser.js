import { chromium } from "@playwright/test";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { launchOptions } from "../browser/chromium.js";
import { quantile, report } from "./report.js";

/** Serves the build, and gives `measure` a way to open it in a fresh profile. */
async function inBrowser(measure) {
  const server = spawn(process.execPath, ["dist/cli/main.js", "--port", "0"]);
  const address = String(await once(server.stdout, "data")).match(/http\S+/)[0];
  const browser = await chromium.launch(await launchOptions());
  const open = async (hash = "", prepare = () => {}) => {
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      serviceWorkers: "block",
    });
    await prepare(page);
    await page.goto(`${address}#${hash}`);
    await settled(page);
    return page;
  };
  try {
    await measure(open);
  } finally {
    await browser.close();
    server.kill();
  }
}

const settled = (page) =>
  page.waitForFunction(
    () =>
      document.querySelector("[data-status]") && !document.querySelector("[data-status=working]"),
    null,
    { timeout: 120_000 },
  );

const watchLongTasks = (page) =>
  page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: "longtask" });
  });

async function reportLongTasks(page) {
  const tasks = await page.evaluate(() => window.longTasks);
  report(
    "  main-thread tasks over 50 ms",
    tasks.length,
    "",
    { atMost: 0 },
    tasks.map(Math.round).join(" "),
  );
}

/** Milliseconds from a click until no work is left. */
async function timeClick(page, locator) {
  return locator.evaluate(async (element) => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    element.click();
    // Asking every frame would keep the page drawing, and take a core from the workers.
    do await new Promise((resolve) => setTimeout(resolve, 25));
    while (document.querySelector("[data-status=working]"));
    await frame();
    return performance.now() - start;
  });
}

/** Moves the pointer along the load slider at a steady pace, one move a frame. */
async function drag(page, shares, seconds) {
  const { x, y, width, height } = await page.getByLabel("Load ρ slider").boundingBox();
  const moveTo = (share) => page.mouse.move(x + 8 + share * (width - 16), y + height / 2);
  await moveTo(shares[0]);
  await page.mouse.down();
  for (let leg = 1; leg < shares.length; leg++) {
    const span = 1000 * seconds * Math.abs(shares[leg] - shares[leg - 1]);
    for (const start = performance.now(); performance.now() - start < span;) {
      await moveTo(
        shares[leg - 1] + ((shares[leg] - shares[leg - 1]) * (performance.now() - start)) / span,
      );
    }
  }
  await page.mouse.up();
}

/** For each input: the time until a frame is drawn that shows its load, or a later one. */
async function benchDrag(open) {
  const page = await open();
  await page.waitForTimeout(2500);
  await watchLongTasks(page);
  await page.evaluate(() => {
    const waiting = [];
    window.latencies = [];
    addEventListener(
      "input",
      (event) => waiting.push({ at: event.timeStamp, load: 0.05 + event.target.value / 100 }),
      true,
    );
    requestAnimationFrame(function look() {
      const shown = Number(document.querySelector("[data-load]").dataset.load);
      const answered = waiting.findLastIndex(({ load }) => Math.abs(load - shown) < 1e-6);
      window.latencies.push(
        ...waiting.splice(0, answered + 1).map(({ at }) => performance.now() - at),
      );
      requestAnimationFrame(look);
    });
  });
  // Up to the top and then down to the bottom, at three seconds for the slider's length.
  await drag(page, [0.904, 1, 0], 3);
  await settled(page);
  const latencies = await page.evaluate(() => window.latencies);
  report(
    "dragging the load: input to map, 95th percentile",
    quantile(latencies, 0.95),
    "ms",
    { atMost: 50 },
    `median ${Math.round(quantile(latencies, 0.5))} ms of ${latencies.length}`,
  );
  await reportLongTasks(page);

  // A new scenario, dragged at once, has had no time to draft its maps ahead.
  await page.getByLabel("Base stock", { exact: true }).fill("10");
  await page.evaluate(() => (window.latencies.length = 0));
  await drag(page, [0, 1], 3);
  await settled(page);
  const cold = await page.evaluate(() => window.latencies);
  report(
    "  the same with nothing drafted ahead",
    quantile(cold, 0.95),
    "ms",
    {},
    `median ${Math.round(quantile(cold, 0.5))} ms of ${cold.length}`,
  );
  await page.close();
}

async function benchFirstLoad(open) {
  const scripts = new Set();
  const page = await open("", (page) =>
    page.context().on("request", (request) => scripts.add(new URL(request.url()).pathname)),
  );
  const sizes = [...scripts]
    .filter((path) => path.endsWith(".js"))
    .map((path) => gzipSync(readFileSync(`dist/app${path}`)).length);
  report(
    "JavaScript before the first map, gzipped",
    sizes.reduce((a, b) => a + b) / 1000,
    "kB",
    { atMost: 200 },
    `${sizes.length} files, the worker included`,
  );
  await page.close();
}

async function benchCompare(open) {
  const page = await open('tab=compare&policies=["fcfs"]');
  report(
    "all thirteen policies on screen",
    await timeClick(page, page.getByText("Choose all")),
    "ms",
    { atMost: 1000 },
  );
  await page.close();

  const times = [];
  for (const workers of [1, 2]) {
    const limit = (page) =>
      page.addInitScript(
        (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
        workers,
      );
    const page = await open("tab=compare&compare=sweep", limit);
    await page.getByLabel("Against", { exact: true }).selectOption("weights");
    await settled(page);
    await watchLongTasks(page);
    times.push(await timeClick(page, page.getByText("Choose all")));
    if (workers === 2) {
      report(
        "a sweep on two workers against one",
        times[0] / times[1],
        "×",
        { atLeast: 1.6 },
        times.map((time) => `${Math.round(time)} ms`).join(" against "),
      );
      await reportLongTasks(page);
    }
    await page.close();
  }
}

export const benchApp = () =>
  inBrowser(async (open) => {
    await benchFirstLoad(open);
    await benchDrag(open);
    await benchCompare(open);
  });

/** Five minutes of dragging and switching tabs. The first minute fills the cache and is not counted. */
export const soak = () =>
  inBrowser(async (open) => {
    const page = await open();
    const session = await page.context().newCDPSession(page);
    const minutes = [];
    let mostWorkers = 0;
    for (let round = 0, start = Date.now(); minutes.length < 5; round++) {
      for (const tab of ["Compare", "Plan", "Simulate", "Learn", "Tables", "Explore"]) {
        await page.getByRole("navigation", { name: "Views" }).getByText(tab).click();
        if (tab === "Learn" || tab === "Tables") await page.waitForTimeout(500);
        else await drag(page, [0.9, 0.3, 0.95], 1);
      }
      await page.getByLabel("Base stock", { exact: true }).fill(String(4 + (round % 9)));
      if (Date.now() - start < 60_000 * (minutes.length + 1)) continue;
      await settled(page);
      // A terminated worker takes a moment to go.
      await page.waitForTimeout(4000);
      mostWorkers = Math.max(mostWorkers, page.workers().length);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
      minutes.push((usedSize + backingStorageSize) / 1e6);
    }
    report(
      "memory after five minutes, against two",
      minutes[4] / minutes[1],
      "×",
      { atMost: 1.25 },
      `${minutes.map(Math.round).join(", ")} MB`,
    );
    report(
      "most workers alive at rest",
      mostWorkers,
      "",
      { atMost: await page.evaluate(() => Math.min(6, navigator.hardwareConcurrency)) },
      "the size of the pool",
    );
  });
