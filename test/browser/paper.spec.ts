import { unzipSync } from "fflate";
import { scenario } from "../support/scenarios.ts";
import { button, downloaded, expect, field, hashOf, test, watchJobs } from "./app.ts";

/** What is wrong with the page as it is laid out for paper. It runs in the page, during a print. */
function faultsOnPaper() {
  const faults = [];
  const name = (element) => `${element.tagName}.${element.getAttribute("class")}`;
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility() && !element.closest(".unseen"),
    );
  const { clientWidth } = document.documentElement;
  if (getComputedStyle(document.body).backgroundColor !== "rgb(255, 255, 255)") faults.push("dark");
  for (const element of shown("#root, #root :not(svg *, input, select, .katex *)")) {
    const cut = getComputedStyle(element).overflowY !== "visible";
    if (cut && element.scrollHeight > element.clientHeight + 1)
      faults.push(`cut: ${name(element)}`);
    if (element.getBoundingClientRect().right > clientWidth + 1)
      faults.push(`wide: ${name(element)}`);
  }
  // What may not break and is nearly a page high starts a new page, and leaves the last one blank.
  for (const rows of shown("tbody"))
    if (getComputedStyle(rows).breakInside === "avoid" && rows.offsetHeight > 500)
      faults.push(`unbroken: ${rows.offsetHeight}`);
  for (const chart of shown("svg.chart")) {
    const scale = chart.getBoundingClientRect().width / chart.viewBox.baseVal.width;
    if (!(scale > 0.8)) faults.push(`shrunk: ${chart.ariaLabel}`);
  }
  for (const control of shown("nav, input[type=range], button.icon, dialog"))
    faults.push(`control: ${name(control)}`);
  for (const card of shown(".card-body"))
    if (!card.querySelector("svg.chart")) faults.push(`blank: ${card.parentNode.innerText}`);
  for (const cell of shown("td"))
    if (/\d/.test(cell.textContent) && !/\d/.test(cell.innerText))
      faults.push(`hidden: ${cell.textContent}`);
  return { faults, figures: shown("figure").length };
}

async function print(page) {
  await page.evaluate(`
    matchMedia("print").addEventListener("change", ({ matches }) => {
      if (matches) window.printed = (${faultsOnPaper})();
    })`);
  const pdf = await page.pdf({ format: "A4" });
  const pages = pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
  return { pages, ...(await page.evaluate(() => window.printed)) };
}

test.describe("from a wide screen in the dark theme", () => {
  test.use({ colorScheme: "dark", viewport: { width: 1920, height: 600 } });

  for (const [view, leastPages] of [
    [{ tab: "explore" }, 1],
    [{ tab: "compare" }, 2],
    [{ tab: "compare", compare: "sweep" }, 1],
    [{ tab: "compare", compare: "write" }, 1],
    [{ tab: "compare", compare: "testbed", bedRanges: { systems: 6 } }, 1],
    [{ tab: "compare", compare: "machine", policies: ["lq"] }, 1],
    [{ tab: "compare", compare: "paint" }, 1],
    [{ tab: "plan" }, 1],
    [{ tab: "plan", plan: "cost" }, 1],
    [{ tab: "simulate" }, 1],
    [{ tab: "learn", lesson: "the-turn", step: 2 }, 1],
    [{ tab: "learn", activity: "pack", sheet: "key" }, 2],
    [{ tab: "thesis" }, 3],
    [{ tab: "thesis", thesis: "tables", table: "J.1" }, 2],
    [{ tab: "thesis", thesis: "tables", table: "4.7" }, 1],
    [{ tab: "thesis", thesis: "tables", table: "F.1" }, 1],
  ]) {
    test(`${hashOf(view)} prints whole and light`, async ({ page, open }) => {
      await open(view, scenario(0.6, [3, 3]));
      const figures = await page.locator("figure").count();
      const printed = await print(page);
      expect(printed).toMatchObject({ faults: [], figures });
      expect(printed.pages).toBeGreaterThanOrEqual(leastPages);
    });
  }
});

test("a page that is printed too soon says so, and Export all waits to give one zip", async ({
  page,
  open,
}) => {
  const jobs = await watchJobs(page);
  await open({ tab: "thesis", topic: "cost" });
  await jobs.hold("evaluate");
  await field(page, "Topic").selectOption("stock");
  await page.emulateMedia({ media: "print" });
  const note = (work) => getComputedStyle(work, "::before").content;
  expect(await page.locator(".work").first().evaluate(note)).toContain("Not final");
  await page.emulateMedia({ media: null });
  await button(page, "Export").click();
  await expect(button(page, "Export all")).toBeDisabled();
  await jobs.release();
  const files = unzipSync(await downloaded(page, button(page, "Export all")));
  expect(Object.keys(files).map((name) => name.replace(/^(figure-.-.).*\./, "$1."))).toEqual(
    ["5-1", "k-1", "k-2", "k-3"].flatMap((number) =>
      ["svg", "png", "csv"].map((extension) => `figure-${number}.${extension}`),
    ),
  );
  const starts = { svg: /^<\?xml/, png: /^.PNG/, csv: /error estimate,reliable/ };
  for (const [name, bytes] of Object.entries(files))
    expect(Buffer.from(bytes).toString("latin1", 0, 200), name).toMatch(starts[name.slice(-3)]);
  expect(await print(page)).toMatchObject({ faults: [], figures: 4 });
});
