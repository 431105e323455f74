import { button, expect, field, settled, test } from "./app.ts";

test("a link to the former Tables tab opens its table, and a cell opens live", async ({
  page,
  open,
}) => {
  await open({ tab: "tables", table: "F.1" });
  await expect(page.locator("nav [aria-current]")).toHaveText("Thesis");
  await expect(page.getByTestId("tally")).toContainText("101 of 102 printed figures agree");
  await expect(page.locator("[data-differs=true]")).toHaveAttribute("title", /one digit/);
  await page.locator("button.cell").first().click();
  await expect(page.getByTestId("fill-rate")).toHaveText("73.69 %");
});

test("every figure is solved without a scroll, and opens live", async ({ page, open }) => {
  await open({ tab: "thesis" });
  const card = page.getByRole("region", { name: /^Figure 3\.10/ });
  await expect(card).not.toBeInViewport();
  await expect(card.locator(".map")).toHaveCount(3);
  await expect(card).toContainText("Fill rate 91.52 %");
  await button(card, /Open live/).click();
  await expect(page.getByTestId("fill-rate")).toHaveText("91.52 %");
  await page.goBack();
  await expect(card).toBeAttached();
});

test("a figure that is scrolled to is solved before those that were passed", async ({
  page,
  open,
}) => {
  await page.addInitScript(() =>
    new MutationObserver(() => {
      const bodies = [...document.querySelectorAll(".gallery .card-body")];
      const waiting = bodies.filter((body) => body.querySelector(":scope > .paper-only"));
      if (waiting.includes(bodies.at(-1))) bodies.at(-1).scrollIntoView();
      else if (bodies.length > 0) window.passedOver ??= waiting.length;
    }).observe(document, { subtree: true, childList: true }),
  );
  await open({ tab: "thesis" });
  expect(await page.evaluate(() => window.passedOver)).toBeGreaterThan(0);
});

for (const [topic, name, sign] of [
  ["optimum", "Figure 3.6", "Optimal (ς): curves by load"],
  ["heuristics", "Figure 4.9", "Policy maps"],
  ["stock", "Figure 5.1", "Fill rate (%) against base stock"],
  ["stock", "Figure K.1", "Every pair of stocks, under “Longest queue”"],
  ["cost", "Figure L.1", "The two policies"],
]) {
  test(`${name} opens as “${sign}”`, async ({ page, open }) => {
    await open({ tab: "thesis", topic });
    await button(page, `Open live: ${name}`).click();
    await expect(page.getByRole("figure", { name: sign, exact: true })).toBeVisible();
  });
}

test("on a phone a table keeps its keys in view while it scrolls sideways", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open({ tab: "thesis", thesis: "tables", table: "5.4" });
  await field(page, "Table").selectOption("H.1");
  await settled(page);
  const lastCell = page.locator("tbody tr:has(td)").first().locator("td").last();
  await expect(lastCell).not.toBeInViewport();
  await lastCell.scrollIntoViewIfNeeded();
  await expect(page.getByText("Load ρ = 0.4")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("tbody .stub").first()).toBeInViewport({ ratio: 0.99 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
