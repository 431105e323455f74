import { range } from "d3";
import { expect, test } from "vitest";
import { plan, solve } from "../../../../src/engine/index.ts";
import { parseScenario } from "../../../../src/engine/scenario/parse-scenario.ts";
import { surveyStocks } from "../../../../src/engine/studies/planning/survey.ts";
import { scenario } from "../../../support/scenarios.ts";

const request = { objective: "investment", topFillRate: 0.98 };

test("the frontier has the best fill rate for each investment, and ends at the top", () => {
  const input = scenario(0.6, [0, 0], { demand: [3, 1] });
  const { frontier, trust } = surveyStocks(parseScenario(input), request);
  expect(trust).toMatchObject({ basis: "exact", reliable: true });
  expect(frontier.length).toBeGreaterThan(6);
  expect(frontier.findIndex((point) => point.fillRate >= 0.98)).toBe(frontier.length - 1);
  for (const { investment, fillRate, error } of frontier.slice(0, -1)) {
    const best = plan({ ...input, goal: { budget: investment } });
    expect(Math.abs(fillRate - best.fillRate)).toBeLessThan(error + best.errorEstimate + 1e-9);
  }
});

test.each([
  ["optimal", [1, 1]],
  ["h2m", [2, 1]],
  ["lq", [2, 1]],
  ["priority", [1, 1]],
])("the plane under %s matches a solve of each cell, deduced or not", (policy, demand) => {
  const axes = [range(5), range(0, 8, 2)];
  const input = (stocks) => scenario(0.5, stocks, { demand, policy });
  const { plane } = surveyStocks(parseScenario(input([0, 0])), { ...request, axes });
  expect(plane.map((point) => point.stocks)).toEqual(
    axes[0].flatMap((first) => axes[1].map((second) => [first, second])),
  );
  for (const point of plane) {
    const exact = solve(input(point.stocks));
    expect(Math.abs(point.fillRate - exact.fillRate)).toBeLessThan(point.error + 1e-7);
    expect(point.classes[0].inventory).toBeCloseTo(exact.classes[0].inventory, 1);
  }
});
