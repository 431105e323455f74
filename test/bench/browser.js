import { chromium } from "@playwright/test";
import assert from "node:assert/strict";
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

const longTasks = (page) => page.evaluate(() => window.longTasks);

function reportLongTasks(tasks) {
  report(
    "  main-thread tasks over 50 ms",
    tasks.length,
    "",
    { atMost: 0 },
    tasks.map(Math.round).join(" "),
  );
}

/** Milliseconds from a click until `awaited` is on the page and no work is left. */
async function timeClick(page, locator, awaited = "main") {
  return locator.evaluate(async (element, awaited) => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    element.click();
    // Asking every frame would keep the page drawing, and take a core from the workers.
    do await new Promise((resolve) => setTimeout(resolve, 25));
    while (!document.querySelector(awaited) || document.querySelector("[data-status=working]"));
    await frame();
    return performance.now() - start;
  }, awaited);
}

/**
 * Moves the pointer along a slider at a steady pace, one move a frame. Playwright's own `move` runs
 * two scripts in the page each time, to detect drag and drop, so the events are sent directly.
 */
async function drag(page, label, shares, seconds) {
  const { x, y, width, height } = await page.getByLabel(`${label} slider`).boundingBox();
  const session = await page.context().newCDPSession(page);
  const placeOf = (share) => ({ x: x + 8 + share * (width - 16), y: y + height / 2 });
  const send = (type, share, more) =>
    session.send("Input.dispatchMouseEvent", { type, ...placeOf(share), button: "left", ...more });
  const moveTo = (share) => send("mouseMoved", share, { buttons: 1 });
  await send("mouseMoved", shares[0], { button: "none" });
  await send("mousePressed", shares[0], { buttons: 1, clickCount: 1 });
  for (let leg = 1; leg < shares.length; leg++) {
    const span = 1000 * seconds * Math.abs(shares[leg] - shares[leg - 1]);
    for (const start = performance.now(); performance.now() - start < span;) {
      await moveTo(
        shares[leg - 1] + ((shares[leg] - shares[leg - 1]) * (performance.now() - start)) / span,
      );
    }
  }
  await send("mouseReleased", shares.at(-1), { clickCount: 1 });
  await session.detach();
}

/** Each drag is one pass from `start` to a share of the track, so that no stop is in the cache. */
const SLIDERS = [
  { label: "Load ρ", symbol: "ρ", start: "0.05", to: 1 },
  { label: "Demand ratio", symbol: "λ", start: "0.1", to: 1 },
  { label: "Weight ratio", symbol: "w", start: "0.1", to: 1 },
  { label: "Base stock", symbol: "S", start: "0", to: 20 / 30 },
];
const SETUP_SLIDER = { label: "Set-up time", symbol: "set-up", start: "0.02", to: 11 / 16 };
const SECONDS_PER_TRACK = 3;
/** A track has as few as 20 stops, so the 95th percentile of one drag is little more than its worst. */
const DRAGS = 5;

/** Runs in the page. For each input, records the time until a frame shows its answer or a later one. */
function recordLatencies(symbol) {
  const shownValue = () => {
    const { scenario } = document.querySelector("[data-scenario]").dataset;
    if (symbol === "set-up") return Number(scenario.match(/set-up times of ([\d.]+)/)?.[1] ?? 0);
    const [, first, second] = scenario.match(`${symbol} = \\(?([\\d.]+)(?:, ([\\d.]+)\\))?`);
    return symbol === "λ" || symbol === "w" ? first / second : Number(first);
  };
  // A ratio is of two rounded numbers. Either tolerance is under half the gap between two stops.
  const tolerance = symbol === "ρ" ? 0.001 : 0.015;
  window.waiting = [];
  window.latencies = [];
  addEventListener("input", ({ timeStamp, target }) =>
    queueMicrotask(() => window.waiting.push({ timeStamp, value: Number(target.ariaValueText) })),
  );
  requestAnimationFrame(function look() {
    const shown = shownValue();
    const last = window.waiting.findLastIndex(
      ({ value }) => Math.abs(value - shown) <= tolerance * value,
    );
    for (const { timeStamp } of window.waiting.splice(0, last + 1))
      window.latencies.push(performance.now() - timeStamp);
    requestAnimationFrame(look);
  });
}

