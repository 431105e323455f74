/** What the app says and plots must be true of the numbers behind it. */
import { cross, extent, range } from "d3";
import { describe, expect, test } from "vitest";
import { scaleOf } from "../../src/app/charts/plot-scales.ts";
import { FORMATS } from "../../src/app/export/formats.ts";
import { SHOWN_MEASURES } from "../../src/app/figures/measures.ts";
import { withSpeedRatio } from "../../src/app/state/edits.ts";
import { scenarioAt } from "../../src/app/state/scenarios.ts";
import { sweepAxis, sweepSeries } from "../../src/app/views/compare/SweepChart.tsx";
import { sweepTask } from "../../src/app/views/compare/sweeps.ts";
import { explainFillRate } from "../../src/app/words/fill-rate.ts";
import { describeReason, ratedItems } from "../../src/app/words/state-sentences.ts";
import { warningLines, withoutEarlyBounds } from "../../src/app/words/warnings.ts";
import { PLAYER_CALLS } from "../../src/app/workers/player.ts";
import { simulatedTrust } from "../../src/engine/objectives/trust.ts";
import { indexOf } from "../../src/engine/process/lattice.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../src/engine/scenario/scenario.ts";
import { ask } from "../support/ask.ts";

/** Each claim that a reason can make about the item made, `a`, and the other, `b`. */
const CLAIMS = [
  [/will run out sooner/, (a, b) => a.stock / a.demandRate < b.stock / b.demandRate],
  [/will not run out sooner/, (a, b) => a.stock / a.demandRate > b.stock / b.demandRate - 1e-6],
  [/has more weight/, (a, b) => a.weight > b.weight],
  [/quicker to make/, (a, b) => a.serviceRate > b.serviceRate],
  [/fewer units left/, (a, b) => a.stock > 0 && a.stock < b.stock],
  [/has more demand/, (a, b) => a.demandRate > b.demandRate],
  [/with less demand/, (a, b) => a.demandRate < b.demandRate],
  [/Keeping it in stock.* the (\d+) unit/, (a, b, n) => a.stock > 0 && b.stock + n === 1],
  [/It is (\d+) units? from being back/, (a, _, n) => a.stock + n === 1],
  [/against (\d+)/, (_, b, n) => b.stock + n === 1],
  [/is not out yet/, (_, b) => b.stock > 0],
  [/turns on what may follow/, () => true],
];

test.each([
  ["weights by demand", scenarioAt(0.9, [8, 8], [2, 1], [2, 1])],
  ["uneven demand and stocks", scenarioAt(0.85, [3, 7], [4, 1])],
  ["weights against the demand", scenarioAt(0.8, [6, 4], [2, 1], [1, 5])],
  ["a fast and a slow item", withSpeedRatio(scenarioAt(0.85, [5, 5]), 3)],
])("with %s, the reason for every state is true of that state", async (_, scenario) => {
  const { map } = await ask("evaluate", { scenario, window: 22 });
  const baseStocks = scenario.classes.map((item) => item.baseStock);
  for (const orders of cross(range(1, 23), range(1, 23))) {
    const made = map.shares.findIndex((share) => share[indexOf(map.lattice, orders)] === 1);
    if (made < 0) continue;
    const [a, b] = [made, 1 - made].map((i) => ({
      ...scenario.classes[i],
      stock: baseStocks[i] - orders[i],
    }));
    const reason = describeReason(
      { map, orders, baseStocks, names: ["X", "Y"] },
      ratedItems(scenario),
    );
    const verdicts = CLAIMS.flatMap(([pattern, holds]) =>
      pattern.test(reason) ? holds(a, b, Number(reason.match(pattern)[1])) : [],
    );
    expect(new Set(verdicts), `${orders}: ${reason}`).toEqual(new Set([true]));
  }
});

