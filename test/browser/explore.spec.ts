import { LIMITS } from "../../src/engine/common/limits.ts";
import { scenario } from "../support/scenarios.ts";
import {
  AT_LIGHTER_LOAD,
  button,
  expect,
  field,
  goToTab,
  hashOf,
  settled,
  spot,
  test,
  watchJobs,
} from "./app.ts";

const fillRate = (page) => page.getByTestId("fill-rate");
const inspector = (page) => page.getByRole("region", { name: "Picked state" });

test("opens on 90.04 % and the crossing curves, whole and under a strict policy", async ({
  page,
  open,
}) => {
  await open();
  await expect(fillRate(page)).toHaveText("90.04 %");
  await expect(page.locator(".map :is(.curve-A, .curve-B)")).toHaveCount(2);
  await expect(page.locator(".curve-name")).toContainText(["A", "B"]);
  await expect(page.locator(".hero .legend")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("meta[http-equiv]")).toHaveAttribute(
    "content",
    /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/,
  );
  await expect(page.locator("main [role=status]")).toHaveText("The fill rate is 90.04 %.");
});

test("the map follows a slider while it is held", async ({ page, open }) => {
  await open();
  const { x, y, width } = await field(page, "Load ρ slider").boundingBox();
  await page.mouse.move(x + 0.88 * width, y + 10);
  await page.mouse.down();
  const seen = new Set([await page.locator(".map .curve-B").getAttribute("d")]);
  for (const share of [0.8, 0.6, 0.4]) {
    await page.mouse.move(x + share * width, y + 10);
    await expect
      .poll(async () => seen.has(await page.locator(".map .curve-B").getAttribute("d")))
      .toBe(false);
    await settled(page);
    seen.add(await page.locator(".map .curve-B").getAttribute("d"));
  }
});

test("bad input names its cause beside the field, and the text and the map stay", async ({
  page,
  open,
}) => {
  await open();
  const cases = [
    ["Load ρ", "1.2", /Demand outruns the machine/],
    ["Load ρ", "", /empty/],
    ["Load ρ", "NaN", /not a number/],
    ["Load ρ", "1e400", /too large/],
    ["Demand ratio", "-2", /zero or more/],
    ["Base stock", "8.5", /Base stock must be a whole number from 0 to 500/],
    ["Horizon", "2001", /1 to 2,000/],
  ];
  for (const [label, text, message] of cases) {
    await field(page, label).fill(text);
    await field(page, label).blur();
    await expect(field(page, label)).toHaveAccessibleDescription(message);
    await expect(field(page, label)).toHaveValue(text);
    await expect(fillRate(page)).toHaveText("90.04 %");
  }
  for (const [text, answer] of [
    ["0,8", AT_LIGHTER_LOAD],
    ["90%", "90.04 %"],
    ["4/5", AT_LIGHTER_LOAD],
    [" .9 ", "90.04 %"],
  ]) {
    await field(page, "Load ρ").fill(text);
    await expect(fillRate(page)).toHaveText(answer);
  }
});

