/** From a plan to paper, with names as long as a parts list has them. */
import { range } from "d3";
import { scenario, withEach } from "../support/scenarios.ts";
import { button, expect, field, goToTab, settled, test } from "./app.ts";

const longName = (i) => `Stainless steel hexagon flange bolt M12 x ${100 + i} zinc plated`;
const shopOf = (names) => ({
  serviceRate: 1.25 * names.length,
  classes: names.map((name) => ({ name, demandRate: 1, baseStock: 3 })),
});

async function pagesOf(page, format) {
  return (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
}

test("a plan goes to the shop floor, and prints before any stock is counted", async ({
  page,
  open,
}) => {
  const names = range(6).map(longName);
  await open({ tab: "plan", planned: [] }, shopOf(names));
  const table = page.getByRole("figure", { name: /Stock of each item/ });
  await expect(table.getByRole("rowheader")).toHaveText(names);
  await table.getByRole("combobox").selectOption({ label: "Longest queue" });
  const stocks = await table.locator("tbody th + td").allTextContents();
  await button(page, "Take to the shop floor").click();
  await expect(field(page, "What to make now, by")).toHaveValue("lq");
  await expect(button(page, "Print for the shop floor")).toBeEnabled();
  await expect(page.locator(".shop-sheet tbody th")).toHaveText(names);
  await expect(page.locator(".shop-sheet tbody th + td")).toHaveText(stocks);
});

for (const [what, names] of [
  ["18 long names", range(18).map(longName)],
  ["30 short names", range(30).map((i) => `Bolt ${i}`)],
  ["50 names, some long", range(50).map((i) => (i % 3 ? `Bolt ${i}` : longName(i)))],
  ["30 names in capitals", range(30).map((i) => longName(i).toUpperCase())],
  ["40 names of one word", range(40).map((i) => longName(i).replaceAll(" ", "_"))],
]) {
  test(`${what} print whole on one page`, async ({ page, open }) => {
    for (const view of [{}, { today: names.map((_, i) => -100 - i) }]) {
      await open(view, shopOf(names));
      await expect(page.locator(".shop-sheet")).toContainText(view.today ? "What to" : "Stock to");
      expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([1, 1]);
      const printed = await page.locator(".shop-sheet tbody th").allTextContents();
      expect(printed.toSorted()).toEqual(names.toSorted());
    }
  });
}

test("a list of more long names than fit stays one page, and counts the rest", async ({
  page,
  open,
}) => {
  const names = range(50).map((i) => longName(i).toUpperCase());
  await open({ today: names.map(() => -1) }, shopOf(names));
  const rest = 50 - (await page.locator(".shop-sheet tbody th").count());
  await expect(page.locator(".shop-sheet")).toContainText(`${rest} more items come after these`);
  expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([1, 1]);
});

test("the stock to keep takes more pages before it leaves an item out", async ({ page, open }) => {
  await open({}, shopOf(range(200).map((i) => `Bolt ${i}`)));
  await expect(page.locator(".shop-sheet tbody th")).toHaveCount(200);
  expect([await pagesOf(page, "A4"), await pagesOf(page, "Letter")]).toEqual([2, 2]);
});

test("an axis has a name whole if there is room, and else whole words of it", async ({
  page,
  open,
}) => {
  await open(
    {},
    withEach(scenario(0.6, [3, 3]), (_, i) => ({ name: longName(i) })),
  );
  const title = page.locator(".map .axis-title").first();
  await expect(title).toContainText(longName(0));
  await page.setViewportSize({ width: 390, height: 844 });
  await settled(page);
  await expect(title).toHaveText(
    /^Stainless steel( hexagon)?…(M12 )?(x )?100 zinc plated: orders n₁$/,
  );
});

const sheet = (page) => page.locator(".shop-sheet");

test("the sample table is imported and planned, and the shop floor's page prints that plan", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Table, import…").click();
  await page.locator("dialog input[type=file]").setInputFiles("public/sample-items.csv");
  await button(page, "Use these 6 items").click();
  await page.keyboard.press("Escape");
  await button(page, "Plan the stock").click();
  await expect(page.getByTestId("verdict")).toContainText("For a fill rate of 90");
  await settled(page);
  const [, rule] = (await page.getByTestId("verdict").textContent()).match(/schedule by “(.+?)”/);
  const table = page.getByRole("figure", { name: /Stock of each item/ });
  const stocks = await table.locator("tbody th + td").allTextContents();

  await goToTab(page, "Explore");
  await expect(sheet(page)).toContainText(`The rule (${rule})`);
  await expect(sheet(page).locator("h2")).toContainText("Not final: not the planned stocks");
  await button(page, "Use the plan").click();
  await expect(page).toHaveURL(/planTaken/);
  await page.reload();
  await expect(button(page, "Print for the shop floor")).toBeEnabled();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: /^Stock to keep/ })).toBeVisible();
  await expect(sheet(page)).toContainText(`The rule (${rule})`);
  await expect(sheet(page)).toContainText("Planned for a fill rate of 90");
  await expect(page.getByRole("rowheader")).toHaveText([
    "Pump",
    "Valve",
    "Gear",
    "Bearing",
    "Câble",
    "Seal, large",
  ]);
  await expect(sheet(page).locator("tbody th + td")).toHaveText(stocks);
  expect(await pagesOf(page, "A4")).toBe(1);
});

test("with set-ups, a plan that is first come, first served prints that rule", async ({
  page,
  open,
}) => {
  const classes = range(12).map(() => ({ demandRate: 1, setupTime: 0.02 }));
  await open({ today: range(12).map((i) => 1 - i) }, { serviceRate: 30, classes, demands: 1e5 });
  await expect(sheet(page).locator("h2")).toContainText("Not final: stand-in stocks");
  await goToTab(page, "Plan");
  await expect(page.getByTestId("verdict")).toContainText("For a fill rate of 90");
  await page.getByLabel(/^Stock of each item.* under$/).selectOption("fcfs");
  await button(page, "Take to the shop floor").click();
  await expect(sheet(page)).toContainText("The rule (First come, first served)");
  await expect(sheet(page).locator("h2")).toHaveText(/^\s*Make the item with the oldest order/);
});
