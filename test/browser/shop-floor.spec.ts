/** From a plan to paper, with names as long as a parts list has them. */
import { range } from "d3";
import { scenario, withEach } from "../support/scenarios.ts";
import { button, expect, field, settled, test } from "./app.ts";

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
