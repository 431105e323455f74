/** Handles the map as a user does: by mouse, by touch and by keyboard. */
import { AxeBuilder } from "@axe-core/playwright";
import { scenario } from "../support/scenarios.ts";
import { button, expect, field, settled, spot, test } from "./app.ts";

/** Its map has a window of 13, and so 14 cells to a side. */
const SMALL = scenario(0.7, [4, 4]);
const WINDOW = 13;

const map = (page) => page.locator(".hero .map");
const at = (page, cell) => spot(map(page), WINDOW, cell);
const readout = (within) => within.locator(".readout text");
const stockLine = (page, name) => page.getByRole("slider", { name: `Stock line of ${name}` });
const inspector = (page) => page.getByRole("region", { name: "Picked state" });

const setting = (page, key) =>
  JSON.parse(new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key));
const near = (cells) => expect.closeTo(cells, 0);
const expectView = (page, size, from) =>
  expect
    .poll(() => setting(page, "zoom"), { timeout: 10_000 })
    .toEqual(size ? { size: near(size), from: from.map(near) } : null);

async function dragMouse(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Each stroke is one finger's way, from a point to a point. */
async function touch(page, ...strokes) {
  const session = await page.context().newCDPSession(page);
  const send = (type, share) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: (share === undefined ? [] : strokes).map(([[x, y], [toX, toY]], id) => ({
        id,
        x: x + share * (toX - x),
        y: y + share * (toY - y),
      })),
    });
  await send("touchStart", 0);
  for (let step = 1; step <= 6; step++) await send("touchMove", step / 6);
  await send("touchEnd");
}

test("the wheel zooms about the pointer, a drag pans, and each is one step of undo", async ({
  page,
  open,
}) => {
  await open({}, SMALL);
  const pointed = await at(page, [10, 2]);
  await page.mouse.move(...pointed);
  await expect(readout(page.locator(".hero"))).toHaveText([/^Make Item/, "Orders (10, 2)"]);
  await expect(map(page).locator(".readout")).toBeVisible();
  for (let notch = 0; notch < 5; notch++) await page.mouse.wheel(0, -100);
  await expectView(page, 7, [5.25, 1.25]);
  await page.mouse.move(pointed[0] + 1, pointed[1]);
  await expect(inspector(page)).toContainText("Orders (10, 2)");

  await dragMouse(page, await at(page, [6, 10]), await at(page, [10, 12]));
  await expectView(page, 7, [3.25, 0.25]);
  expect(setting(page, "cursor")).toBeNull();
  await button(page, "Undo").click();
  await expectView(page, 7, [5.25, 1.25]);
  await button(page, "Undo").click();
  await expectView(page);
  await expect(button(page, "Undo")).toBeDisabled();

  await button(page, "Redo").click();
  await expectView(page, 7, [5.25, 1.25]);
  await page.reload();
  await expect(map(page).locator(".across text").first()).toHaveText("5");
});

test("zooming out solves more of the map, and a link with only a window shows it all", async ({
  page,
  open,
}) => {
  await open({}, SMALL);
  await button(page, "Zoom out").click();
  await expect(page.getByRole("application")).toHaveAccessibleName(/up to 19 orders/);
  await button(page, "Fit").click();
  await expect(page.getByRole("application")).toHaveAccessibleName(/up to 13 orders/);
  await open({ window: 20, cursor: [20, 20] }, SMALL);
  await expect(map(page).locator(".across text").last()).toHaveText("20");
  // A click that slips by a pixel picks a state, and pans nothing.
  const [x, y] = await spot(map(page), 20, [15, 9]);
  await dragMouse(page, [x, y], [x - 1, y + 1]);
  await expect.poll(() => setting(page, "cursor")).toEqual([15, 9]);
  await expectView(page);
});

