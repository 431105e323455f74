import { csvParseRows } from "d3";
import { readFileSync } from "node:fs";
import { scenario, withEach } from "../support/scenarios.ts";
import {
  AT_LIGHTER_LOAD,
  button,
  downloaded,
  expect,
  field,
  goToTab,
  hashOf,
  settled,
  test,
} from "./app.ts";

const NAMES = ["<b>x</b>", "=1+1", 'Dişli, "büyük"'];
const hostile = withEach(scenario(0.5, [2, 2, 2]), (_, i) => ({ name: NAMES[i] }));

test("exports stand alone on a light ground, and hostile names stay text in each", async ({
  page,
  open,
  context,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open({}, hostile);
  await expect(page.locator("main b")).toHaveCount(0);
  await button(page, "Export").click();
  const save = (name) => downloaded(page, button(page, name));

  const viewer = await context.newPage();
  await viewer.goto(
    `data:image/svg+xml;base64,${(await save("Optimal policy as SVG")).toString("base64")}`,
  );
  await expect(viewer.locator("parsererror, b, script, [class]")).toHaveCount(0);
  for (const text of [...NAMES, "ρ = 0.5", /error\s?estimate/])
    await expect(viewer.locator("svg")).toContainText(text);
  await expect(viewer.getByText("Base stock", { exact: true })).toHaveAttribute(
    "fill",
    "rgb(27, 34, 48)",
  );

  const png = await save("Optimal policy as PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 2000]).toEqual(["PNG", true]);
  const rows = csvParseRows(String(await save("Measures by item as CSV")));
  expect(rows.map(([name]) => name).slice(1)).toEqual([NAMES[0], "'=1+1", NAMES[2]]);
  expect(rows[0]).toContain("Relative error estimate");
  expect(String(await save("Measures by item as LaTeX"))).toContain(
    "\\textless{}b\\textgreater{}x",
  );
});

for (const view of [
  { horizon: 9 },
  { tab: "compare" },
  { tab: "compare", compare: "sweep" },
  { tab: "compare", compare: "paint" },
  { tab: "plan" },
  { tab: "plan", plan: "cost" },
  { tab: "simulate" },
  { tab: "thesis", thesis: "tables", table: "5.4" },
]) {
  test(`everything on ${hashOf(view)} exports, with its accuracy`, async ({ page, open }) => {
    await open(view, scenario(0.6, [3, 3]));
    await button(page, "Export").click();
    await expect(button(page, / as /).first()).toBeVisible();
    for (const trigger of await button(page, / as (SVG|CSV|LaTeX)/).all()) {
      const text = String(await downloaded(page, trigger)).replace(/<\/text><text[^>]*>/g, " ");
      expect(text).toMatch(/error\s+estimate|half-width|intervals|to\s+within/i);
      expect(text).not.toMatch(/NaN|undefined|var\(--/);
      // Chromium drops downloads that come faster than ten a second.
      await page.waitForTimeout(150);
    }
  });
}

test("a saved file opens again, and so does a link of version 1", async ({ page, open, host }) => {
  await open({ horizon: 7 }, scenario(0.8, [9, 0]));
  await button(page, "Share").click();
  const buffer = await downloaded(page, button(page, "Save file"));
  await page.goto(host.address + readFileSync("test/fixtures/v1/link.txt", "utf8").trim());
  await expect(button(page, "Clear 2 cells")).toBeAttached();
  await open();
  await page
    .getByLabel("Open file…")
    .setInputFiles({ name: "saved.json", mimeType: "application/json", buffer });
  await expect(field(page, "Base stock 2")).toHaveValue("0");
  await expect(field(page, "Horizon")).toHaveValue("7");
});

async function keep(page, name) {
  await field(page, "Scenario name").fill(name);
  await button(page, "Keep").click();
}

test("two tabs keep each other's scenarios, beside a damaged entry", async ({
  page,
  open,
  context,
  host,
}) => {
  await open({}, scenario(0.8, [9, 9]));
  await page.evaluate(() => {
    localStorage.setItem("switchcurve:scenario:1", "{broken");
    localStorage.setItem("switchcurve:theme", "purple");
  });
  const other = await context.newPage();
  await other.goto(host.address);
  for (const tab of [page, other]) await button(tab, "Share").click();
  await keep(page, "Light");
  await keep(other, "Heavy");
  for (const tab of [page, other])
    await expect(tab.getByRole("listitem")).toHaveText([/Heavy/, /Light/, /cannot be opened/]);
  await button(other, "Open Light").click();
  await expect(other.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
});

for (const [cause, script] of [
  [
    "blocked",
    () => Object.defineProperty(window, "localStorage", { get: () => document.querySelector(":") }),
  ],
  [
    "full",
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("", "QuotaExceededError");
      }),
  ],
]) {
  test(`with storage ${cause} the app works, and says why it cannot keep a scenario`, async ({
    page,
    open,
  }) => {
    await page.addInitScript(script);
    await open();
    await button(page, "Switch between light and dark").click();
    await button(page, "Share").click();
    await keep(page, "Mine");
    await expect(page.getByRole("alert")).toContainText(`storage is ${cause}`);
    await expect(field(page, "Scenario name")).toHaveValue("Mine");
  });
}

test("an embed shows one view and the chosen controls, in a frame", async ({
  page,
  open,
  context,
}) => {
  await open();
  await button(page, "Share").click();
  await page.getByText("Embed this view").click();
  await page.getByRole("checkbox", { name: "Horizon" }).uncheck();
  const lecture = await context.newPage();
  await lecture.setContent(await field(page, "HTML").inputValue());
  const frame = lecture.frameLocator("iframe");
  await field(frame, "Load ρ").fill("0.8");
  await expect(frame.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
  await expect(frame.getByRole("slider")).toHaveCount(1);
  await expect(frame.getByRole("navigation")).toHaveCount(0);
});

test("presenter mode enlarges the type on the map", async ({ page, open }) => {
  await open();
  const height = async () => (await page.locator(".map .axis-title").first().boundingBox()).height;
  const before = await height();
  await button(page, "Presenter mode").click();
  await expect.poll(height).toBeGreaterThan(1.15 * before);
});

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const controlled = (page) =>
    expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
      .toBe("activated");

  test("after one visit every tab works offline", async ({ page, open, host }) => {
    await open();
    await controlled(page);
    host.rewrite = () => undefined;
    await page.context().setOffline(true);
    await page.reload();
    await expect(page.getByTestId("fill-rate")).toHaveText("90.04 %");
    await goToTab(page, "Learn");
    await page.getByRole("link", { name: "One machine, two shelves" }).click();
    await expect(page.locator(".katex").first()).toBeVisible();
  });

  test("another page under the app's path is left to the host", async ({ page, open, host }) => {
    await open();
    await controlled(page);
    host.pages["notes.html"] = "<h1>Lecture notes</h1>";
    await page.goto(`${host.address}notes.html`);
    await expect(page.getByRole("heading")).toHaveText("Lecture notes");
  });

  test("an update reloads only the tab that asks, and all work is kept", async ({
    page,
    open,
    host,
    context,
  }) => {
    await open();
    await controlled(page);
    const other = await context.newPage();
    await other.goto(host.address);
    await button(other, "Table, import…").click();
    await field(other, "Table to import").fill("name,demand\nBolt,");
    // The page registers its service worker two seconds after it loads.
    await other.waitForTimeout(2500);
    await field(page, "Load ρ").fill("0.8");
    const changes = {
      "index.html": ["<body>", '<body data-new="yes">'],
      "sw.js": [/(url:"index.html",revision:")/, "$1new"],
    };
    host.rewrite = (name, content) =>
      name in changes ? String(content).replace(...changes[name]) : content;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(page, "Update").click();
    await expect(page.locator("body")).toHaveAttribute("data-new", "yes");
    await settled(page);
    await expect(page.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
    await expect(other.getByText("updated in another tab")).toBeAttached();
    await expect(field(other, "Table to import")).toHaveValue("name,demand\nBolt,");
  });
});

test("an export says what it leaves out: a family's slice and error, and a shop's other items", async ({
  page,
  open,
}) => {
  const words = async (name) =>
    String(await downloaded(page, button(page, name))).replace(/<\/text><text[^>]*>/g, " ");
  await open({ family: "load", familyValues: [0.4, 0.5], depth: 1 }, scenario(0.5, [2, 2, 2]));
  await button(page, "Export").click();
  expect(await words(/curves by load as SVG/)).toMatch(
    /slice with 1 order of Item 3\. Largest error estimate \d/,
  );
  const [headings, first] = csvParseRows(await words(/curves by load as CSV/));
  expect([headings.slice(4, 6), first[4]]).toEqual([["orders of Item 3", "error estimate"], "1"]);
  await page.keyboard.press("Escape");

  await open({ tab: "simulate" }, scenario(0.5, Array(10).fill(9)));
  await expect(page.getByRole("note")).toContainText(/Optimal.* cannot run on this scenario/);
  await expect(page.locator(".shop").first()).toContainText("Only the first 6 of 10 items");
  await expect(page.locator(".shops")).toContainText(/(\d+) of \1 met so far/);
  await button(page, "Export").click();
  expect(await words(/shelves as SVG/)).toContain("intervals. Only the first 6 of 10 items");
});

test("a field takes a ratio and a time with a colon, and says how it read the time", async ({
  page,
  open,
}) => {
  await open({}, scenario(0.6, [3, 3]));
  await field(page, "Demand ratio").fill("3:1");
  await field(page, "Demand ratio").press("Enter");
  await expect(field(page, "Demand ratio")).toHaveValue("3");
  await page.getByText("Machine", { exact: true }).click();
  const time = field(page, "Set-up time");
  await time.clear();
  await time.pressSequentially("0:30");
  await time.press("Enter");
  await expect(time).toHaveValue("0.5");
  await expect(time).toHaveAccessibleDescription(/30 minutes if your rates are per hour/);
  await time.fill("0.4");
  await expect(time).toHaveAccessibleDescription("");
});
