import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../../src/engine/index.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { forAll, refusal, scenario, withEach } from "../../support/scenarios.ts";

const good = scenario(0.8, [3, 3]);
const first = (change) => withEach(good, (_, i) => (i === 0 ? change : {}));

test.each([
  [scenario(1.2, [3, 3]), "serviceRate", /Demand outruns the machine/],
  [scenario(0.9995, [3, 3]), "serviceRate", /0\.999 or below/],
  [scenario(0, [3, 3]), "serviceRate", /no demand/],
  [{ ...good, serviceRate: 0 }, "serviceRate", /above zero/],
  [first({ baseStock: 8.5 }), "classes[0].baseStock", /whole number from 0 to 500, not 8\.5/],
  [first({ baseStock: 501 }), "classes[0].baseStock", /500/],
  [first({ baseStock: undefined }), "classes[0].baseStock", /missing/],
  [first({ demandRate: -1 }), "classes[0].demandRate", /zero or more/],
  [first({ demandRate: NaN }), "classes[0].demandRate", /NaN/],
  [first({ weight: Infinity }), "classes[0].weight", /finite/],
  [first({ demandRate: "0,4" }), "classes[0].demandRate", /number/],
  [first({ basestock: 3 }), "classes[0].basestock", /not a known field.*baseStock/],
  [withEach(good, () => ({ weight: 0 })), "classes[0].weight", /Every weight is zero/],
  [{ ...good, polcy: "lq" }, "polcy", /not a known field/],
  [{ ...good, policy: "LQ" }, "policy.name", /one of optimal/],
  [{ ...good, policy: { name: "priority", order: [1, 1] } }, "policy.order", /once/],
  [{ ...good, policy: { name: "lq", painted: [[0, 3, 1]] } }, "policy.painted[0]", /has an order/],
  [scenario(0.5, [1, 1, 1], { policy: "delta" }), "policy.name", /two classes/],
  [{ ...good, goal: { targetFillRate: 95 } }, "goal.targetFillRate", /0\.95/],
  [{ ...good, goal: { targetFillRate: 1 } }, "goal.targetFillRate", /no finite stock/],
  [{ ...good, version: 2 }, "version", /newer/],
  [{ ...good, window: 601 }, "window", /600/],
  [{ ...good, window: 5, horizon: 2001 }, "horizon", /2,000/],
  [scenario(0.5, [41, 1, 1]), "classes[0].baseStock", /40.*simulate/],
  [scenario(0.5, Array(201).fill(1)), "classes", /200/],
  [null, "", /must be an object/],
])("bad input %# is refused by name", (input, field, message) => {
  const error = refusal(() => solve(input));
  expect(error.field).toBe(field);
  expect(error.message).toMatch(message);
});

test("a real zero stays zero", () => {
  const zeros = { demandRate: 0, baseStock: 0, weight: 0, backorderCost: 0 };
  expect(parseScenario({ ...first(zeros), seed: 0 })).toMatchObject({
    seed: 0,
    classes: [zeros, {}],
  });
});

test("weights need not sum to 1", () => {
  const fillRate = (weights) => solve(scenario(0.8, [3, 3], { weights })).fillRate;
  expect(fillRate([2.1, 4.9])).toBeCloseTo(fillRate([0.1 + 0.2, 0.7000000000000001]), 9);
});

test("any JSON is either a scenario or refused with a reason", () => {
  const keys = fc.constantFrom(
    "version",
    "serviceRate",
    "classes",
    "policy",
    "goal",
    "seed",
    "__proto__",
  );
  forAll(
    [keys, fc.jsonValue()],
    (key, value) => {
      try {
        expect(parseScenario(JSON.parse(JSON.stringify({ ...good, [key]: value }))).version).toBe(
          1,
        );
      } catch (error) {
        expect(error.name).toBe("ScenarioError");
      }
    },
    1000,
  );
});
