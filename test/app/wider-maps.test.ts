import { expect, test } from "vitest";
import { BLANK, decisionLayer } from "../../src/app/charts/layers.ts";
import { curvesOn, planeOf, windowFor } from "../../src/app/charts/plane.ts";
import { mapRows } from "../../src/app/figures/map-data.ts";
import { meanPath } from "../../src/app/figures/mean-path.ts";
import { describeChoice } from "../../src/app/words/state-sentences.ts";
import { JOBS } from "../../src/app/workers/jobs.ts";
import { forEvaluation } from "../../src/app/workers/tasks.ts";
import { parseScenario } from "../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../src/engine/scenario/scenario.ts";
import { scenario, withEach } from "../support/scenarios.ts";

function mapped(fieldsOf) {
  const own = forEvaluation(parseScenario(withEach(scenario(0.7, [6, 6]), (_, i) => fieldsOf(i))));
  const window = windowFor(own);
  const plane = planeOf([6, 6], ["Mugs", "Bowls"], window);
  const { map } = JOBS.evaluate({ scenario: own, window }, () => {});
  const choiceAt = (...orders) => describeChoice({ ...plane, map, orders });
  return { system: systemOf(own), plane, map, choiceAt, layer: decisionLayer(plane, map) };
}

test("with set-ups each curve lies between the band and its item's cells", () => {
  const { plane, map, choiceAt } = mapped(() => ({ setupTime: 1 }));
  const curves = curvesOn(plane, map);
  expect(new Set(curves.map(({ name }) => name))).toEqual(new Set(["to 1", "to 2"]));
  for (const { name, points } of curves)
    for (const point of points.filter((point) => Math.min(...point) >= 2)) {
      const sides = [Math.floor, Math.ceil].map((round) => choiceAt(...point.map(round)));
      const made = name === "to 1" ? "Make Mugs." : "Make Bowls.";
      expect(sides.sort()).toEqual([made, "Stay on the current item."]);
    }
  expect(choiceAt(0, 0)).toBe("Rest.");
  expect(mapRows(plane, map, {})[0].at(-1)).toBe("makes if set up for Bowls");
});

test("the band closes with the set-up time", () => {
  const widths = [2, 0.5, 0.01].map((setupTime) => {
    const { plane, choiceAt } = mapped(() => ({ setupTime }));
    const row = Array.from({ length: plane.window }, (_, x) => choiceAt(x + 1, 4));
    return row.filter((choice) => choice.startsWith("Stay")).length;
  });
  expect(widths[0]).toBeGreaterThan(widths[1]);
  expect(widths[1]).toBeGreaterThan(2);
  expect(widths[2]).toBeLessThanOrEqual(2);
});

test("the mean path rises by the demand of one set-up at each change", () => {
  const { system, plane, map } = mapped(() => ({ setupTime: 1 }));
  const [start, turn, afterSetup] = meanPath(system, plane, map);
  expect(start).toEqual([6, 6]);
  expect(turn[0]).toBeLessThan(6);
  afterSetup.forEach((orders, i) => expect(orders - turn[i]).toBeCloseTo(0.35, 9));
});

test("a map ends at the base stock of an item whose sales are lost", () => {
  expect(mapped(() => ({ shortage: "lost" })).plane.window).toBe(6);
  const { plane, map, layer, choiceAt } = mapped((i) => ({ shortage: i ? "backorder" : "lost" }));
  expect([6, 7].map((x) => layer.swatchAt(x, 9) === BLANK)).toEqual([false, true]);
  expect(choiceAt(7, 1)).toMatch(/Never reached/);
  const points = curvesOn(plane, map).flatMap((curve) => curve.points);
  expect(Math.max(...points.map(([x]) => x))).toBeLessThanOrEqual(6);
});
