/** The measures and the map that a solved chain gives. */
import { clamp, dot, integers, sum, zeros } from "../../common/index.ts";
import {
  aggregate,
  machineMeasures,
  type ItemMeasures,
  type Measures,
} from "../../objectives/index.ts";
import { windowLattice, type Chooser, type PolicyMap } from "../../policies/index.ts";
import {
  forEachCell,
  forEachState,
  indexOf,
  perItem,
  shortfallAt,
  tabulate,
  unfilledAt,
  type Item,
  type System,
} from "../../process/index.ts";
import type { Chain } from "./chain.ts";

/** The tail of a queue is read this share of the way from its base stock to the edge, clear of both. */
const TAIL_START = 2 / 3;
/** With more than this in its tail, a queue is not told from one that grows without end. */
const CROWDED = 0.9;
/** A smaller chance is lost in what is left of the equations. */
const NOISE = 1e-10;

export interface Reading extends Measures {
  /** False if some queue does not thin out toward the edge, as when it grows without end. */
  thinsOut: boolean;
  occupancy: Float64Array;
}

export function readingOf(system: System, chain: Chain, givenUp: readonly number[]): Reading {
  const { items, machine } = system;
  const { lattice } = chain.space;
  const occupancy = chain.occupancy();
  const marginals = lattice.tops.map((top) => zeros(top + 1));
  forEachCell(lattice, (n, orders) => {
    for (let i = 0; i < orders.length; i++) marginals[i][orders[i]] += occupancy[n];
  });
  const noise = Math.max(NOISE, 100 * chain.imbalance);
  const queues = items.map((item, i) =>
    givenUp.includes(i) && !item.isLost
      ? { backorders: Infinity, thinsOut: true }
      : queueOf(item, marginals[i], noise),
  );
  const classes = items.map((item, i): ItemMeasures => {
    const { baseStock } = item;
    const mean = (of: (netStock: number) => number): number =>
      sum(
        marginals[i].slice(0, baseStock).map((chance, orders) => chance * of(baseStock - orders)),
      );
    const share = (missed: typeof shortfallAt): number =>
      clamp(
        mean((stock) => 1 - missed(item, stock)),
        0,
        1,
      );
    return {
      baseStock,
      fillRate: share(shortfallAt),
      inventory: Math.max(
        0,
        mean((stock) => stock),
      ),
      backorders: queues[i].backorders,
      ...(item.sizes && { orderFillRate: share(unfilledAt) }),
    };
  });
  const flows = machine ? items.map((_, i) => items.map((_, k) => sum(chain.flowOf(k, i)))) : [];
  const changeovers = flows.map((into, i) => Math.max(0, sum(into) - into[i]));
  return {
    ...aggregate(system, classes),
    ...(machine &&
      machineMeasures(system, {
        time: 1,
        setupTime: dot(changeovers, machine.setupTimes),
        units: sum(flows.flat()),
        changeovers,
      })),
    thinsOut: queues.every(({ thinsOut }) => thinsOut),
    occupancy,
  };
}

/** Past the start of its tail, a queue is taken to fall geometrically. */
function queueOf(
  { baseStock, isLost }: Item,
  marginal: readonly number[],
  noise: number,
): { backorders: number; thinsOut: boolean } {
  if (isLost) return { backorders: 0, thinsOut: true };
  const start = baseStock + Math.floor(TAIL_START * (marginal.length - 1 - baseStock));
  // The chances of at least so many orders.
  const atLeast = [1];
  marginal.forEach((chance, orders) => atLeast.push(atLeast[orders] - chance));
  const [tail, ratio] = [atLeast[start], atLeast[start] / atLeast[start - 1]];
  const isGeometric = tail > noise && ratio < 1;
  const within = sum(atLeast.slice(baseStock + 1, start + 1));
  return {
    backorders: Math.max(0, within + (isGeometric ? (tail * ratio) / (1 - ratio) : 0)),
    thinsOut: (isGeometric && tail < CROWDED) || Math.abs(tail) <= noise,
  };
}

/** A state that a lost item cannot reach has no choice and no time. `isOptimum` adds the values. */
export function mapOf(
  system: System,
  chain: Chain,
  {
    choose,
    occupancy,
    isOptimum,
    window,
  }: { choose: Chooser; occupancy: Float64Array; isOptimum: boolean; window: number },
): Omit<PolicyMap, "errorEstimate"> {
  const { items, machine, serviceRate } = system;
  const { space, decisions } = chain;
  const lattice = windowLattice(system, window);
  const places = tabulate(lattice, (orders) =>
    orders.some((count, i) => count > space.lattice.tops[i]) ? -1 : indexOf(space.lattice, orders),
  );
  const onWindow = (read: (n: number) => number, outside = 0): Float64Array =>
    places.map((n) => (n < 0 ? outside : read(n)));
  const chances = new Float64Array(items.length);
  const maps = integers(0, decisions.setups - 1).map((k): PolicyMap => {
    const shares = perItem(lattice);
    forEachState(lattice, (n, orders) => {
      if (places[n] < 0) return;
      choose(orders, chances, machine ? k : undefined);
      chances.forEach((chance, i) => (shares[i][n] = chance));
    });
    const probability = new Float64Array(lattice.size);
    for (let action = 0; action <= items.length; action++) {
      const flow = chain.flowOf(k, action);
      places.forEach(
        (n, cell) => (probability[cell] += n < 0 ? 0 : Math.max(0, flow[n]) / serviceRate),
      );
    }
    const values = space.view(space.part(chain.values, k));
    return {
      lattice,
      shares,
      probability,
      errorEstimate: 0,
      ...(isOptimum && { excess: [], value: onWindow((n) => values[n]) }),
    };
  });
  if (isOptimum)
    chain.forEachExcess((k, action, excess) => {
      // On the ideal machine an excess is a rate, over the fastest rate of production.
      const scale = machine ? 1 : 1 / (decisions.timeOf(k, action) * serviceRate);
      const own = onWindow((n) => scale * excess(n), Infinity);
      if (action < items.length) maps[k].excess![action] = own;
      else maps[k].waitExcess = own;
    });
  const mean = (read: (map: PolicyMap) => Float64Array): Float64Array =>
    places.map((_, n) => sum(maps.map((map) => read(map)[n])) / maps.length);
  return {
    lattice,
    shares: items.map((_, i) => mean(({ shares }) => shares[i])),
    probability: onWindow((n) => Math.max(0, occupancy[n])),
    ...(isOptimum && {
      excess: items.map((_, i) => mean(({ excess }) => excess![i])),
      value: mean(({ value }) => value!),
    }),
    bySetup: machine && maps,
    limits: items.map((item) => (item.isLost ? item.baseStock : undefined)),
  };
}
