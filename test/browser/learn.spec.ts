import { scenario } from "../support/scenarios.ts";
import { AT_LIGHTER_LOAD, button, expect, field, goToTab, settled, test } from "./app.ts";

test("every lesson can be walked, and leaves the user's scenario alone", async ({ page, open }) => {
  await open({}, scenario(0.8, [9, 9]));
  await button(page, "Take the first lesson").click();
  const [titles, links] = [new Set(), new Set()];
  let questions = 0;
  for (let last = false; !last;) {
    await expect
      .poll(async () => titles.has(await page.locator("article h2").textContent()))
      .toBe(false);
    titles.add(await page.locator("article h2").textContent());
    const answers = page.getByRole("group", { name: "Answers" });
    if (await answers.isVisible()) {
      questions++;
      await expect(page.getByRole("figure")).toHaveCount(0);
      await answers.getByRole("button").first().click();
      await expect(page.locator(".ruling")).toHaveText(/^Right\.|^Not quite\./);
    }
    await expect(page.getByRole("figure").first()).toBeVisible();
    const slider = page.locator(".lesson-controls [type=range]").first();
    if (await slider.isVisible()) await slider.press("ArrowLeft");
    await settled(page);
    await expect(page.locator("article")).not.toContainText(/…|\{\{|\[\[|\$|NaN/);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect.poll(() => links.has(page.url())).toBe(false);
    links.add(page.url());
    last = await button(page, "Go and explore").isVisible();
    await page.locator(".lesson-nav button").last().click();
  }
  expect([titles.size, questions]).toEqual([23, 8]);
  await expect(page.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
  await expect(page.getByText("Take the first lesson")).toHaveCount(0);
});

test("a step opens from its link, with formulas typeset and terms explained", async ({
  page,
  open,
}) => {
  await open({ tab: "learn", lesson: "the-turn", step: 3 });
  await expect(page.locator(".katex-display")).toBeVisible();
  await button(page, "advantage").click();
  await expect(page.getByRole("dialog")).toContainText("extra periods of weighted stockout");
  await page.keyboard.press("Escape");
  await goToTab(page, "Explore");
  await expect(field(page, "Load ρ")).toHaveValue("0.9");
});

test("the challenge notices when longest queue is beaten", async ({ page, open }) => {
  await open({ tab: "learn", lesson: "rules-of-thumb", step: 3 });
  await expect(page.locator("dd.ruling")).toHaveText(["Not yet", "Not yet"]);
  for (const key of ["ArrowUp", "Space", "Shift+ArrowUp"])
    await page.getByRole("application").press(key);
  await expect(page.locator("dd.ruling")).toHaveText(["Done", "Not yet"]);
});
