/**
 * Each kind of chart on awkward systems. Its export must match the one stored in test/pictures, and
 * on every size of screen its labels must be whole and apart. After a change that is meant, run
 * `npx playwright test pictures --update-snapshots` and look at the files that differ.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { scenario, withEach } from "../support/scenarios.ts";
import { button, downloaded, expect, test } from "./app.ts";

const NAMES = [
  "Hydraulic coupling, stainless, 3/4 inch, left-hand thread",
  'WWW Dişli, "büyük" MMM',
  "Hydraulic coupling, stainless, 3/4 inch, right-hand thread",
];
const named = (input) => withEach(input, (_, i) => ({ name: NAMES[i] }));
const UNEVEN = scenario(0.8, [8, 5], { demand: [2, 1], weights: [3, 2] });
const MAP = "Optimal policy";

/** Each picture's name, the start of its figure's title, its view and its scenario. */
const PICTURES = [
  ["map-uneven", MAP, {}, UNEVEN],
  ["map-light-load", MAP, { layer: "time" }, scenario(0.1, [5, 5])],
  ["map-no-stock", MAP, {}, scenario(0.7, [0, 4])],
  ["map-deep-stocks", MAP, {}, scenario(0.8, [40, 2])],
  ["map-long-names", MAP, { layer: "advantage", axes: "stock" }, named(UNEVEN)],
  ["map-zoomed", MAP, { zoom: { size: 7.5, from: [9.25, 1.5] } }, UNEVEN],
  ["slices", MAP, { cursor: [3, 1], depth: 2 }, named(scenario(0.5, [3, 2, 1]))],
  ["family", "Optimal (ς): curves", { family: "demand" }, scenario(0.7, [6, 6])],
  ["multiples", "Policy maps", { tab: "compare", policies: ["fcfs", "h2"] }, named(UNEVEN)],
  [
    "lines",
    "Fill rate",
    { tab: "compare", compare: "sweep", policies: ["optimal", "h2", "fcfs"] },
    scenario(0.3, [2, 2]),
  ],
  [
    "strips",
    "The gap on every",
    {
      tab: "compare",
      compare: "testbed",
      policies: ["fcfs", "h2m", "rule1"],
      rules: [{ name: "formula", slot: 1, label: NAMES[0], index: "x / lambda" }],
      bedRanges: { systems: 12 },
    },
    UNEVEN,
  ],
  ["grid", "Every pair", { tab: "plan", planned: ["fcfs"] }, named(scenario(0.5, [2, 2]))],
  ["shop", "The machine", { tab: "simulate" }, named(scenario(0.5, [20, 0]))],
];
const SCREENS = [
  { width: 390, height: 844 },
  { width: 683, height: 330 },
  { width: 1366, height: 768 },
];
/** Text is measured a little differently from one machine to the next. */
const TOLERANCE = 1;
const NUMBER = /-?\d+(?:\.\d+)?(?:e-?\d+)?/g;

/** Runs in the page. Lists every label that is cut off or covered, and every map that lacks one. */
function findFaults() {
  const faults = [];
  for (const chart of document.querySelectorAll("svg.chart")) {
    const frame = chart.getBoundingClientRect();
    const labels = [...chart.querySelectorAll("text:not(:empty, .readout *)")].map((label) => {
      const { left, right, top, bottom, width, height } = label.getBoundingClientRect();
      // A line of text has an empty strip above and below its letters.
      const strip = 0.15 * label.getBBox().height;
      const [x, y] = label.getCTM().b === 0 ? [0, strip] : [strip, 0];
      const box = { left: left + x, right: right - x, top: top + y, bottom: bottom - y };
      return { text: label.textContent, ...box, shown: width * height > 0 };
    });
    labels.forEach((a, k) => {
      const overhang = Math.max(
        ...[frame.left - a.left, a.right - frame.right, a.right - innerWidth],
        ...[frame.top - a.top, a.bottom - frame.bottom],
      );
      if (a.shown && overhang > 1) faults.push(`“${a.text}” is clipped`);
      for (const b of labels.slice(0, k)) {
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          faults.push(`“${a.text}” overlaps “${b.text}”`);
      }
    });
    const plot = chart.querySelector(".frame")?.getBoundingClientRect();
    if (!plot) continue;
    if (plot.width < 279) faults.push(`a map is ${plot.width} px wide`);
    const stocks = chart
      .querySelector(".base-stock")
      .getAttribute("d")
      .match(/-?[\d.]+/g);
    const { x, y, width, height } = chart.querySelector(".frame").getBBox();
    const sides = (line, from, length) => (line > from + 0.1 && line < from + length - 0.1 ? 2 : 1);
    const regions = sides(+stocks[0], x, width) * sides(+stocks[4], y, height);
    if (chart.querySelectorAll(".region-name").length !== regions)
      faults.push("a region has no name");
  }
  return faults;
}

/**
 * One element a line, without the caption, whose error estimates change with the solver. Attributes
 * are sorted, because their order depends on the order in which the answers came in.
 */
function tidied(svg) {
  const ids = [...new Set(svg.match(/chart-\d+/g))];
  return svg
    .replace(/<g font-size="11" fill="#1b2230">.*<\/g><\/svg>/, "</svg>")
    .replace(/ height="\d+" viewBox="[^"]*"/, ' height="900"')
    .replace(/chart-\d+/g, (id) => `chart-${ids.indexOf(id)}`)
    .replace(/="[^"]*\d\.\d{3}[^"]*"/g, (attribute) =>
      attribute.replace(NUMBER, (number) => String(Math.round(100 * number) / 100)),
    )
    .replace(/( [\w-]+="[^"]*")+(?=\/?>)/g, (all) =>
      all
        .match(/ [\w-]+="[^"]*"/g)
        .sort()
        .join(""),
    )
    .replaceAll("><", ">\n<");
}

/** The picture, with each place that is within the tolerance of the stored one made equal to it. */
function alignedWith(stored, picture) {
  const places = / (d|x|y|cx|cy|width|height|transform)="[^"]*"/g;
  const expected = stored.match(places).join().match(NUMBER);
  let k = 0;
  return picture.replace(places, (attribute) =>
    attribute.replace(NUMBER, (number) => {
      const old = expected[k++];
      return Math.abs(number - old) <= TOLERANCE ? old : number;
    }),
  );
}

test.use({ reducedMotion: "reduce" });

for (const [name, title, view, input] of PICTURES) {
  test(`the picture ${name}`, async ({ page, open }, { config }) => {
    await open(view, input);
    await page.evaluate(() => document.fonts.ready);
    const redrawn = () =>
      page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
    for (const screen of SCREENS) {
      await page.setViewportSize(screen);
      await redrawn();
      expect.soft(await page.evaluate(findFaults), `at ${screen.width}`).toEqual([]);
    }

    // At a set size, a picture does not change with the layout of the page around it.
    const figure = page.locator(`figure[aria-label^="${title}"]`);
    await figure.evaluate(({ style }) =>
      Object.assign(style, {
        position: "fixed",
        inset: "64px auto auto 0",
        width: "700px",
        height: "660px",
      }),
    );
    await redrawn();
    await button(page, "Export").click();
    const save = button(page, `${await figure.getAttribute("aria-label")} as SVG`);
    const picture = tidied(String(await downloaded(page, save)));
    const file = `test/pictures/${name}.svg`;
    if (["all", "changed"].includes(config.updateSnapshots)) writeFileSync(file, picture);
    const stored = readFileSync(file, "utf8");
    expect(alignedWith(stored, picture)).toBe(stored);
  });
}
