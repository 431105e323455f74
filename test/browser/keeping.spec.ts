/** Nothing that the user did is lost or half applied, and nothing unfinished passes for final. */
import { scenario } from "../support/scenarios.ts";
import {
  button,
  downloaded,
  expect,
  field,
  goToTab,
  hashOf,
  settled,
  test,
  watchJobs,
} from "./app.ts";

test("text that is refused key by key leaves the scenario as it was", async ({ page, open }) => {
  await open({ tab: "compare", policies: ["fcfs"] }, scenario(0.5, [3, 3]));
  const refuse = async (label, text) => {
    await field(page, label).selectText();
    await field(page, label).pressSequentially(text);
    await field(page, label).press("Tab");
    await expect(field(page, label)).toHaveAttribute("aria-invalid", "true");
    await expect(field(page, label)).toHaveValue(text);
    await expect(button(page, "Undo")).toBeDisabled();
  };
  await refuse("Base stock", "600");
  await expect(field(page, "Base stock slider")).toHaveValue("3");
  await page.getByText("Rates λ and μ").click();
  await refuse("Machine rate", "1,200");
  await expect(field(page, "Load ρ")).toHaveValue("0.5");
  await goToTab(page, "Plan");
  await refuse("Target fill rate", "100");
  await expect(page.getByTestId("verdict")).toContainText(/For a fill rate of 90\s%/);
});

