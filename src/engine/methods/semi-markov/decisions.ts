/**
 * The system as a semi-Markov decision process. A state is the orders and the item that the machine
 * is set up for. Action i makes one unit of item i, after its set-up if it needs one. The last action
 * waits for a customer. On the ideal machine there is one set-up, and every event ends an action.
 */
import { integers } from "../../common/index.ts";
import { customerCounts, forEachCell, shortfallAt, type System } from "../../process/index.ts";
import type { Space, Vector } from "./space.ts";

/** The worth of an action that cannot be taken. */
export const BARRED = 1e100;

/** Adds to a vector the rate at which an action is begun from one set-up, times a factor. */
export type AddFlow = (to: Vector, setup: number, action: number, factor?: number) => void;

export interface Decisions {
  setups: number;
  /** The mean time that an action takes. */
  timeOf(setup: number, action: number): number;
  /** Visits each action with its worth: its cost, and the mean of the `values` to which it leads. */
  lookAhead(values: Vector, visit: (setup: number, action: number, worth: Vector) => void): void;
  /** The transpose: adds to `states` the rates at which the actions lead there. */
  addInflow(states: Vector, addFlow: AddFlow): void;
  /** Sets the share of all time that is spent at each count of orders. */
  setOccupancy(to: Vector, addFlow: AddFlow): void;
}

/** Counts of customers are followed until only `tail` is left. */
export function decisionsOf(system: System, space: Space, tail: number): Decisions {
  const cost = space.allocate();
  const shortfalls = system.items.map((item, i) =>
    integers(0, space.lattice.tops[i]).map(
      (orders) => item.weight * shortfallAt(item, item.baseStock - orders),
    ),
  );
  const costs = space.view(cost);
  forEachCell(space.lattice, (n, orders) => {
    for (let i = 0; i < orders.length; i++) costs[n] += shortfalls[i][orders[i]];
  });
  return system.machine ? inWholeUnits(system, space, cost, tail) : atAnyTime(system, space, cost);
}

/** Bars an action in the states with no order of item `i`. */
function barWithoutOrders(space: Space, worth: Vector, i: number): void {
  const { tops, strides, size } = space.lattice;
  const cells = space.view(worth);
  for (let start = 0; start < size; start += strides[i] * (tops[i] + 1))
    for (let n = start; n < start + strides[i]; n++) cells[n] = BARRED;
}

function atAnyTime({ items }: System, space: Space, cost: Vector): Decisions {
  const { customerRate } = space;
  const rates = [...items.map((item) => item.serviceRate), 0];
  const timeOf = (_: number, action: number): number => 1 / (customerRate + rates[action]);
  const [common, own, worth] = [0, 1, 2].map(() => space.allocate());
  const setOccupancy = (to: Vector, addFlow: AddFlow, factor = 1): void => {
    space.clear(to);
    rates.forEach((_, action) => addFlow(to, 0, action, factor * timeOf(0, action)));
  };
  return {
    setups: 1,
    timeOf,
    setOccupancy,
    lookAhead(values, visit) {
      space.set(common, cost, 1 / customerRate);
      space.addAfterCustomer(common, values);
      items.forEach(({ serviceRate }, i) => {
        space.set(own, common, customerRate / serviceRate);
        space.addAfterUnit(own, values, i);
        space.set(worth, own, serviceRate * timeOf(0, i));
        barWithoutOrders(space, worth, i);
        visit(0, i, worth);
      });
      // A unit can be dropped at any moment, so it never pays to wait while there are orders.
      space.view(worth).fill(BARRED)[0] = space.view(common)[0];
      visit(0, items.length, worth);
    },
    addInflow(states, addFlow) {
      setOccupancy(common, addFlow, customerRate);
      space.addAfterCustomer(states, common, true);
      items.forEach(({ serviceRate }, i) => {
        space.clear(own);
        addFlow(own, 0, i, serviceRate * timeOf(0, i));
        space.addAfterUnit(states, own, i, true);
      });
    },
  };
}