test("a stock line is dragged, with the axes still, as one step of undo", async ({
  page,
  open,
}) => {
  await open({}, SMALL);
  const [from, to] = [await at(page, [3.5, 11]), await at(page, [7.5, 11])];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await settled(page);
  await page.mouse.move(to[0] + 1, to[1]);
  await expect(field(page, "Base stock 1")).toHaveValue("8");
  await page.mouse.up();
  await expect(field(page, "Base stock 2")).toHaveValue("4");
  await button(page, "Undo").click();
  await expect(field(page, "Base stock 1")).toHaveValue("4");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("keys zoom, pan, follow the cursor and move a stock line", async ({ page, open }) => {
  await open({ cursor: [0, 0] }, SMALL);
  const chart = page.getByRole("application");
  await chart.press("+");
  await chart.press("+");
  await expectView(page, 7.14, [0.24, 0.24]);
  await chart.press("Shift+ArrowUp");
  await expectView(page, 7.14, [0.24, 1.67]);
  await chart.press("ArrowRight");
  await expectView(page, 7.14, [0.24, 0]);
  await expect(map(page).locator(".readout")).toBeVisible();
  await expect(readout(map(page))).toHaveText(["Make Item 1", "Orders (1, 0)"]);
  await chart.press("0");
  await expectView(page);

  await stockLine(page, "Item 2").press("ArrowUp");
  await stockLine(page, "Item 2").press("ArrowUp");
  await expect(field(page, "Base stock 2")).toHaveValue("6");
  await expect(inspector(page)).toContainText("Orders (1, 0)");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Base stock 2")).toHaveValue("4");
});

test("curves glide, and stand still under reduced motion", async ({ page, open }) => {
  await open({}, SMALL);
  await page.clock.install();
  const shapesOnWayTo = async (load) => {
    // A change that comes straight after another is taken for a drag, and does not glide.
    await page.clock.runFor(5000);
    await page.evaluate(() => {
      const curve = document.querySelector(".map .curve-B");
      const shapes = (window.shapes = new Set());
      new MutationObserver(() => shapes.add(curve.getAttribute("d"))).observe(curve, {
        attributeFilter: ["d"],
      });
    });
    await field(page, "Load ρ").fill(load);
    await settled(page);
    await page.clock.runFor(300);
    return page.evaluate(() => window.shapes.size);
  };
  // A draft and the final answer make two shapes at most.
  expect(await shapesOnWayTo("0.4")).toBeGreaterThan(2);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await shapesOnWayTo("0.8")).toBeLessThanOrEqual(2);
});

test("the maps of Compare share a readout and a zoom, and leave the wheel to the page", async ({
  page,
  open,
}) => {
  await open({ tab: "compare", policies: ["optimal", "lq", "sq", "h2"] }, SMALL);
  const maps = page.locator(".multiple .map");
  await page.mouse.move(...(await spot(maps.nth(0), WINDOW, [10, 6])));
  await expect(readout(maps.nth(1))).toContainText(["Make Item 1", "Orders (10, 6)"]);
  await expect(readout(maps.nth(2))).toContainText(["Make Item 2", "Orders (10, 6)"]);
  await expect(maps.nth(2).locator(".readout")).toBeVisible();
  await page.keyboard.down("Control");
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expectView(page, 7.5, [4.9, 3]);
  await expect(maps.nth(3).locator(".across text").first()).toHaveText("6");
  await page.mouse.wheel(0, 200);
  await expect
    .poll(() => page.locator(".page").evaluate((box) => box.scrollTop))
    .toBeGreaterThan(0);
  await expectView(page, 7.5, [4.9, 3]);

  await button(page, "Enlarge: Longest queue").click();
  await expect
    .poll(async () => (await maps.nth(1).locator(".frame").boundingBox()).width)
    .toBeGreaterThan(500);
});

test("three slices go through the picked state", async ({ page, open }) => {
  await open({ held: 0, depth: 3, cursor: [1, 2] }, scenario(0.5, [2, 2, 2]));
  const slices = page.locator(".slices .map");
  const titles = slices.locator(".axis-title", { hasText: "with" });
  await expect(titles).toContainText(["n₃ = 2", "n₂ = 1", "n₁ = 3"]);
  await page.mouse.click(...(await spot(slices.nth(1), 10, [7, 5])));
  await page.mouse.move(0, 0);
  await expect(titles).toContainText(["n₃ = 5", "n₂ = 1", "n₁ = 7"]);
  await expect(inspector(page)).toContainText("Orders (7, 1, 5)");
  await slices.nth(2).getByRole("application").press("ArrowRight");
  await expect(inspector(page)).toContainText("Orders (7, 2, 5)");
});

test("a family has labelled curves for each value, of the optimum or a rule", async ({
  page,
  open,
}) => {
  await open({}, SMALL);
  const labels = page.locator(".member-name");
  await page.getByRole("radio", { name: "Family" }).check();
  await expect(labels).toHaveText([/0\.3$/, /0\.6$/, /0\.8$/, /0\.9$/]);
  await field(page, "Values").fill("0.5 1.2");
  await field(page, "Values").press("Enter");
  await expect(field(page, "Values")).toHaveAccessibleDescription(/Demand outruns the machine/);
  await expect(labels).toHaveCount(4);
  await field(page, "Values").fill("0,85; 1/5");
  await field(page, "Values").press("Enter");
  await expect(labels).toHaveText(["ρ = 0.2", "ρ = 0.85"]);
  await page.mouse.move(...(await at(page, [12, 2])));
  await expect(readout(map(page))).toHaveText([
    "Orders (12, 2)",
    "ρ = 0.2: Make Item 1.",
    "ρ = 0.85: Make Item 2.",
  ]);
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);
  await field(page, "Curves of").selectOption("h2");
  for (const parameter of ["stock", "demand", "weight", "speed", "horizon"]) {
    await field(page, "Vary").selectOption(parameter);
    await settled(page);
    const values = (await field(page, "Values").inputValue()).split("; ");
    const written = (await labels.allTextContents()).map((text) => text.replace(/.* = /, ""));
    expect([...new Set(written)], parameter).toEqual(values);
  }
});

