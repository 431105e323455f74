/** What must stay in view where room is short. */
import { range } from "d3";
import { scenario } from "../support/scenarios.ts";
import { button, downloaded, expect, hashOf, test } from "./app.ts";

const NAMES = [
  "Hydraulikschlauchverschraubungsdichtring",
  ...range(4).map((i) => `Stainless steel hexagon flange bolt M12 x ${80 + i} zinc plated`),
];
const SHOP = {
  serviceRate: 20,
  classes: NAMES.map((name, i) => ({ name, demandRate: 1 + i, baseStock: 2 })),
};

/** Runs in the page. The headings that are wholly in view, before and after scrolling to the end. */
function headingsInView(scroller) {
  const { left, right } = scroller.getBoundingClientRect();
  const inView = () =>
    [...scroller.querySelectorAll("thead th")].flatMap((heading) => {
      const box = heading.getBoundingClientRect();
      return box.left >= left - 1 && box.right <= right + 1 ? heading.textContent : [];
    });
  const atFirst = inView();
  scroller.scrollLeft = scroller.scrollWidth;
  return [atFirst, inView()];
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  for (const [view, tables] of [
    [{ today: [-1, 0, 1, -20, 0] }, { "The order to make": ["Item", "Net stock", "Short by"] }],
    [
      { tab: "compare" },
      { "long-run measures": ["Policy", "Fill rate (%)", "Gap from best (points)"] },
    ],
    [
      { tab: "plan" },
      {
        "Best stocks": ["Policy", "Base stocks", "Investment", "Fill rate"],
        "Stock of each item": ["Item", "Base stock", "Fill rate"],
      },
    ],
  ]) {
    test(`the tables of ${hashOf(view)} keep their key columns in view`, async ({ page, open }) => {
      await open(view, SHOP);
      for (const [name, keys] of Object.entries(tables)) {
        const [atFirst, atEnd] = await page.getByRole("group", { name }).evaluate(headingsInView);
        expect(atFirst, name).toEqual(expect.arrayContaining(keys));
        expect(atEnd[0], name).toBe(keys[0]);
      }
    });
  }
});

test("a short screen has a header of one row, and each compared map fits in it", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 683, height: 330 });
  await open({ tab: "compare", policies: ["lq"] }, scenario(0.6, [3, 3]));
  expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(48);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(683);
  expect((await page.locator(".map svg").first().boundingBox()).height).toBeLessThanOrEqual(330);
});

test("a label gives way to the picked state on screen, and stays in an export", async ({
  page,
  open,
}) => {
  await open({ cursor: [20, 15] });
  const label = page.locator(".map").getByText("Region 1");
  await expect(label).toHaveCSS("opacity", "1");
  const { x, y, width, height } = await label.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(label).toHaveCSS("opacity", "0");
  await expect(page.locator(".map [data-covered]")).toHaveCount(1);
  await button(page, "Export").click();
  const picture = String(await downloaded(page, button(page, "Optimal policy as SVG")));
  expect(picture).toMatch(/<text(?![^>]* opacity)[^>]*>Region 1</);
});
