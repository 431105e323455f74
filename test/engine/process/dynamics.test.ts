/** Each loop that restates the dynamics for speed is held here to their plain description. */
import { range } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PLAYER_CALLS } from "../../../src/app/workers/player.ts";
import { playRound } from "../../../src/engine/classroom/game.ts";
import { evaluate } from "../../../src/engine/methods/evaluate.ts";
import { COMPLETION } from "../../../src/engine/methods/simulation/events.ts";
import { startSimulation } from "../../../src/engine/methods/simulation/run.ts";
import { chooserOf } from "../../../src/engine/policies/policies.ts";
import { shortfallAt } from "../../../src/engine/process/arrivals.ts";
import { nextState, serve, WAIT } from "../../../src/engine/process/dynamics.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../src/engine/scenario/scenario.ts";
import { mixedRates } from "../../support/machines.ts";
import { forAll, scenario, smallScenarios, total, withEach } from "../../support/scenarios.ts";

const rules = fc.constantFrom("lq", "sq", "priority", "h1", "h2m", "h3", "h5");
const FINISH = { kind: "finish" };

/** Any machine: the first has one rate and no clock. */
const machines = fc
  .tuple(mixedRates, fc.nat(5), fc.nat(3), rules, fc.nat(1000))
  .map(([plain, kind, customers, policy, seed]) => {
    const base = withEach(plain, (_, i) => ({
      shortage: customers & 1 && i % 2 === 0 ? "lost" : "backorder",
      orderSize:
        customers & 2
          ? [
              2.5,
              [
                [1, 2],
                [4, 1],
              ],
            ][i % 2]
          : 1,
    }));
    const oneRate = { ...withEach(base, () => ({ serviceRate: undefined })), serviceRate: 40 };
    const timed = withEach(base, (item, i) => ({ setupTime: (0.3 * (i % 3)) / item.serviceRate }));
    const input = [
      oneRate,
      base,
      { ...base, machine: { switching: "after-unit", serviceTimeCv: 0.5 } },
      { ...timed, machine: { switching: "after-unit" } },
      { ...timed, machine: { switching: "after-run", setupTimeCv: 1 } },
      withEach(timed, (_, i) => ({ minRun: 3 - (i % 2) })),
    ][kind];
    return parseScenario({ ...input, policy, seed });
  });

function sharesAt(system, policy, orders, current) {
  const shares = new Float64Array(orders.length);
  chooserOf(system, policy)(Int32Array.from(orders), shares, current);
  return shares;
}

/** The next plain state, once it is checked against what a loop shows. A tie may go either way. */
function follow(system, policy, state, event, { orders, activity }) {
  const choose = (waiting, current) => {
    const shares = sharesAt(system, policy, waiting, current);
    if (shares.every((share) => share === 0)) return WAIT;
    expect(shares[activity.item]).toBeGreaterThan(0);
    return activity.item;
  };
  const next = nextState(system, state, event, { choose });
  expect([[...orders], activity.kind, activity.item ?? next.item]).toEqual([
    next.orders,
    next.phase,
    next.item,
  ]);
  return next;
}

function idleState({ items }) {
  const rates = items.map((item) => item.demandRate);
  return { orders: items.map(() => 0), item: rates.indexOf(Math.max(...rates)), phase: "idle" };
}

test("both simulators, and what they measure", () =>
  forAll(
    [machines],
    (input) => {
      const system = systemOf(input);
      const simulation = startSimulation(system, input.policy, input.seed);
      const { shop } = simulation;
      const sums = system.items.map(() => ({ out: 0, stock: 0, backorders: 0, met: 0 }));
      let state = idleState(system);
      while (simulation.demands < 150) {
        const item = simulation.step();
        if (item !== COMPLETION) {
          const { met } = serve(system.items[item], state.orders[item], simulation.lastSize);
          sums[item].met += Number(met === simulation.lastSize);
          system.items.forEach(({ baseStock }, i) => {
            const net = baseStock - state.orders[i];
            sums[i].out += shortfallAt(system.items[i], net);
            sums[i].stock += Math.max(0, net);
            sums[i].backorders += Math.max(0, -net);
          });
        }
        const event =
          item === COMPLETION ? FINISH : { kind: "demand", item, size: simulation.lastSize };
        state = follow(system, input.policy, state, event, {
          orders: shop.shelves.orders,
          activity: shop.activity(),
        });
      }
      const totals = { ...shop.shelves.totals(), met: shop.shelves.met };
      for (const key in sums[0])
        sums.forEach((own, i) => expect(totals[key][i]).toBeCloseTo(own[key], 9));
    },
    40,
  ));