test("a slow drag, with rests, is one step of undo", async ({ page, open }) => {
  await open({}, scenario(0.5, [3, 3]));
  const { x, y, width, height } = await field(page, "Load ρ slider").boundingBox();
  await page.mouse.move(x + 0.48 * width, y + height / 2);
  await page.mouse.down();
  for (const share of [0.3, 0.7]) {
    await page.mouse.move(x + share * width, y + height / 2);
    await page.waitForTimeout(1200);
  }
  await page.mouse.move(x + 0.2 * width, y + height / 2);
  await page.mouse.up();
  await button(page, "Undo").click();
  await expect(field(page, "Load ρ")).toHaveValue("0.5");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("renaming an item does not start its solve again", async ({ page, open }) => {
  const jobs = await watchJobs(page);
  await open({}, scenario(0.5, [3, 3]));
  await jobs.hold("evaluate");
  await field(page, "Load ρ").fill("0.6");
  await expect(button(page, "Cancel")).toBeVisible();
  const sent = await jobs.sent();
  await field(page, "Name 1").pressSequentially("Bolt");
  await expect(button(page, "Cancel")).toBeVisible({ timeout: 500 });
  expect(await jobs.sent()).toEqual(sent);
  await jobs.release();
  await settled(page);
  await expect(page.getByRole("region", { name: "Picked state" })).toContainText("Bolt");
});

test("the frontier and the plane are marked until they are complete", async ({ page, open }) => {
  const jobs = await watchJobs(page);
  await open({ tab: "plan", planned: [] }, scenario(0.6, [3, 3]));
  const opacities = () =>
    page
      .locator(".medium-chart > :not(.figure-head):not(.legend, .hint)")
      .evaluateAll((charts) => charts.map((chart) => Number(getComputedStyle(chart).opacity)));
  await jobs.hold("survey");
  await field(page, "Load ρ").fill("0.7");
  await expect(page.locator(".plans")).toHaveAttribute("data-status", "done");
  await expect.poll(async () => (await opacities()).map((one) => one < 0.7)).toEqual([true, true]);
  await jobs.release();
  await expect.poll(opacities).toEqual([1, 1]);
});

test("a paused simulation keeps its run, pause and speed across tabs", async ({ page, open }) => {
  await open({ tab: "simulate" }, scenario(0.5, [3, 3]));
  const demands = page.getByTestId("demands");
  await field(page, "Speed").selectOption("100");
  await expect(demands).toHaveText(/\d\d demands/);
  await button(page, "Pause").click();
  await settled(page);
  const paused = await demands.textContent();
  await goToTab(page, "Explore");
  await goToTab(page, "Simulate");
  await expect(demands).toHaveText(paused);
  await expect(button(page, "Play")).toBeVisible();
  await expect(field(page, "Speed")).toHaveValue("100");
  for (let k = 0; k < 4; k++) await button(page, "Step one event").click();
  await expect
    .poll(async () => parseInt(await demands.textContent()))
    .toBeGreaterThan(parseInt(paused));
});

test("a run that is too short says so on screen and in each export", async ({ page, open }) => {
  const short = scenario(0.99, [9, 9, 9, 9], { demands: 2000 });
  await open({ tab: "compare", compare: "sweep", policies: ["lq"] }, short);
  const [warning] = (await page.getByTestId("warnings").locator("p").allTextContents()).map(
    (line) => line.slice(0, 20),
  );
  expect(warning).toMatch(/Too short/);
  await button(page, "Export").click();
  for (const format of [/ as SVG/, / as CSV/]) {
    const text = String(await downloaded(page, button(page, format)));
    expect(text.replace(/<\/text><text[^>]*>/g, " ")).toContain(warning);
  }
});

test("if a worker cannot load the planner it says so, and Retry plans", async ({
  page,
  open,
  host,
}) => {
  await open({}, scenario(0.5, [3, 3]));
  host.rewrite = (name, content) => (/jobs-/.test(name) ? undefined : content);
  await goToTab(page, "Plan");
  await expect(page.getByRole("alert")).toContainText("worker stopped");
  host.rewrite = (_, content) => content;
  await button(page, "Retry").click();
  await expect(page.getByTestId("verdict")).toContainText("For a fill rate of 90");
});

test("a long search shows its best plan so far, clear of the progress bar", async ({
  page,
  host,
}) => {
  const heavy = scenario(0.95, [5, 5, 5], { demand: [5, 3, 1], goal: { targetFillRate: 0.95 } });
  await page.goto(host.address + hashOf({ tab: "plan" }, heavy));
  await expect(page.getByTestId("verdict")).toContainText(/Best so far: stock \d+ of Item 1/);
  const [bar, main] = [
    await button(page, "Cancel").boundingBox(),
    await page.locator("main").boundingBox(),
  ];
  expect(bar.y + bar.height).toBeLessThanOrEqual(main.y);
  await button(page, "Cancel").click();
  await expect(page.getByRole("alert")).toContainText("What is shown is incomplete");
  await expect(page.getByTestId("verdict")).toContainText("Not finished. Best so far");
  await expect(page.locator("main")).not.toContainText(/Searching…|so far…/);
  await page
    .getByRole("row", { name: /Not finished/ })
    .getByRole("button")
    .first()
    .click();
  await expect(page.getByText("from a search that did not finish")).toBeVisible();
});

test("a term opens its definition, and closes on Escape or a second press", async ({
  page,
  open,
}) => {
  await open({}, scenario(0.5, [3, 3]));
  const [term, definition] = [button(page, "Load ρ"), page.getByRole("dialog", { name: "load" })];
  for (const close of [() => page.keyboard.press("Escape"), () => term.click()]) {
    await term.click();
    await expect(definition).toContainText("share of the time that the machine spends making");
    await close();
    await expect(definition).toHaveCount(0);
    await expect(term).toBeFocused();
  }
});

test("with WebAssembly switched off, the tabs that solve say so", async ({ page, open, host }) => {
  host.rewrite = (name, content) =>
    name.includes("/worker-") ? `delete self.WebAssembly;${content}` : content;
  for (const tab of ["explore", "compare", "plan", "simulate", "thesis"]) {
    await open({ tab });
    await expect(page.getByText(/needs WebAssembly/).first()).toBeVisible();
  }
});

test("a target and a budget are each kept while the other is the goal", async ({ page, open }) => {
  const goal = { targetFillRate: 0.95, minimize: "holding" };
  await open({ tab: "plan", planned: [] }, scenario(0.5, [3, 3], { goal }));
  await field(page, "Goal").selectOption("budget");
  await field(page, "Budget").fill("4");
  await field(page, "Goal").selectOption("target");
  await expect(field(page, "Target fill rate")).toHaveValue("95");
  await expect(page.getByLabel("with the least")).toHaveValue("holding");
  await field(page, "Goal").selectOption("budget");
  await expect(field(page, "Budget")).toHaveValue("4");
});

test("a painting stays through a preset, or waits for a scenario that it fits", async ({
  page,
  open,
}) => {
  const policy = { name: "lq", painted: [[2, 1, 2]] };
  await open({ tab: "compare", compare: "paint" }, scenario(0.5, [3, 3], { policy }));
  const preset = async (title) => {
    await button(page, "Presets…").click();
    await button(page, title).click();
  };
  await preset(/Light load/);
  await expect(field(page, "Load ρ")).toHaveValue("0.4");
  await expect(button(page, "Clear 1 cell")).toBeEnabled();
  await button(page, "Add item").click();
  await preset(/Moderate load/);
  await expect(async () => {
    const [, text] = /[#&]s=([^&]+)/.exec(page.url());
    expect(JSON.parse(Buffer.from(text, "base64url")).policy).toBeUndefined();
    expect(JSON.parse(Buffer.from(text, "base64url")).classes).toHaveLength(2);
  }).toPass();
  await page.reload();
  await button(page, "Bring back a painting of 1 cell").click();
  await expect(button(page, "Clear 1 cell")).toBeEnabled();
});

test("all that is kept leaves in one file, and comes back once the browser has deleted it", async ({
  page,
  open,
}) => {
  await open({ rules: [{ name: "formula", slot: 1, label: "Mine", index: "x / S" }] });
  await button(page, "Share").click();
  await field(page, "Scenario name").fill("Week 3");
  await button(page, "Keep").dblclick();
  await expect(page.locator("dialog li")).toHaveCount(1);
  await expect(page.getByText(/Safari deletes them after seven days/)).toBeVisible();
  const buffer = await downloaded(page, button(page, "Save all my work"));
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await open({ tab: "compare", policies: ["lq"] });
  await button(page, "Share").click();
  await field(page, "Open file…").setInputFiles({ name: "a.json", mimeType: "text/json", buffer });
  await expect(button(page, "Mine")).toBeVisible();
  await button(page, "Share").click();
  await expect(button(page, "Open Week 3")).toBeVisible();
});