type Operator = (to: Vector, from: Vector, transposed?: boolean) => void;

/**
 * The time of a unit or a set-up: it gives the mean of some values `after` it, or their integral
 * `during` it.
 */
interface Span {
  after: Operator;
  during: Operator;
}

function spanOf(space: Space, time: number, cv: number, tail: number): Span {
  const mean = space.customerRate * time;
  if (time > 0 && cv === 1 && space.canSweep) {
    const scaled =
      (total: number): Operator =>
      (to, from, transposed) =>
        space.setAfterExponential(to, from, total / (1 + mean), mean / (1 + mean), transposed);
    return { after: scaled(1), during: scaled(time) };
  }
  const weighted =
    (weights: number[]): Operator =>
    (to, from, transposed) =>
      space.setAfterCustomers(to, from, weights, transposed);
  const counts = time > 0 ? customerCounts(mean, cv, tail) : [1];
  let more = 1;
  const times = counts.map((chance) => (more -= chance) / space.customerRate);
  return { after: weighted(counts), during: weighted(times) };
}

function inWholeUnits(
  { items, machine }: System,
  space: Space,
  cost: Vector,
  tail: number,
): Decisions {
  const { customerRate } = space;
  const { setupTimes, serviceTimeCv, setupTimeCv } = machine!;
  const wait = items.length;
  const units = items.map((item) => spanOf(space, 1 / item.serviceRate, serviceTimeCv, tail));
  const setups = setupTimes.map((time) => spanOf(space, time, setupTimeCv, tail));
  const [before, after, changed] = [0, 1, 2].map(() => space.allocate());
  const [stayCosts, changeCosts] = [0, 1].map(() => items.map(() => space.allocate()));
  items.forEach((_, i) => {
    units[i].during(stayCosts[i], cost);
    setups[i].during(changeCosts[i], cost);
    setups[i].after(after, stayCosts[i]);
    space.add(changeCosts[i], after);
    for (const costs of [stayCosts, changeCosts]) barWithoutOrders(space, costs[i], i);
  });

  /** Leaves in `changed` the rate at which set-ups for item i begin, and in `before` that of its units. */
  const gatherStarts = (i: number, addFlow: AddFlow): void => {
    space.clear(changed);
    items.forEach((_, k) => k !== i && addFlow(changed, k, i));
    setups[i].after(before, changed, true);
    addFlow(before, i, i);
  };
  return {
    setups: items.length,
    timeOf: (k, action) =>
      action === wait
        ? 1 / customerRate
        : 1 / items[action].serviceRate + (k === action ? 0 : setupTimes[action]),
    lookAhead(values, visit) {
      items.forEach((_, i) => {
        space.clear(before);
        space.addAfterUnit(before, space.part(values, i), i);
        units[i].after(after, before);
        setups[i].after(changed, after);
        space.add(after, stayCosts[i]);
        space.add(changed, changeCosts[i]);
        items.forEach((_, k) => visit(k, i, k === i ? after : changed));
        space.set(after, cost, 1 / customerRate);
        space.addAfterCustomer(after, space.part(values, i));
        visit(i, wait, after);
      });
    },
    addInflow(states, addFlow) {
      items.forEach((_, i) => {
        gatherStarts(i, addFlow);
        units[i].after(after, before, true);
        space.addAfterUnit(space.part(states, i), after, i, true);
        space.clear(before);
        addFlow(before, i, wait);
        space.addAfterCustomer(space.part(states, i), before, true);
      });
    },
    setOccupancy(to, addFlow) {
      space.clear(to);
      items.forEach((_, i) => {
        gatherStarts(i, addFlow);
        for (const [starts, span] of [
          [changed, setups[i]],
          [before, units[i]],
        ] as const) {
          span.during(after, starts, true);
          space.add(to, after);
        }
        addFlow(to, i, wait, 1 / customerRate);
      });
    },
  };
}