test("the animation", () =>
  forAll([machines], (input) => {
    const system = systemOf(input);
    PLAYER_CALLS.loadRun({ scenario: input, contenders: [{ policy: input.policy }], events: 0 });
    let state = idleState(system);
    for (let events = 0; events < 80; events++) {
      const [shop] = PLAYER_CALLS.advanceRun({ events: 1 }).shops;
      const { kind = "set up", index: item = state.item, size, met } = shop.last ?? {};
      const isDemand = size !== undefined;
      const missed = system.items[item].isLost ? "lost" : "backordered";
      const given = serve(system.items[item], state.orders[item], size).met;
      if (isDemand) expect([kind, met]).toEqual([given === size ? "met" : missed, given]);
      else expect([kind, item]).toEqual([state.phase === "making" ? "made" : "set up", state.item]);
      state = follow(
        system,
        input.policy,
        state,
        isDemand ? { kind: "demand", item, size } : FINISH,
        shop,
      );
    }
  }));

test("Play", () =>
  forAll([smallScenarios, fc.nat(1000)], (input, seed) => {
    const round = { scenario: parseScenario(input), start: [3, 2], demands: 30, seed };
    const system = systemOf(round.scenario);
    const game = playRound(round, (orders) => (orders[0] + seed) % 2);
    game.turns.forEach(({ orders, making, event: { kind, item } }, k) => {
      const after = game.turns[k + 1]?.orders ?? game.orders;
      const event = kind === "made" ? FINISH : { kind: "demand", item };
      const state = { orders, item: making, phase: making === undefined ? "idle" : "making" };
      expect(after).toEqual(nextState(system, state, event, { choose: () => 0 }).orders);
      if (kind !== "made")
        expect(kind === "met").toBe(serve(system.items[item], orders[item]).met === 1);
    });
  }));

test("the kernel", () =>
  forAll(
    [fc.integer({ min: 10, max: 50 }), fc.nat(3), fc.integer({ min: 1, max: 3 }), rules],
    (load, stock, speed, name) => {
      const input = withEach(scenario(load / 100, [stock, 2], { demand: [2, 1] }), (_, i) => ({
        serviceRate: i ? speed : 1,
      }));
      const system = systemOf(parseScenario(input));
      const side = 28;
      const states = range(side * side).map((n) => [n % side, Math.floor(n / side)]);
      // Each move is [from, to, chance], with the chance that is left over spent on staying put.
      const moves = states.flatMap((orders, n) => {
        const shares = sharesAt(system, { name }, orders);
        const to = (item, event) => {
          const [first, second] = nextState(system, { orders, item, phase: "making" }, event, {
            choose: () => 0,
          }).orders;
          return Math.max(first, second) < side ? first + side * second : n;
        };
        return system.items.flatMap(({ demandRate, serviceRate }, item) => [
          [n, to(item, { kind: "demand", item }), demandRate],
          ...(shares[item] > 0 ? [[n, to(item, FINISH), shares[item] * serviceRate]] : []),
        ]);
      });
      let chances = states.map((_, n) => Number(n === 0));
      for (let step = 0; step < 1500; step++) {
        const next = [...chances];
        for (const [from, to, chance] of moves) {
          next[from] -= chances[from] * chance;
          next[to] += chances[from] * chance;
        }
        chances = next;
      }
      evaluate(system, { name }).classes.forEach(({ fillRate }, i) => {
        const met = states.map(
          (orders, n) => chances[n] * Number(serve(system.items[i], orders[i]).met),
        );
        expect(fillRate).toBeCloseTo(total(met), 6);
      });
    },
    8,
  ));
