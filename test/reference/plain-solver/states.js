/** The states of the chain: every vector of orders up to a depth that is almost never reached. */

/** The chance of reaching the edge. It is 1,000 times smaller than the tightest tolerance checked. */
const EDGE_PROBABILITY = 1e-10;

export const NONE = -1;

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * By how much one more order of each item lowers the logarithm of a state's probability, far out.
 * The machine's work is an M/G/1 queue under every policy, and its tail falls at the rate θ that
 * solves Σ λᵢ / (μᵢ − θ) = 1. With one service rate, every step is −ln ρ.
 */
function tailSteps(items) {
  let [low, high] = [0, Math.min(...items.map((item) => item.serviceRate))];
  while (high - low > 1e-12 * high) {
    const theta = (low + high) / 2;
    if (sum(items.map((item) => item.demandRate / (item.serviceRate - theta))) < 1) low = theta;
    else high = theta;
  }
  return items.map((item) => Math.log(item.serviceRate / (item.serviceRate - low)));
}

/** The most orders of each item alone that a lattice needs, to be accurate up to the state `reach`. */
export function depthsFor(items, reach) {
  const steps = tailSteps(items);
  const depth = sum(steps.map((step, i) => step * reach[i])) - Math.log(EDGE_PROBABILITY);
  return steps.map((step) => depth / step);
}

/**
 * Lists the states with Σ nᵢ / depthᵢ ≤ 1. `up[i][s]` is where a demand for item i leads from state
 * s, and a demand at the edge is lost. `down[i][s]` is where a finished unit leads, or NONE.
 */
export function createLattice(depths) {
  const fits = (orders) => sum(orders.map((count, i) => count / depths[i])) <= 1;
  let states = [[]];
  for (const depth of depths) {
    const counts = Array.from({ length: Math.floor(depth) + 1 }, (_, count) => count);
    states = states.flatMap((orders) => counts.map((count) => [...orders, count]).filter(fits));
  }
  const places = new Map(states.map((orders, s) => [orders.join(), s]));
  const placeOf = (orders) => places.get(orders.join());
  const step = (orders, i, change) => placeOf(orders.with(i, orders[i] + change));
  return {
    states,
    placeOf,
    up: depths.map((_, i) => Int32Array.from(states, (orders, s) => step(orders, i, 1) ?? s)),
    down: depths.map((_, i) => Int32Array.from(states, (orders) => step(orders, i, -1) ?? NONE)),
  };
}