describe("a sweep at light load", () => {
  async function plotted(scenario, measure) {
    const policies = ["optimal", "h2", "lq", "fcfs"].map((name) => ({ name }));
    const request = { scenario, policies, against: "demand", byDemand: false };
    const points = await sweepTask(request, { ask, publish() {} });
    const series = sweepSeries(request, points, measure);
    const values = series.flatMap(({ data }) => data.map(({ y }) => y));
    expect(values).toHaveLength(points.length * policies.length);
    return { values, scale: scaleOf(sweepAxis("", series, measure), values, [0, 400]) };
  }

  test("draws gaps that are only rounding as a flat line, with no rule ahead", async () => {
    const { values, scale } = await plotted(scenarioAt(0.1, [15, 15]), SHOWN_MEASURES.gap);
    const [low, high] = extent(values);
    expect(low).toBe(0);
    expect(scale(high) - scale(low)).toBeLessThan(1);
  });

  test("ends the fill rate's axis at 100 %", async () => {
    const { scale } = await plotted(scenarioAt(0.2, [12, 12]), SHOWN_MEASURES.fillRate);
    expect(scale.domain()[1]).toBe(100);
  });
});

test("the weighting, the demand met and the worst item are named where they differ", async () => {
  const explain = async (scenario) =>
    explainFillRate(scenario, await ask("evaluate", { scenario }));
  expect(await explain(scenarioAt(0.8, [4, 4]))).toBe("");
  const runner = scenarioAt(0.8, [4, 4], [9, 1]);
  const { classes } = await ask("evaluate", { scenario: runner });
  const [first, second] = classes.map(({ fillRate }) => 100 * fillRate);
  expect((await explain(runner)).replaceAll("\u00a0", " ")).toBe(
    `The fill rate is a mean with equal weights: ${(0.9 * first + 0.1 * second).toFixed(2)} % of ` +
      `demand is met, and the worst item, Item 1, gets ${first.toFixed(2)} %.`,
  );
});

describe("on a machine with set-ups", () => {
  const withSetups = (setupTime) =>
    parseScenario({
      serviceRate: 1,
      classes: [0.4, 0.4].map((demandRate) => ({ demandRate, baseStock: 5, setupTime })),
      machine: { switching: "after-unit" },
      policy: "lq",
      demands: 20_000,
    });

  test("a backlog that grows without end is refused, and gets no fill rate", async () => {
    const scenario = withSetups(5);
    await expect(ask("evaluate", { scenario })).rejects.toMatchObject({ field: "machine" });
  });

  test("the animation shows a unit as made only when an order is filled", () => {
    const scenario = withSetups(0.1);
    PLAYER_CALLS.loadRun({ scenario, contenders: [{ policy: scenario.policy }], events: 0 });
    const changes = range(300).map(() => {
      const [{ last, trail }] = PLAYER_CALLS.advanceRun({ events: 1 }).shops;
      const [before, after] = trail.slice(-2).map(([first, second]) => first + second);
      return `${last ? (last.kind === "made" ? "made" : "demanded") : "set up"} ${after - before}`;
    });
    expect(new Set(changes)).toEqual(new Set(["made -1", "demanded 1", "set up 0"]));
  });
});

describe("a warning", () => {
  const answer = (label, ...warnings) => ({
    label,
    trust: { basis: "simulated", error: 0.01, reliable: warnings.length === 0, warnings },
  });
  const answers = [answer("Sure"), answer("Unsure", "Too short.")];

  test("names the answers that it is about, unless it is about them all", () => {
    expect(warningLines(answers)).toEqual(["Unsure: Too short."]);
    expect(warningLines([answer("A", "Too short."), answers[1]])).toEqual(["Too short."]);
  });

  test.each([0, 1])(
    "that a running fill rate of %d is out of bounds waits for a long run",
    (rate) => {
      const system = systemOf(scenarioAt(0.9, [9, 9]));
      const shown = (tooShort) =>
        withoutEarlyBounds(simulatedTrust(system, rate, 0.01, tooShort)).warnings;
      expect(shown("Too short to trust.")).toEqual(["Too short to trust."]);
      expect(shown()).toEqual([expect.stringMatching(/with this stock/)]);
    },
  );

  test("goes into its own row of a CSV, and into the caption of a LaTeX table", () => {
    const rows = () => [["Policy"], ["Sure"], ["Unsure"]];
    const rowAnswers = () => answers.map((one) => [one]);
    const table = { title: "T", caption: "C.", answers, rows, shownRows: rows, rowAnswers };
    const write = (label) => FORMATS.find((format) => format.label === label).write(table);
    expect(write("CSV").trim().split(/\r?\n/)).toEqual([
      "Policy,reliable,warning",
      "Sure,true,",
      "Unsure,false,Too short.",
    ]);
    expect(write("LaTeX")).toContain("Warning: Unsure: Too short.");
  });
});
