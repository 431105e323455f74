import { scenario } from "../support/scenarios.ts";
import { expectAccessible } from "./accessible.ts";
import { button, expect, field, hashOf, spot, test, watchJobs } from "./app.ts";

const VIEWS = [
  { horizon: 20 },
  { tab: "compare" },
  { tab: "compare", compare: "sweep" },
  { tab: "compare", compare: "paint" },
  { tab: "plan" },
  { tab: "plan", plan: "cost" },
  { tab: "simulate" },
  { tab: "learn", lesson: "value-iteration", step: 2 },
  { tab: "learn", lesson: "the-turn" },
  { tab: "thesis", thesis: "tables", table: "N.1" },
  { tab: "thesis", topic: "stock" },
  {},
];

async function inEveryLook(page, where) {
  for (const viewport of [
    { width: 390, height: 844 },
    { width: 1366, height: 768 },
  ]) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page, `${where} at ${viewport.width} in ${colorScheme}`);
    }
  }
}

test("axe finds nothing on any tab, and nothing scrolls sideways", async ({ page, open }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const view of VIEWS) {
    await open(view, scenario(0.7, [4, 4]));
    await inEveryLook(page, hashOf(view));
  }
});

for (const [tab, job] of [
  ["explore", "evaluate"],
  ["compare", "evaluate"],
  ["plan", "plan"],
  ["plan", "survey"],
]) {
  test(`axe finds nothing while ${tab} waits for a ${job}`, async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const jobs = await watchJobs(page);
    await open({ tab, policies: ["lq"], planned: [] }, scenario(0.6, [3, 3]));
    await jobs.hold(job);
    await field(page, "Load ρ").fill("0.7");
    if (job === "survey")
      await expect(page.locator(".plans")).toHaveAttribute("data-status", "done");
    await expect(page.locator("[data-stale=true]").first()).toBeAttached();
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      await expectAccessible(page, colorScheme);
    }
  });
}

test("each dialog is accessible too, and gives the focus back", async ({ page, open }) => {
  await open();
  for (const name of ["Presets…", "Table, import…", "Share", "Export"]) {
    await button(page, name).click();
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await inEveryLook(page, name);
    await page.keyboard.press("Escape");
    await expect(button(page, name)).toBeFocused();
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a tap picks a state, and the map stays in view over the sliders", async ({
    page,
    open,
  }) => {
    await open();
    await page.touchscreen.tap(...(await spot(page.locator(".hero"), 28, [20, 15])));
    await expect(page.getByRole("region", { name: "Picked state" })).toContainText("(20, 15)");
    await field(page, "Base stock slider").tap();
    await expect(page.locator(".hero .map")).toBeInViewport({ ratio: 1 });
  });
});

test("the map has a spoken summary", async ({ page, open }) => {
  await open();
  await expect(page.getByRole("application")).toHaveAccessibleName(
    /Item 1 in 50 percent.*Curve A runs from/,
  );
});
