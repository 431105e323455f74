import { encode } from "uqr";
import { solve } from "../../dist/engine/index.js";
import { scenario } from "../support/scenarios.ts";
import { expectAccessible } from "./accessible.ts";
import { AT_LIGHTER_LOAD, button, expect, field, goToTab, settled, test } from "./app.ts";

const title = (page) => page.locator("article h2");
const link = (page, name) => page.getByRole("link", { name });
const atStep = (lesson, step, more = {}) => ({ tab: "learn", lesson, step, ...more });

/** Each symbol or phrase that the app's own figures use, and the step that explains it. */
const EXPLAINED_AT = {
  ς: "Does the order of work matter?",
  "weighted stockout": "How much is at stake",
};

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("every lesson can be walked, and leaves the user's scenario alone", async ({
    page,
    open,
  }) => {
    await open({}, scenario(0.8, [9, 9]));
    await button(page, "Take the first lesson").click();
    const titles = new Set();
    let questions = 0;
    for (let last = false; !last;) {
      await expect.poll(async () => titles.has(await title(page).textContent())).toBe(false);
      titles.add(await title(page).textContent());
      await expect(title(page)).toBeInViewport();
      const answers = page.getByRole("group", { name: "Answers" });
      if (await answers.isVisible()) {
        questions++;
        await expect(page.locator(".try-this, .map .curve")).toHaveCount(0);
        await answers.getByRole("button").first().click();
        await expect(page.locator("p.ruling")).toHaveText(/^Right\.|^Not quite\./);
      }
      const slider = page.locator(".lesson-controls [type=range]").first();
      if (await slider.isVisible()) await slider.press("ArrowLeft");
      await settled(page);
      await expect(page.locator("article")).not.toContainText(/…|\{\{|\[\[|\$|NaN/);
      await expect(page.getByRole("alert")).toHaveCount(0);
      for (const [term, step] of Object.entries(EXPLAINED_AT))
        if (!titles.has(step)) await expect(page.locator("main")).not.toContainText(term);
      const [figure, nav] = await Promise.all(
        [".lesson-figure", ".lesson-nav"].map((part) => page.locator(part).boundingBox()),
      );
      expect(nav.y).toBeGreaterThanOrEqual(figure.y + figure.height);
      last = await button(page, "Go and explore").isVisible();
      await page.locator(".lesson-nav button").last().click();
    }
    expect([titles.size, questions]).toEqual([34, 12]);
    await expect(page.getByTestId("fill-rate")).toHaveText(AT_LIGHTER_LOAD);
    await goToTab(page, "Learn");
    await expect(link(page, "Speeds and set-ups")).toContainText("2 of 2 answered");
    await expectAccessible(page, page.url());
  });

  test("a painting is scored beside its map, and is kept", async ({ page, open, browser }) => {
    await open(atStep("rules-of-thumb", 3));
    const goals = (on) => on.locator("dd.ruling");
    await expect(goals(page)).toHaveText(["Not yet", "Not yet"]);
    for (const key of ["ArrowUp", "Space", "Shift+ArrowUp"])
      await page.getByRole("application").press(key);
    await expect(goals(page)).toHaveText(["Done", "Not yet"]);
    await page.locator(".hero").evaluate((map) => map.scrollIntoView());
    await expect(goals(page).last()).toBeInViewport();

    await button(page, "Next").click();
    await expect(page).toHaveURL(/step=4/);
    await page.reload();
    await button(page, "Back").click();
    await expect(goals(page)).toHaveText(["Done", "Not yet"]);
    await expect(page).toHaveURL(/lessonPainting=/);
    const stranger = await browser.newPage();
    await stranger.goto(page.url());
    await expect(goals(stranger)).toHaveText(["Done", "Not yet"]);
    await stranger.close();
  });
});

test("a step's numbers follow its slider, and an answer survives a reload", async ({
  page,
  open,
}) => {
  await open(atStep("bending", 1));
  await button(page, "Item 2").click();
  await page.reload();
  await expect(page.locator("p.ruling")).toHaveText("Not quite. The answer is “Item 1”.");
  await expect(page.locator("article")).toContainText("the machine makes Item 1.");
  await field(page, "Demand λ₁\u00a0:\u00a0λ₂ slider").press("Home");
  await expect(page.locator("article")).toContainText("the machine makes Item 2.");
});

test("a step opens from its link, with formulas typeset and terms explained", async ({
  page,
  open,
}) => {
  await open(atStep("the-turn", 3));
  await expect(page.locator(".katex-display")).toBeVisible();
  await button(page, "advantage").click();
  await expect(page.getByRole("dialog")).toContainText("extra periods of weighted stockout");
});

test("a student's formula is scored, and goes on to the next step", async ({ page, open }) => {
  await open(atStep("own-rule", 2));
  const index = "x > 0 ? x / lambda : (1 - x) / mu";
  await page.getByRole("textbox").fill(index);
  await expect(page.locator("dd.ruling")).toHaveText(["Done", "Done"]);
  await expectAccessible(page, page.url());
  await button(page, "Next").click();
  await expect(page).toHaveURL(/step=3.*lessonRule=/);
  await page.reload();
  await expect(page.getByRole("textbox")).toHaveValue(index);
});

test("Back undoes no formula, and editing a link's formula keeps the student's own", async ({
  page,
  open,
}) => {
  const formula = page.getByRole("textbox");
  await open(atStep("own-rule", 2));
  await formula.fill("x / mu");
  await expect(page).toHaveURL(/lessonRule=.*mu/);
  await button(page, "Next").click();
  await expect(page).toHaveURL(/step=3/);
  await formula.fill("x / w");
  await expect(page).toHaveURL(/lessonRule=.*\+w/);
  await page.goBack();
  await expect(page.locator(".lesson-contents .count")).toHaveText(/^2 of/);
  await expect(formula).toHaveValue("x / w");

  await open(atStep("own-rule", 2, { lessonRule: { name: "formula", index: "n" } }));
  await expect(formula).toHaveValue("n");
  await expect(button(page, "Show mine")).toBeVisible();
  await formula.fill("n + x");
  await expect(page).toHaveURL(/lessonRule=.*%2B/);
  await page.reload();
  for (const index of ["x / w", "n + x"]) {
    await button(page, "Switch to it").click();
    await expect(formula).toHaveValue(index);
  }
});

test("a reader skips no step, whatever route the link names", async ({ page, open }) => {
  await open(atStep("the-turn", 3, { hour: true }));
  await page.locator(".lesson-nav button").last().click();
  await expect(page).toHaveURL(/lesson=value-iteration/);
});

test("the step on weights prints on one page, with its directions once", async ({ page, open }) => {
  for (const present of [false, true]) {
    await open(atStep("sketching", 3, { present }));
    for (const format of ["A4", "Letter"])
      expect(
        (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g),
      ).toHaveLength(1);
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".directions:visible")).toHaveCount(1);
    await page.emulateMedia({ media: null });
  }
});

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("a clicker goes through the plan's class, and every slide fits", async ({ page, open }) => {
    await open({ tab: "learn", activity: "pack" });
    const planned = await page.locator(".timetable h3").allTextContents();
    await button(page, "Present the class").click();
    const expectFit = async () => {
      await settled(page);
      const overflowing = await page
        .locator("main, .slide > *")
        .evaluateAll(
          (boxes) => boxes.filter((box) => box.scrollHeight > box.clientHeight + 2).length,
        );
      expect(overflowing, page.url()).toBe(0);
      for (const frame of await page.locator(".map .frame").all())
        expect((await frame.boundingBox()).height).toBeGreaterThan(450);
    };
    for (const entry of planned) {
      await expect(title(page)).toHaveText(entry.replace(/^\S+ /, ""));
      await expectFit();
      if (await button(page, "Show the answer").isVisible()) {
        await expect(page.locator("p.ruling")).toHaveCount(0);
        await page.keyboard.press("PageDown");
        await expect(page.locator("p.ruling")).toHaveText(/^Answer: \w/);
        await expectFit();
      }
      await page.keyboard.press("PageDown");
    }
    await expect(title(page)).toHaveText("What to remember");
    await expectFit();
    await expect(page.locator("article p:not(.hint)")).toHaveText([
      /in stock/,
      /both out/,
      /one out/,
    ]);
    await expect(button(page, "Next")).toBeDisabled();
    await expectAccessible(page, page.url());
    await page.keyboard.press("PageUp");
    await expect(page.locator("p.ruling")).toBeVisible();
    await page.keyboard.press("PageUp");
    await expect(button(page, "Show the answer")).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(page.getByRole("navigation", { name: "Views" })).toBeVisible();
  });

  test("arrows turn the slides after a click on a slider, but not after Tab", async ({
    page,
    open,
  }) => {
    await open(atStep("the-turn", 2, { present: true }));
    const slider = field(page, "Load ρ slider");
    await slider.click();
    await page.keyboard.press("ArrowLeft");
    await expect(page.locator("p.ruling")).toHaveText("Answer: Item 2");
    await expectAccessible(page, page.url());
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Tab");
    await slider.press("ArrowLeft");
    await expect(slider).toHaveAttribute("aria-valuetext", "0.85");
  });

  test("the QR code is of the link for a phone, and warns of a local address", async ({
    page,
    open,
  }) => {
    await open(atStep("the-turn", 2, { present: true, hour: true }));
    await button(page, "QR code").click();
    await expect(page.getByRole("dialog")).toContainText("Only this computer can open");
    const address = await field(page, "Link").inputValue();
    expect(address).toContain("lesson=the-turn&step=2");
    expect(address).not.toMatch(/hour|present/);
    const drawn = await page.locator(".qr-code path").getAttribute("d");
    const dark = encode(address, { border: 4 }).data.flatMap((row, y) =>
      row.flatMap((isDark, x) => (isDark ? `${x},${y}` : [])),
    );
    expect(drawn.match(/\d+,\d+/g)).toEqual(dark);
    await expectAccessible(page, page.url());
    await page.keyboard.press("PageDown");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(title(page)).toHaveText("When one is out");
  });
});

test("each sheet of the pack is two pages on A4 and Letter, with the engine's numbers", async ({
  page,
  open,
}) => {
  await open({ tab: "learn", activity: "pack" });
  const best = (100 * solve(scenario(0.8, [4, 4])).fillRate).toFixed(2);
  for (const sheet of ["Plan", "Worksheet", "Key"]) {
    await page.getByRole("radio", { name: sheet }).check();
    const text = await page.locator(".sheet").innerText();
    expect(text).not.toMatch(/…|\{\{|NaN/);
    expect([sheet, text.includes(best)]).toEqual([sheet, sheet !== "Worksheet"]);
    await expectAccessible(page, page.url());
    for (const format of ["A4", "Letter"]) {
      const pdf = (await page.pdf({ format })).toString("latin1");
      expect(pdf.match(/\/Type \/Page\b/g), `${sheet} on ${format}`).toHaveLength(2);
    }
  }
});
