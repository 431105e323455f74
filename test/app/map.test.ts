import fc from "fast-check";
import { expect, test } from "vitest";
import { interpolateCurve } from "../../src/app/charts/map/curves.ts";
import { showing, within, zoomed } from "../../src/app/charts/map/viewport.ts";
import { locator, planeOf } from "../../src/app/charts/plane.ts";
import { costTask } from "../../src/app/figures/cost-comparison.ts";
import { layOutCosts } from "../../src/app/figures/cost-layout.ts";
import { PARAMETERS } from "../../src/app/figures/family.ts";
import { curveNotes } from "../../src/app/figures/map-data.ts";
import { optimumAndBeyondTask } from "../../src/app/figures/optimum.ts";
import { shortNames } from "../../src/app/words/short-names.ts";
import { withCurves } from "../../src/app/workers/map-jobs.ts";
import { evaluate } from "../../src/engine/methods/evaluate.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { loadOf } from "../../src/engine/scenario/rates.ts";
import { systemOf } from "../../src/engine/scenario/scenario.ts";
import { ask } from "../support/ask.ts";
import { forAll, scenario, smallScenarios, withEach } from "../support/scenarios.ts";

const WINDOW = 16;

function solved(input, name = "optimal", window = WINDOW) {
  const system = systemOf(parseScenario(input));
  const map = withCurves(evaluate(system, { name }, { window, accuracy: "rough" }).map, system);
  const stocks = input.classes.map((item) => item.baseStock);
  return { map, stocks, plane: planeOf(stocks, ["X", "Y"], window) };
}

function sentences(input) {
  const { map, plane } = solved(input);
  return curveNotes(plane, map).map(({ label }) => label);
}

test("the lines under a map say what its curves mean, or that it has none", () => {
  expect(sentences(scenario(0.9, [5, 5]))[0]).toMatch(/^A: .*has less.*shorter backlog/);
  expect(sentences(scenario(0.1, [5, 5]))[1]).toBe("B: with one item out, make that item.");
  expect(sentences(scenario(0.7, [0, 4]))[1]).toBe(
    "No curve B up to 16 orders: with one item out, make Y.",
  );
});

test("a curve that lies outside the window is found, and said to be where it is", async () => {
  const notes = async (input, window) => {
    const request = { scenario: parseScenario(input), window };
    const { map, wider } = await optimumAndBeyondTask(request, { ask, preview: async () => {} });
    const plane = planeOf(
      input.classes.map((item) => item.baseStock),
      ["X", "Y"],
      window,
    );
    return curveNotes(plane, map, wider).map(({ label }) => label);
  };
  const hidden = scenario(0.64, [2, 3], { demand: [4, 1], weights: [3, 1] });
  hidden.classes[0].serviceRate = 3;
  const [, note] = await notes(hidden, 10);
  expect(note).toMatch(/^B lies outside this window/);
  const place = note.match(/\d+/g).map(Number);
  const onB = solved(hidden, "optimal", 50).map.curves.whole.flatMap(({ name, points }) =>
    name === "B" ? points : [],
  );
  expect(onB.some((point) => point.every((orders, i) => Math.abs(orders - place[i]) <= 1))).toBe(
    true,
  );
  expect((await notes(scenario(0.9, [9, 9]), 6))[1]).toMatch(/^B lies outside this window/);
  expect((await notes(scenario(0.7, [0, 4]), 13))[1]).toMatch(/^No curve B up to 73 orders/);
});

test("a threshold in such a line is true of the map on both of its sides", () => {
  const form =
    /when (.) (?:has (\d+) left|is (\d+) short|is just out), make . if it (has|is) at (most|least) (\d+)/;
  let checked = 0;
  forAll(
    [smallScenarios],
    (input) => {
      const { map, plane, stocks } = solved(input);
      for (const { label } of curveNotes(plane, map)) {
        const [, name, left = 0, short = 0, verb, bound, count] = label.match(form) ?? [];
        if (!name) continue;
        const [held, other] = name === "X" ? [0, 1] : [1, 0];
        const shareAt = (amount) => {
          const orders = [];
          orders[held] = stocks[held] - left + Number(short);
          orders[other] = stocks[other] + (verb === "has" ? -amount : amount);
          return map.shares[other][locator(plane, map)(...orders)];
        };
        expect(shareAt(Number(count)), label).toBe(1);
        expect(shareAt(Number(count) + (bound === "most" ? 1 : -1)), label).toBeLessThan(1);
        checked++;
      }
    },
    40,
  );
  expect(checked).toBeGreaterThan(15);
});