test.describe("by touch", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a tap reads a state, a stock line drags, two fingers zoom and pan, and one scrolls", async ({
    page,
    open,
  }) => {
    await open({}, SMALL);
    await page.touchscreen.tap(...(await at(page, [11, 6])));
    await expect(readout(map(page))).toHaveText(["Make Item 2", "Orders (11, 6)"]);
    await expect(map(page).locator(".readout")).toBeVisible();

    await touch(page, [await at(page, [9, 3.5]), await at(page, [9, 1.5])]);
    await expect(stockLine(page, "Item 2")).toHaveAttribute("aria-valuenow", "2");
    await settled(page);

    const way = async (from, to) => [await at(page, from), await at(page, to)];
    await touch(page, await way([7, 8], [5.5, 8]), await way([10, 8], [11.5, 8]));
    await expectView(page, 7, [4.5, 4.25]);
    await touch(page, await way([6, 10], [8, 10]), await way([9, 10], [11, 10]));
    await expectView(page, 7, [3.5, 4.25]);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    await touch(page, await way([9, 4], [9, 12]));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expectView(page, 7, [3.5, 4.25]);
  });

  test("on a canvas one finger paints, and two zoom and paint nothing", async ({ page, open }) => {
    await open({ tab: "compare", compare: "paint" }, SMALL);
    const way = async (from, to) => [await at(page, from), await at(page, to)];
    await page.touchscreen.tap(...(await at(page, [2, 10])));
    await touch(page, await way([3, 12], [6, 12]));
    await expect(button(page, "Clear 5 cells")).toBeVisible();
    await touch(page, await way([7, 8], [5.5, 8]), await way([10, 8], [11.5, 8]));
    await expectView(page, 7, [4.5, 4.25]);
    await expect(button(page, "Clear 5 cells")).toBeVisible();
  });

  test("the target line is dragged by a finger, and moved by keys", async ({ page, open }) => {
    await open({ tab: "plan", planned: ["fcfs"] }, scenario(0.5, [2, 2]));
    const line = page.getByRole("slider", { name: "Target line" });
    await line.scrollIntoViewIfNeeded();
    const { x, y } = await line.locator(".target").boundingBox();
    const tick = await page
      .locator(".plot .up .tick", { hasText: "80" })
      .locator("line")
      .boundingBox();
    await touch(page, [
      [x + 20, y + 12],
      [x + 20, tick.y + tick.height / 2],
    ]);
    const dragged = Number(await line.getAttribute("aria-valuenow"));
    expect(dragged).toBeCloseTo(80, 0);
    await line.press("ArrowUp");
    expect(Number(await line.getAttribute("aria-valuenow"))).toBeCloseTo(dragged + 0.5, 5);
  });
});
