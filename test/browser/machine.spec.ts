/** A rate for each item, set-ups and variability, on every tab. */
import { csvParse } from "d3";
import { solve } from "../../dist/engine/index.js";
import { scenario } from "../support/scenarios.ts";
import { expectAccessible } from "./accessible.ts";
import {
  button,
  downloaded,
  expect,
  field,
  goToTab,
  settled,
  spot,
  test,
  watchJobs,
} from "./app.ts";

const PHONE = { width: 390, height: 844 };
const plain = scenario(0.6, [3, 3], { demands: 40_000 });
const withSetups = (setupTime, base = plain) => ({
  ...base,
  classes: base.classes.map((item) => ({ ...item, setupTime })),
  machine: { switching: "after-unit" },
});
const percent = ({ fillRate }) => `${(100 * fillRate).toFixed(2)} %`;

async function expectAccessibleTwice(page, where) {
  await expectAccessible(page, where);
  await page.setViewportSize(PHONE);
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page, `${where}, on a phone in the dark`);
}

test("the speed slider is folded away, holds the load, and can be swept", async ({
  page,
  open,
}) => {
  await open({ policies: ["optimal", "fcfs"] }, plain);
  await expect(field(page, "Speed ratio")).toHaveCount(0);
  await page.getByText("Rates λ and μ").click();
  await field(page, "Speed ratio").fill("3");
  await expect(field(page, "Load ρ")).toHaveValue("0.6");
  const classes = plain.classes.map((item, i) => ({ ...item, serviceRate: [2, 2 / 3][i] }));
  await expect(page.getByTestId("fill-rate")).toHaveText(percent(solve({ classes })));
  await field(page, "Production rate 2").fill("0.1");
  await expect(page.getByRole("alert")).toContainText("Demand outruns the machine");

  await goToTab(page, "Compare");
  await expect(page.getByText("This rule has no map here")).toBeVisible();
  await page.getByRole("radio", { name: "Sweep" }).check();
  await field(page, "Against").selectOption("Speed ratio");
  await settled(page);
  await button(page, /^Export: Fill rate .* speed ratio/).click();
  const rows = csvParse(String(await downloaded(page, button(page, /as CSV/))).trimStart());
  const atThree = rows.find((row) => Object.values(row)[0] === "3");
  expect(Number(atThree["First come, first served"])).toBeCloseTo(
    100 * solve({ classes, policy: "fcfs" }).fillRate,
    6,
  );
});

test("the machine's fields refuse by name, and Explore maps that machine", async ({
  page,
  open,
}) => {
  await open({}, plain);
  await page.getByText("Machine", { exact: true }).click();
  await field(page, "Set-up time").fill("-1");
  await expect(page.getByRole("alert")).toContainText("Set-up time must be");
  await field(page, "Set-up time").fill("0.5");
  await field(page, "Variability of unit times").fill("6");
  await expect(page.getByRole("alert")).toContainText("Variability of unit times must be");
  await field(page, "Variability of unit times").press("Escape");
  await field(page, "Changes item").selectOption("At any moment");
  await expect(page.getByRole("alert")).toContainText("cannot change item at any moment");
  await expect(field(page, "Changes item")).toHaveValue("after-run");

  const best = solve({ ...withSetups(0.5), policy: "best" });
  await expect(page.getByTestId("fill-rate")).toHaveText(percent(best));
  await expect(page.getByTestId("machine-note")).toHaveCount(0);
  const map = page.getByRole("application");
  for (const part of [".curve-to-1", ".curve-to-2", ".path .trail"])
    await expect(map.locator(part).first()).toBeAttached();
  await expect(map).toContainText("stay");
  await button(page, "Export").click();
  const rows = csvParse(String(await downloaded(page, button(page, /as CSV/).first())).trimStart());
  const band = rows.find(
    (row) => row["orders of Item 1"] === "2" && row["orders of Item 2"] === "2",
  );
  expect([1, 2].map((k) => band[`makes if set up for Item ${k}`])).toEqual(["Item 1", "Item 2"]);
  await page.keyboard.press("Escape");
  await expectAccessibleTwice(page, "Explore with set-ups");
  await button(page, "Back to the ideal machine").click();
  await expect(page.getByTestId("fill-rate")).toHaveText(percent(solve(plain)));
});

test("a machine that cannot be solved gets the ideal map, and a note", async ({ page, open }) => {
  await open({}, { ...plain, machine: { serviceTimeCv: 0 } });
  await expect(page.getByTestId("machine-note")).toContainText("Yours has fixed unit times");
  await expect(page.getByTestId("fill-rate")).toHaveText(percent(solve(plain)));
});