test("a rule's curve follows its choices, and no curve enters the cells of a third item", () => {
  const { map } = solved(scenario(0.5, [3, 3]), "lq");
  const points = map.curves.whole.flatMap((curve) => curve.points);
  expect(points.length).toBeGreaterThanOrEqual(WINDOW);
  for (const [x, y] of points) expect(x).toBe(y);

  const three = solved(scenario(0.6, [3, 3, 2]), "optimal", 7);
  const slice = planeOf(three.stocks, [], 7, { held: 2, depth: 3 });
  const traced = three.map.curves[slice.id].flatMap((curve) => curve.points);
  expect(traced.length).toBeGreaterThan(0);
  for (const point of traced)
    expect(three.map.shares[2][locator(slice, three.map)(...point.map(Math.round))]).toBeLessThan(
      1,
    );
});

test("a family's ratio sets that ratio, and keeps the load and the third item's weight", () => {
  const start = parseScenario(scenario(0.8, [2, 2, 2], { demand: [1, 2, 3], weights: [3, 1, 2] }));
  const fields = { demand: "demandRate", weight: "weight", speed: "serviceRate" };
  for (const [parameter, field] of Object.entries(fields)) {
    const varied = parseScenario(PARAMETERS[parameter].apply(start, 4));
    const [first, second] = varied.classes.map((item) => item[field] ?? varied.serviceRate);
    expect(first / second).toBeCloseTo(4, 9);
    expect(loadOf(varied)).toBeCloseTo(0.8, 9);
    expect(varied.classes[2].weight).toBe(2);
  }
});

test("a view stays within its reach, and zooms about a state without moving it", () => {
  const cells = fc.double({ min: -50, max: 700, noNaN: true });
  forAll([cells, cells, cells], (size, x, y) => {
    const view = within({ size, from: [x, y] }, 61, 3);
    expect(view.size).toBeGreaterThanOrEqual(5);
    expect(view.from).toHaveLength(3);
    expect(Math.min(...view.from)).toBeGreaterThanOrEqual(0);
    expect(view.size + Math.max(...view.from)).toBeLessThanOrEqual(61.005);
  });
  expect(zoomed({ size: 20, from: [0, 10] }, 2, [4, 19])).toEqual({
    size: 10,
    from: [2.25, 14.75],
  });
  expect(zoomed({ size: 20, from: [0, 10] }, 2)).toEqual({ size: 10, from: [0, 15] });
  expect(showing({ size: 10, from: [5, 5] }, [4, 15])).toEqual({ size: 10, from: [4, 6] });
});

test("a curve glides straight across to one that was traced from its other end", () => {
  const halfway = interpolateCurve(
    [
      [0, 0],
      [0, 1],
      [0, 10],
    ],
    [
      [2, 10],
      [2, 0],
    ],
  )(0.5);
  expect([halfway[0], halfway.at(-1)]).toEqual([
    [1, 10],
    [1, 0],
  ]);
});

test("long names that differ only in the middle are still told apart", () => {
  expect(shortNames(["Gearbox housing", "Pump cover"], 8)).toEqual(["Gearbox…", "Pump…"]);
  expect(shortNames(["Stainless steel bolt", "Bracket, left (RAL 7016)"], 8)).toEqual([
    "Stainle…",
    "Bracket…",
  ]);
  expect(shortNames(["Pump housing", "Pump lid"], 8)).toEqual(["Pump…ing", "Pump lid"]);
  expect(shortNames(["Bolt, left thread", "Bolt, right thread"], 8)).toEqual([
    "Bol…ad 1",
    "Bol…ad 2",
  ]);
});

test("on every slice of three items, both cost maps rest at the hedging point and not below it", async () => {
  const input = withEach(scenario(0.6, [1, 1, 1], { demand: [4, 2, 1] }), () => ({
    backorderCost: 60,
  }));
  const comparison = await costTask(parseScenario(input), { ask });
  const stocks = comparison.cheapest.classes.map((item) => item.baseStock);
  for (const held of [0, 1, 2]) {
    const { plane, tables, hedgingPoint } = layOutCosts(comparison, { held, depth: 0 });
    const [x, y] = hedgingPoint;
    expect(plane.ordersAt([x, y]).map((n, i) => plane.baseStocks[i] - n)).toEqual(stocks);
    for (const table of tables) {
      const made = (x, y) => table.shares.map((share) => share[locator(plane, table)(x, y)]);
      expect(made(x, y)).toEqual([0, 0, 0]);
      expect(made(x + 1, y)[plane.axes[0]]).toBe(1);
      expect(made(x, y + 1)[plane.axes[1]]).toBe(1);
    }
  }
});