test("a broken link says so, and the last good map stays", async ({ page, open, host }) => {
  await open({}, scenario(0.8, [9, 9]));
  await page.goto(host.address + hashOf({ v: 1 }, scenario(0.5, [2, 2])).slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(fillRate(page)).toHaveText(AT_LIGHTER_LOAD);
});

test("reload, Back, undo and the copied link restore the scenario and the view", async ({
  page,
  open,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await field(page, "Load ρ").fill("0.8");
  await page.getByRole("radio", { name: "Time spent" }).check();
  await expect(page).toHaveURL(/layer=time/);
  await page.reload();
  await expect(fillRate(page)).toHaveText(AT_LIGHTER_LOAD);
  await expect(page.getByRole("img", { name: /% of the time, log scale/ })).toBeVisible();
  await page.goBack();
  await expect(fillRate(page)).toHaveText("90.04 %");
  await field(page, "Base stock").fill("4");
  await button(page, "Undo").click();
  await expect(field(page, "Base stock")).toHaveValue("9");
  await button(page, "Redo").click();
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(field(other, "Base stock")).toHaveValue("4");
});

test("pointer and arrow keys pick a state, on either kind of axes", async ({ page, open }) => {
  await open();
  await page.mouse.click(...(await spot(page.locator(".hero"), 28, [14, 6])));
  await expect(inspector(page)).toContainText(
    "Item 1 is 5 short and Item 2 has 3 left. Make Item 2.",
  );
  await page.keyboard.press("ArrowDown");
  await expect(inspector(page)).toContainText(/Orders \(14, 5\).*Make Item 1\./);
  await field(page, "Axes").selectOption("stock");
  await page.getByRole("application").press("ArrowRight");
  await expect(inspector(page)).toContainText("Orders (13, 5)");
});

test("the horizon steps and plays, and pinned curves stay behind", async ({ page, open }) => {
  await open();
  await button(page, "One period more").click();
  await button(page, "One period more").click();
  await expect(
    page.getByRole("figure", { name: "Optimal policy with 2 periods to go" }),
  ).toBeVisible();
  await expect(page.getByRole("figure", { name: "Cost of one more period" })).toBeVisible();
  await button(page, "Play the curves forming").click();
  await expect
    .poll(async () => Number(await field(page, "Horizon").inputValue()))
    .toBeGreaterThan(5);
  await field(page, "Horizon").fill("");
  await button(page, "Pin curves").click();
  await field(page, "Load ρ").fill("0.5");
  await expect(page.getByRole("img", { name: /Pinned: ρ = 0\.9/ })).toBeVisible();
  await expect(page.locator(".map .ghost")).toHaveCount(2);
});

test("a preset opens its figure's scenario", async ({ page, open }) => {
  await open();
  await button(page, "Presets…").click();
  await expect(page.locator(".map-thumbnail svg")).toHaveCount(21);
  await button(page, /Figure 3\.8/).click();
  await expect(page.getByRole("radio", { name: "By demand" })).toBeChecked();
  await expect(field(page, "Demand ratio")).toHaveValue("2");
});

test("three items are solved, sliced and compared, and a long solve can be cancelled", async ({
  page,
  open,
}) => {
  const jobs = await watchJobs(page);
  await open({}, scenario(0.75, [4, 4]));
  await button(page, "Add item").click();
  await expect(page.getByRole("row", { name: /Item 3/ })).toBeVisible();
  await page.mouse.click(...(await spot(page.locator(".slices .map").first(), 10, [5, 2])));
  await expect(inspector(page)).toContainText(/Orders \(5, .*Item 1 is 1 short/);
  await goToTab(page, "Compare");
  await expect(page.locator(".map-small svg")).toHaveCount(5);
  await goToTab(page, "Explore");
  await jobs.hold("evaluate");
  await field(page, "Load ρ").fill("0.6");
  await button(page, "Cancel").click();
  await expect(page.getByRole("alert")).toContainText("Cancelled");
  await jobs.release();
  await field(page, "Base stock").fill(String(LIMITS.baseStockOfThree + 1));
  await expect(page.getByRole("alert")).toContainText(`base stock of ${LIMITS.baseStockOfThree}`);
});

test("a worker that will not load shows a message, and Retry replaces it", async ({
  page,
  open,
  host,
}) => {
  host.rewrite = (name, content) => (name.includes("/worker-") ? undefined : content);
  await open();
  await expect(page.getByRole("alert")).toContainText("worker stopped");
  host.rewrite = (_, content) => content;
  await button(page, "Retry").click();
  await expect(fillRate(page)).toHaveText("90.04 %");
});

test("a worker that is killed in mid-solve is replaced", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        window.workers.push(this);
      }
    };
  });
  const jobs = await watchJobs(page);
  await open();
  await jobs.hold("evaluate");
  await field(page, "Load ρ").fill("0.8");
  await expect(button(page, "Cancel")).toBeVisible();
  await page.evaluate(() => window.workers.forEach((worker) => worker.terminate()));
  await expect(page.getByRole("alert")).toContainText("worker stopped");
  await jobs.release();
  await expect(async () => {
    if (await button(page, "Retry").isVisible()) await button(page, "Retry").click();
    await expect(page.locator(".explorer")).toHaveAttribute("data-status", "done", {
      timeout: 5000,
    });
  }).toPass();
  await expect(fillRate(page)).toHaveText(AT_LIGHTER_LOAD);
});