test("lost sales and order sizes are set, solved, kept in the link and acted out", async ({
  page,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open({}, plain);
  await page.getByText("Customers", { exact: true }).click();
  await field(page, "If an item is out").selectOption("They leave");
  await field(page, "Order size 1").fill("0.5");
  await expect(page.getByRole("alert")).toContainText("1");
  await field(page, "Order size 1").fill("4");
  await field(page, "Load ρ").fill("1.2");
  await settled(page);
  await page.reload();
  const classes = plain.classes.map((item, i) => ({
    ...item,
    shortage: "lost",
    orderSize: i ? 1 : 4,
  }));
  await expect(page.getByTestId("fill-rate")).toHaveText(
    percent(solve({ classes, serviceRate: 0.5 })),
  );
  await field(page, "If an item is out").selectOption("They wait");
  await expect(page.getByRole("alert")).toContainText("Demand outruns the machine");
  await goToTab(page, "Simulate");
  await expect(async () => {
    await button(page, "Step one event").click();
    await expect(page.locator(".shop").first()).toContainText(/\d of \d+ lost/, { timeout: 100 });
  }).toPass({ intervals: [0] });
  await expect(page.locator(".leaver").first()).toBeVisible();
  await expect(page.locator(".one-order").first()).toBeVisible();
});

test("the map with set-ups can be painted over", async ({ page, open }) => {
  await open({ tab: "compare", compare: "paint", window: 10 }, withSetups(0.5));
  const [x, y] = await spot(page.getByRole("application"), 10, [1, 1]);
  await page.mouse.click(x, y);
  const policy = { name: "best", painted: [[1, 1, 1]] };
  await expect(page.getByTestId("painted-fill-rate")).toHaveText(
    percent(solve({ ...withSetups(0.5), policy })),
  );
});

test("a real machine is tried for a user who has none, and an unstable rule has no fill rate", async ({
  page,
  open,
}) => {
  const busy = scenario(0.85, [7, 7], { demands: 400_000 });
  await open({ tab: "compare", compare: "machine", policies: ["optimal", "lq"] }, busy);
  await expect(page.getByTestId("verdict")).toContainText("this tries set-up times of 0.2");
  const optimum = page.getByRole("row", { name: /Ideal optimum, as a rule/ });
  await expect(optimum).toContainText(percent(solve(busy)).slice(0, -2));
  const shown = parseFloat(await optimum.getByRole("cell").first().textContent());
  const { fillRate } = solve(withSetups(0.2, busy));
  expect(Math.abs(shown - 100 * fillRate)).toBeLessThanOrEqual(0.05);
  expect(await page.getByTestId("turnover-setup").textContent()).toMatch(
    /clearly ahead of .* but by [\d.]+ “Cyclic, in runs” is\./,
  );

  await button(page, "Make it mine").click();
  await field(page, "Demands to simulate").fill("50000");
  await field(page, "Set-up time").fill("1");
  // Uneven demand adds the columns for the worst item, which an unstable rule must leave empty.
  await field(page, "Demand ratio").fill("1.5");
  await settled(page);
  const longest = page.getByRole("row", { name: /Longest queue/ });
  await expect(longest.getByRole("cell").first()).toContainText("grows without end");
  await expect(page.getByRole("row", { name: /Cyclic, in runs/ })).toContainText(/\d\.\d\d/);
  await expectAccessibleTwice(page, "On a real machine");
});

test("Plan says whose machine it is for, and the cost model keeps that machine", async ({
  page,
  open,
}) => {
  await open({ tab: "plan", planned: ["optimal"] }, withSetups(0.2));
  await expect(page.getByTestId("verdict")).toContainText("on your machine");
  await expect(page.getByRole("row", { name: /Ideal optimum, as a rule/ })).toContainText("%");
  await page.getByRole("radio", { name: "Cost model" }).check();
  await expect(page.getByTestId("machine-note")).toContainText("The cost model is for the ideal");
  await button(page, "Explore with these stocks and weights").click();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("Time in set-ups");
});

test("Simulate shows a set-up, and fits a laptop's screen", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open({ tab: "simulate" }, withSetups(0.5));
  const settingUp = page.getByRole("img", { name: /The machine is being set up for Item/ });
  await expect(async () => {
    await button(page, "Step one event").click();
    await expect(settingUp.first()).toContainText("set-up for", { timeout: 100 });
  }).toPass({ intervals: [0] });
  for (const part of await page.locator(".shop, .state-map, .plot").all())
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await expectAccessibleTwice(page, "Simulate with set-ups");
  for (const shop of await page.locator(".shop").all())
    await expect(shop).toBeInViewport({ ratio: 0.99 });
});

test("neither progress nor the notice of a cancel covers a figure or a control", async ({
  page,
  open,
}) => {
  const covered = (selector) =>
    page.locator(selector).evaluate((status) => {
      const own = status.getBoundingClientRect();
      const overlaps = ({ left, right, top, bottom }) =>
        left < own.right && right > own.left && top < own.bottom && bottom > own.top;
      return [...document.querySelectorAll("figure, button, input, select")]
        .filter((other) => !status.contains(other) && overlaps(other.getBoundingClientRect()))
        .map((other) => other.outerHTML.slice(0, 80));
    });
  const atEveryWidth = async (selector) => {
    for (const viewport of [PHONE, { width: 800, height: 600 }, { width: 1366, height: 768 }]) {
      await page.setViewportSize(viewport);
      expect(await covered(selector), `${selector} at ${viewport.width}`).toEqual([]);
    }
  };
  const jobs = await watchJobs(page);
  await open({}, plain);
  await jobs.hold("evaluate");
  await field(page, "Base stock").fill("5");
  await expect(button(page, "Cancel")).toBeVisible();
  await atEveryWidth(".progress-area");
  await button(page, "Cancel").click();
  await atEveryWidth(".stopped");
});
