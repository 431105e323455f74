import { range } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { POLICIES, IDEAL_MACHINE_POLICY_NAMES } from "../../../../src/engine/policies/policies.ts";
import { dispatcherFor } from "../../../../src/engine/methods/simulation/dispatcher.ts";
import { uniformStream } from "../../../../src/engine/common/random.ts";
import { RankedLine } from "../../../../src/engine/methods/simulation/ranked-line.ts";
import { simulated, systemFor } from "../../../support/machines.ts";
import { forAll, scenario, system } from "../../../support/scenarios.ts";

const rankedRules = IDEAL_MACHINE_POLICY_NAMES.filter((name) => POLICIES[name].ranking);

test("a line picks the item that looking at them all would, ties included", () =>
  forAll(
    [fc.constantFrom(...rankedRules), fc.constantFrom(4, 32, 33, 70), fc.nat()],
    (name, count, seed) => {
      const random = uniformStream(seed, "ties");
      const below = (limit) => Math.floor(random() * limit);
      const list = (limit) => range(count).map((i) => (i === 0 ? 1 : below(limit)));
      const machine = system(0.8, list(4), { demand: list(3), weights: list(3) });
      const { ranking, chooser } = POLICIES[name];
      const line = new RankedLine(machine, ranking(machine, {}), new Float64Array(count).fill(1));
      const choose = chooser(machine, {});
      const [orders, shares] = [new Int32Array(count), new Float64Array(count)];
      const change = (i, by) => [(orders[i] += by), line.change(i, by)];
      const [fromLine, fromScan] = [[], []];
      for (let step = 0; step < 600; step++) {
        range(1 + below(3)).forEach(() => change(below(count), 1));
        choose(orders, shares);
        const winners = range(count).filter((i) => shares[i] > 0);
        const draw = random();
        fromScan.push(winners[Math.floor(draw * winners.length)]);
        fromLine.push(line.first(draw));
        change(fromScan.at(-1), -1);
      }
      expect(fromLine).toEqual(fromScan);
    },
    60,
  ));

/** The items that a dispatcher makes, one unit at a time, after these orders have come. */
function made(name, switching, count, arrivals) {
  const machine = systemFor({ ...scenario(0.5, Array(count).fill(1)), machine: { switching } });
  const dispatcher = dispatcherFor(machine, { name }, 1);
  const orders = new Int32Array(count);
  arrivals.forEach((i) => [orders[i]++, dispatcher.ordered(i, 1)]);
  return arrivals.map(() => {
    const i = dispatcher.choose(orders);
    orders[i]--;
    dispatcher.finished(i);
    return i;
  });
}

test("a backlog too deep for the line is still dispatched by its rule", () => {
  const arrivals = [...Array(9000).fill(3), 2, 0];
  expect(made("priority", "after-unit", 4, arrivals).slice(0, 3)).toEqual([0, 2, 3]);
});

test("cyclic goes round the table, passing over items with no orders", () => {
  const arrivals = [69, 31, 0, 32, 31, 31, 0];
  expect(made("cyclic", "after-unit", 70, arrivals)).toEqual([0, 31, 32, 69, 0, 31, 31]);
});

test("in runs, first come, first served takes the item with the oldest order", () => {
  expect(made("fcfs", "after-run", 3, [2, 0, 1, 0, 2])).toEqual([2, 2, 0, 0, 1]);
});

test.each([
  ["lq", 2, 0.29084385053204653],
  ["fcfs", 5, 0.5648304875030934],
  ["h4", 8, 0.8262249443207127],
  ["h2m", 50, 0.9954060876020788],
])("%s with %d items keeps the released digits for a seed", (policy, count, fillRate) => {
  const input = scenario(0.9, Array(count).fill(2), { policy, demands: 20_000, seed: 7 });
  expect(simulated(input)[0].fillRate).toBe(fillRate);
});
