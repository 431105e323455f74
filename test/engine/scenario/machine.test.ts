import { expect, test } from "vitest";
import { isExact } from "../../../src/engine/methods/choose.ts";
import { machineOf } from "../../../src/engine/scenario/machine.ts";
import { parseScenario, withLoad } from "../../../src/engine/scenario/parse-scenario.ts";
import { loadOf, serviceRatesOf } from "../../../src/engine/scenario/rates.ts";
import { onIdealMachine, policiesFor } from "../../../src/engine/scenario/scenario.ts";
import { systemFor } from "../../support/machines.ts";
import { refusal, scenario, total, withEach } from "../../support/scenarios.ts";

const plain = scenario(0.8, [3, 3]);
const first = (change) => withEach(plain, (_, i) => (i === 0 ? change : {}));
const withSetups = first({ setupTime: 0.5 });

test.each([
  [first({ serviceRate: 0 }), "classes[0].serviceRate", /above zero/],
  [first({ serviceRate: 0.5 }), "serviceRate", /load ρ is 1\.2/],
  [first({ serviceRate: 1e-12, demandRate: 0 }), "classes[0].serviceRate", /one unit of time/],
  [{ classes: first({ serviceRate: 2 }).classes }, "serviceRate", /classes\[1\] has no/],
  [{ classes: plain.classes }, "serviceRate", /is missing/],
  [first({ setupTime: -1 }), "classes[0].setupTime", /zero or more/],
  [first({ setupTime: 1e300 }), "classes[0].setupTime", /one unit of time/],
  [{ ...plain, machine: "fast" }, "machine", /an object/],
  [{ ...plain, machine: { cv: 1 } }, "machine.cv", /not a known field.*serviceTimeCv/],
  [{ ...plain, machine: { serviceTimeCv: 5.1 } }, "machine.serviceTimeCv", /0 to 5/],
  [{ ...plain, machine: { setupTimeCv: -1 } }, "machine.setupTimeCv", /0 to 5/],
  [{ ...plain, machine: { switching: "never" } }, "machine.switching", /after-run/],
  [{ ...withSetups, machine: { switching: "any-time" } }, "machine.switching", /setupTime is 0\.5/],
  [{ ...plain, policy: "cyclic" }, "policy.name", /after-unit or after-run/],
  [{ ...withSetups, policy: { name: "cyclic", painted: [[1, 1, 1]] } }, "policy.painted", /cyclic/],
])("bad machine %# is refused by name", (input, field, message) => {
  const error = refusal(() => parseScenario(input));
  expect(error.field).toBe(field);
  expect(error.message).toMatch(message);
});

test("a scenario without the machine's fields does not gain them", () => {
  for (const parsed of [parseScenario(plain), withLoad(plain, 0.5)]) {
    expect(Object.keys(parsed)).not.toContain("machine");
    expect(JSON.stringify(parsed.classes)).not.toMatch(/serviceRate|setupTime/);
  }
});

test("the ideal machine spelt out is the same system, digit for digit", () => {
  const spelt = {
    classes: withEach(plain, () => ({ serviceRate: 1, setupTime: 0 })).classes,
    machine: { switching: "any-time", serviceTimeCv: 1, setupTimeCv: 2 },
  };
  expect(systemFor(spelt)).toStrictEqual(systemFor(plain));
});

test("a load scales every rate by one factor, and leaves demand and set-ups", () => {
  const scaled = withLoad(first({ serviceRate: 4, setupTime: 2 }), 0.25);
  expect(serviceRatesOf(scaled)).toEqual([8, 2]);
  expect(loadOf(scaled)).toBe(0.25);
  expect(scaled.classes[0]).toMatchObject({ demandRate: 0.4, setupTime: 2 });
});

test("in the solver's units Σλ + max μ = 1, and a set-up is as many units long", () => {
  const { items, serviceRate, machine } = systemFor(first({ serviceRate: 4, setupTime: 2 }));
  expect(total(items.map((item) => item.demandRate)) + serviceRate).toBeCloseTo(1, 15);
  expect(items.map((item) => item.serviceRate / serviceRate)).toEqual([1, 0.25]);
  expect(machine.setupTimes[0] * items[0].serviceRate).toBeCloseTo(8, 12);
});

test("set-ups mean runs unless the scenario says otherwise", () => {
  expect([plain, withSetups].map((input) => machineOf(input).switching)).toEqual([
    "any-time",
    "after-run",
  ]);
});

test.each([
  [{}, "h2", true],
  [{ serviceTimeCv: 0 }, "h2", false],
  [{ switching: "after-unit" }, "h2", true],
  [{ switching: "after-unit", serviceTimeCv: 3 }, "fcfs", true],
  [{ switching: "after-run" }, "fcfs", true],
])("on the machine %j, that %s can be solved is %s", (machine, policy, solvable) => {
  expect(isExact(parseScenario({ ...plain, machine, policy }), { name: policy })).toBe(solvable);
});

test("cyclic is offered only where it can run", () => {
  const real = parseScenario({ ...withSetups, policy: "cyclic" });
  expect(policiesFor(real)).toContain("cyclic");
  expect(policiesFor(onIdealMachine(real))).not.toContain("cyclic");
  expect(onIdealMachine(real)).toEqual(parseScenario({ ...plain, policy: "lq" }));
});
