import { scenario } from "../support/scenarios.ts";
import { button, expect, field, settled, spot, test, watchJobs } from "./app.ts";

test("all thirteen policies are mapped, linked by one cursor, and sorted", async ({
  page,
  open,
}) => {
  await open({ tab: "compare" });
  await button(page, "Choose all").click();
  await expect(page.locator(".map-small svg")).toHaveCount(13);
  await settled(page);
  await expect(page.getByRole("row", { name: /Longest queue/ })).toContainText("84.01");
  await page.mouse.move(...(await spot(page.locator(".multiple").first(), 28, [16, 11])));
  await expect(page.locator(".cursor")).toHaveCount(13);
  await expect(page.locator(".multiple .readout").nth(2)).toContainText(/Make Item 1.*Loses/);
  await page.getByRole("radio", { name: "Regret" }).check();
  await expect(page.locator(".footnote").nth(2)).toContainText("of its gap");
  await button(page, "Backorder wait").click();
  await expect(page.locator("tbody tr").last()).toContainText(/Longest queue|Offset queue/);
});

test("a sweep can be cancelled and resumed, and a click on a point loads it", async ({
  page,
  open,
}) => {
  const jobs = await watchJobs(page);
  await open(
    { tab: "compare", compare: "sweep", policies: ["optimal", "lq"] },
    scenario(0.95, [3, 3]),
  );
  await jobs.hold("evaluate");
  await field(page, "Base stock").fill("5");
  await button(page, "Cancel").click();
  await expect(button(page, "Resume")).toBeVisible();
  await jobs.release();
  await field(page, "Base stock").fill("4");
  await field(page, "Against").selectOption("load");
  await expect(page.getByRole("figure", { name: /against load/ })).toBeVisible();
  await settled(page);
  const point = await page.locator("[data-series='Longest queue'] > path").nth(7).boundingBox();
  await page.mouse.click(point.x + point.width / 2, point.y + point.height / 2);
  await expect(field(page, "Load ρ")).toHaveValue("0.7");
});

test("a policy is painted by pointer and keyboard, undone, and reopened from its link", async ({
  page,
  open,
}) => {
  await open({ tab: "compare", compare: "paint" }, scenario(0.9, [9, 9], { policy: "lq" }));
  const score = page.getByTestId("painted-fill-rate");
  await expect(score).toHaveText("84.01 %");
  await page.getByRole("radio", { name: "Item 2" }).check();
  await page.mouse.move(...(await spot(page.locator(".hero"), 28, [10, 9])));
  await page.mouse.down();
  await page.mouse.move(...(await spot(page.locator(".hero"), 28, [19, 9])), { steps: 3 });
  await page.mouse.up();
  await expect(button(page, "Clear 10 cells")).toBeVisible();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Space");
  await expect(button(page, "Clear 11 cells")).toBeVisible();
  await button(page, "Undo stroke").click();
  await expect(button(page, "Clear 10 cells")).toBeVisible();
  await settled(page);
  const painted = await score.textContent();
  expect(parseFloat(painted)).toBeGreaterThan(84.1);
  await page.waitForTimeout(400);
  await page.reload();
  await expect(score).toHaveText(painted);
});

test("a sweep has the painted policy, and what is enlarged or sorted stays with its subject", async ({
  page,
  open,
}) => {
  const painted = scenario(0.6, [2, 2], { policy: { name: "lq", painted: [[2, 1, 2]] } });
  await open({ tab: "compare", compare: "sweep", policies: ["h2", "delta"] }, painted);
  await expect(page.locator("figure")).toContainText("Your painted policy");
  await expect(field(page, "Offset Δ")).toHaveAttribute("inputmode", "text");

  await open({ tab: "compare", policies: ["h2", "lq"] }, scenario(0.6, [2, 2]));
  await button(page, /^Enlarge: Longest queue/).click();
  await button(page, "Mean stock").click();
  await page.getByRole("group", { name: "Policies" }).getByText("Optimal").click();
  await expect(page.locator(".multiple")).toHaveCount(3);
  await expect(button(page, /^Shrink/)).toHaveAccessibleName(/Longest queue/);
  await button(page, "Add item").click();
  await expect(button(page, "Item 3 (%)")).toBeVisible();
  await expect(page.locator("th[aria-sort]")).toHaveText("Mean stock");
});

test("a rule that is refused says so with the item's name", async ({ page, open }) => {
  const rules = [{ name: "formula", slot: 1, label: "Mine", index: "x / b" }];
  const input = scenario(0.6, [2, 2]);
  input.classes[0].name = "Bolt";
  for (const compare of ["maps", "sweep"]) {
    await open({ tab: "compare", compare, rules, policies: ["lq", "rule1"] }, input);
    await expect(page.locator("main")).toContainText("The backorder cost of Bolt is missing");
    await expect(page.locator("main")).not.toContainText("classes[");
  }
});