async function dragOnce(open, { label, symbol, start, to }, stock) {
  const page = await open(symbol === "w" ? "weights=custom" : "");
  await page.getByLabel("Base stock", { exact: true }).fill(String(stock));
  if (symbol === "set-up") {
    await page.getByLabel("Load ρ", { exact: true }).fill("0.8");
    await page.getByText("Machine", { exact: true }).click();
  }
  await page.getByLabel(label, { exact: true }).fill(start);
  await settled(page);
  await watchLongTasks(page);
  await page.evaluate(recordLatencies, symbol);
  await drag(page, label, [0, to], SECONDS_PER_TRACK);
  await settled(page);
  await page.waitForFunction(() => window.waiting.length === 0);
  const seen = {
    latencies: await page.evaluate(() => window.latencies),
    tasks: await longTasks(page),
  };
  await page.close();
  return seen;
}

async function benchDrag(open, slider, stock) {
  const drags = [];
  while (drags.length < DRAGS) drags.push(await dragOnce(open, slider, stock));
  const all = drags.flatMap(({ latencies }) => latencies);
  const [median, worst] = [0.5, 1].map((share) => Math.round(quantile(all, share)));
  const each = drags.map(({ latencies }) => Math.round(quantile(latencies, 0.95)));
  const { symbol } = slider;
  report(
    `input to frame, 95th percentile: ${symbol}${symbol === "S" ? " to 20" : ` at S = ${stock}`}`,
    quantile(all, 0.95),
    "ms",
    { atMost: slider === SETUP_SLIDER ? 100 : 33 },
    `median ${median}, worst ${worst}, of ${all.length} inputs; drag by drag ${each.join(", ")}`,
  );
  reportLongTasks(drags.flatMap(({ tasks }) => tasks));
}

async function benchPlan(open) {
  const times = [];
  for (let visit = 0; visit < 3; visit++) {
    const page = await open();
    const tab = page.getByRole("navigation", { name: "Views" }).getByText("Plan");
    times.push(await timeClick(page, tab, ".medium-chart"));
    await page.close();
  }
  const detail = `median of first visits: ${times.map(Math.round).join(", ")}`;
  report("the default Plan tab, complete", quantile(times, 0.5), "ms", { atMost: 1000 }, detail);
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
    { atMost: 220 },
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
      reportLongTasks(await longTasks(page));
    }
    await page.close();
  }
}

async function benchTestBed(open) {
  const page = await open('tab=compare&policies=["fcfs","lq","h1","h2","h2m"]');
  await watchLongTasks(page);
  const time = await timeClick(page, page.getByRole("radio", { name: "Test bed" }), ".strip-dots");
  // The usual family is 200 two-item systems at loads from 0.5 to 0.95.
  const dots = await page
    .locator(".strip-dots")
    .evaluateAll((strips) => strips.map((strip) => strip.getAttribute("d").match(/M/g).length));
  assert.deepEqual(dots, [200, 200, 200, 200, 200]);
  report("five rules and the optimum on 200 systems", time / 1000, "s", { atMost: 10 });
  reportLongTasks(await longTasks(page));
  await page.close();
}

export const benchApp = () =>
  inBrowser(async (open) => {
    await benchFirstLoad(open);
    for (const slider of SLIDERS)
      for (const stock of slider.symbol === "S" ? [9] : [9, 20])
        await benchDrag(open, slider, stock);
    await benchPlan(open);
    await benchCompare(open);
    await benchTestBed(open);
  });

/** Five minutes of dragging and switching tabs. The first minute fills the cache and is not counted. */
export const soak = () =>
  inBrowser(async (open) => {
    const page = await open();
    const session = await page.context().newCDPSession(page);
    const minutes = [];
    // Counted whenever one starts, so that a worker that outlives its replacement is seen.
    let mostWorkers = 0;
    page.on("worker", () => (mostWorkers = Math.max(mostWorkers, page.workers().length)));
    for (let round = 0, start = Date.now(); minutes.length < 5; round++) {
      for (const tab of ["Compare", "Plan", "Simulate", "Learn", "Thesis", "Explore"]) {
        await page.getByRole("navigation", { name: "Views" }).getByText(tab).click();
        if (tab === "Learn" || tab === "Thesis") await page.waitForTimeout(500);
        else await drag(page, "Load ρ", [0.9, 0.3, 0.95], 1);
      }
      await page.getByLabel("Base stock", { exact: true }).fill(String(4 + (round % 9)));
      if (Date.now() - start < 60_000 * (minutes.length + 1)) continue;
      await settled(page);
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
      "most workers alive at once",
      mostWorkers,
      "",
      { atMost: 2 + (await page.evaluate(() => Math.min(6, navigator.hardwareConcurrency))) },
      "the pool, Simulate's own, and one that is being ended",
    );
  });

export function benchSetupDrag() {
  return inBrowser((open) => benchDrag(open, SETUP_SLIDER, 10));
}
