/** The WebAssembly kernel against the same sums written plainly, on lattices of every shape. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Effort } from "../../../../src/engine/common/effort.ts";
import { Equations } from "../../../../src/engine/methods/lattice/equations.ts";
import { FIELD, kernel } from "../../../../src/engine/methods/lattice/kernel.ts";
import { solveEquations } from "../../../../src/engine/methods/lattice/linear-solver.ts";
import { BY_ORDERS } from "../../../../src/engine/policies/choices.ts";
import { sharesOf } from "../../../../src/engine/policies/decisions.ts";
import {
  countStates,
  createLattice,
  forEachState,
  indexOf,
  tabulate,
} from "../../../../src/engine/process/lattice.ts";
import { seededRandom } from "../../../bench/systems.js";
import { forAll, solved as evaluate, system, total } from "../../../support/scenarios.ts";

const side = fc.tuple(fc.integer({ min: 1, max: 17 }), fc.integer({ min: 1, max: 17 }));
const shapes = fc.record({ sides: fc.array(side, { minLength: 1, maxLength: 3 }), seed: fc.nat() });

/** Random rates, costs, values and policy on a lattice, in the kernel and as plain arrays. */
function chainOf({ sides, seed }) {
  const random = seededRandom(seed);
  const lattice = createLattice(
    sides.map(([top]) => top),
    sides.map(([, corner]) => corner),
  );
  const items = sides.map(() => ({
    demandRate: (0.1 + 0.1 * random()) / sides.length,
    serviceRate: 0.3 + 0.4 * random(),
  }));
  const states = [];
  forEachState(lattice, (n, orders) => states.push({ n, orders: [...orders] }));
  const inside = new Set(states.map(({ orders }) => orders.join()));
  const moved = ({ n, orders }, i, step) =>
    inside.has(orders.with(i, orders[i] + step).join()) ? n + step * lattice.strides[i] : undefined;

  // Any of the waiting items, sharing the machine evenly or by their orders.
  const choices = new Uint8Array(lattice.size);
  for (const { n, orders } of states.slice(1)) {
    const waiting = total(orders.map((count, i) => (count > 0 ? 1 << i : 0)));
    const some = waiting & Math.floor(8 * random());
    choices[n] = some || waiting | (random() < 0.5 ? BY_ORDERS : 0);
  }
  const shares = sharesOf({ lattice, choices });
  const [cost, value] = [0, 1].map(() => tabulate(lattice, random));
  const equations = new Equations({ items }, lattice);
  equations.setServices(choices);
  equations.kernel.allowServices();
  equations.field(FIELD.restBarrier)[equations.cells[0]] = 0;
  for (const { n } of states) {
    equations.field(FIELD.rightSide)[equations.cells[n]] = cost[n];
    equations.field(FIELD.unknowns)[equations.cells[n]] = value[n];
    equations.field(FIELD.duration)[equations.cells[n]] = 1;
  }

  const moves = (state) =>
    items
      .flatMap(({ demandRate, serviceRate }, i) => [
        { to: moved(state, i, 1), rate: demandRate },
        { to: moved(state, i, -1), rate: serviceRate * shares[i][state.n] },
      ])
      .filter(({ to }) => to !== undefined);
  const drifts = (state, h) =>
    items.map(({ serviceRate }, i) =>
      state.orders[i] > 0 ? serviceRate * (h[moved(state, i, -1)] - h[state.n]) : Infinity,
    );
  return { equations, lattice, items, states, cost, value, moves, moved, drifts };
}

const largestResidual = ({ states, cost, moves }, h, gain) =>
  Math.max(
    ...states.map((state) => {
      const change = total(moves(state).map(({ to, rate }) => rate * (h[to] - h[state.n])));
      return Math.abs(cost[state.n] + change - gain);
    }),
  );

test("every state has a cell of its own, and is its own nearest state", () =>
  forAll([shapes], (shape) => {
    const { equations, lattice, states } = chainOf(shape);
    expect(new Set(states.map(({ n }) => equations.cells[n])).size).toBe(countStates(lattice));
    expect(states.every(({ n, orders }) => indexOf(lattice, orders) === n)).toBe(true);
  }));

test("the residual is the plain one", () =>
  forAll([shapes], (shape) => {
    const chain = chainOf(shape);
    expect(kernel().computeResidual(0.3)).toBeCloseTo(largestResidual(chain, chain.value, 0.3), 13);
  }));

test("a solution satisfies the plain equations, whether its corrections are in f32 or f64", () =>
  forAll([shapes, fc.boolean()], (shape, precise) => {
    const chain = chainOf(shape);
    const { gain } = solveEquations(chain.equations, { tolerance: 1e-11, precise }, new Effort());
    expect(largestResidual(chain, chain.equations.read(FIELD.unknowns), gain)).toBeLessThan(2e-11);
  }));

test("the transposed solution is a distribution that balances the plain flows", () =>
  forAll([shapes], (shape) => {
    const { equations, states, moves } = chainOf(shape);
    equations.transpose([]);
    equations.field(FIELD.rightSide).fill(0);
    solveEquations(equations, { tolerance: 1e-13, precise: true }, new Effort());
    const weights = equations.read(FIELD.unknowns);
    const inflow = new Float64Array(weights.length);
    for (const state of states) {
      for (const { to, rate } of moves(state)) {
        inflow[to] += rate * weights[state.n];
        inflow[state.n] -= rate * weights[state.n];
      }
    }
    expect(total(weights)).toBeCloseTo(1, 9);
    expect(Math.max(...inflow.map(Math.abs))).toBeLessThan(1e-9);
  }));

test("a round trip of value iteration is the plain one, down and up the levels", () =>
  forAll([shapes], (shape) => {
    const { equations, items, states, cost, value, moved, drifts } = chainOf(shape);
    const level = ({ orders: [first, second = 0, third = 0] }) => 100 * third + first + second;
    const upward = states.toSorted((a, b) => level(a) - level(b));
    for (const state of [...upward.toReversed(), ...upward]) {
      const { n } = state;
      const demands = items.map(
        (item, i) => item.demandRate * (value[moved(state, i, 1) ?? n] - value[n]),
      );
      value[n] +=
        cost[n] - 0.3 + total(demands) + (n === 0 ? 0 : Math.min(...drifts(state, value)));
    }
    kernel().sweepValues(0.3, 1);
    const swept = equations.read(FIELD.unknowns);
    expect(Math.max(...swept.map((h, n) => Math.abs(h - value[n])))).toBeLessThan(1e-12);
  }));

test("the greedy choice is the item that lowers the value fastest", () =>
  forAll([shapes], (shape) => {
    const { equations, items, states, value, drifts } = chainOf(shape);
    kernel().chooseGreedily();
    const rates = items.map((_, i) => equations.read(FIELD.down + i));
    const wrong = states.slice(1).filter((state) => {
      const own = drifts(state, value);
      const best = own.indexOf(Math.min(...own));
      return rates.some((rate, i) => rate[state.n] !== (i === best ? items[i].serviceRate : 0));
    });
    expect(wrong).toEqual([]);
  }));

test.each([[[4]], [[4, 6]], [[2, 3, 2]]])(
  "what was left in memory changes no digit, with stocks %j",
  (stocks) => {
    const run = () => evaluate(system(0.7, stocks), { name: "optimal" }, { window: 5 });
    const first = run();
    const { memory, field } = kernel();
    new Uint8Array(memory.buffer, field(0)).fill(0xff);
    expect(run()).toEqual(first);
  },
);
