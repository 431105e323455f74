import { scenario } from "../support/scenarios.ts";
import { button, expect, field, settled, test } from "./app.ts";

const verdict = (page) => page.getByTestId("verdict");

test("plans for a target, and opens the plan", async ({ page, open, host }) => {
  await page.goto(`${host.address}#tab=plan`);
  await expect(verdict(page)).toContainText(
    /stock 9 of Item 1 and 9 of Item 2.*18 units, against 23 units under first come/,
  );
  await button(page, /open the plan for Longest queue/).click();
  await expect(field(page, "Base stock 1")).toHaveValue("12");

  await open({ tab: "plan" }, scenario(0.6, [1, 1]));
  await field(page, "Target fill rate").fill("100");
  await expect(field(page, "Target fill rate")).toHaveAccessibleDescription(/No finite stock/);
  await field(page, "Target fill rate").fill("0.95");
  await expect(field(page, "Target fill rate")).toHaveAccessibleDescription(/in percent/);
  await field(page, "Target fill rate").fill("95%");
  await field(page, "with the least").selectOption("holding");
  await expect(page.getByText(/No policy of any kind meets this target/)).toBeVisible();
});

test("the target is dragged on the frontier, and a budget is spent", async ({ page, open }) => {
  await open({ tab: "plan" }, scenario(0.7, [3, 3]));
  const { x, y } = await page.locator(".handle .target").boundingBox();
  const frontier = page.getByRole("figure", { name: "Efficient frontier" });
  const tickAt = async (label) =>
    (await frontier.getByText(label, { exact: true }).boundingBox()).y;
  const tenPoints = (await tickAt("80")) - (await tickAt("90"));
  await page.mouse.move(x + 20, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 12 + tenPoints, { steps: 4 });
  await page.mouse.up();
  await expect(field(page, "Target fill rate")).toHaveValue("80");
  await field(page, "Goal").selectOption("budget");
  await field(page, "Budget").fill("8");
  await expect(verdict(page)).toContainText(/budget of 8, stock 4 of Item 1 and 4 of Item 2/);
  await settled(page);
  await expect(page.getByRole("img", { name: /Every pair of stocks/ })).toBeVisible();
});

test("a target out of reach says what can be reached", async ({ page, open }) => {
  await open({ tab: "plan" }, scenario(0.999, [1, 1]));
  await expect(verdict(page)).toContainText(/There is no plan.*No policy can pass 81\.6/);
});

test("the cost view shows both policies, and refuses free holding", async ({ page, open }) => {
  await open({ tab: "plan", plan: "cost" });
  await expect(verdict(page)).toContainText("rests at 10 of Item 1 and 9 of Item 2");
  await expect(page.getByRole("application")).toHaveCount(2);
  await field(page, "Charge for backorders").selectOption("per-unit-time");
  await expect(verdict(page)).not.toContainText("10 of Item 1");
  await field(page, "Holding cost 1").fill("0");
  await expect(page.getByRole("alert")).toContainText("no finite best level");
});

test("the cost view maps three items, a slice at a time", async ({ page, open }) => {
  await open({ tab: "plan", plan: "cost" }, scenario(0.8, [1, 1, 1], { demand: [3, 2, 1] }));
  const stock = Number((await verdict(page).textContent()).match(/(\d+) of Item 1/)[1]);
  const maps = page.getByRole("application");
  await expect(maps.locator(".marker")).toHaveCount(2);
  await field(page, "Hold").selectOption("Item 1");
  await field(page, "Orders of Item 1").fill("2");
  await expect(maps).toContainText([1, 2].map(() => `with x₁ = ${stock - 2}`));
  await expect(maps.locator(".marker")).toHaveCount(0);
});

test("the cost view maps an item with no demand, and turns four items away", async ({
  page,
  open,
}) => {
  await open({ tab: "plan", plan: "cost" }, scenario(0.8, [1, 1], { demand: [1, 0] }));
  await expect(page.getByRole("application").first()).toHaveAccessibleName(/up to \d\d orders/);
  await button(page, "Add item").click();
  await button(page, "Add item").click();
  await expect(page.getByText("The cost model takes up to three items")).toBeVisible();
});
