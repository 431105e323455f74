/**
 * First come, first served, exactly, for any number of items, any rates and any variability of
 * the unit times. Set-ups and runs are left out of account: `canSolve` says where that is right.
 */
import { aggregate, geometricMeasures, type ItemMeasures, type Measures } from "./measures.ts";
import { orderProbabilities } from "./order-distribution.ts";
import { hasOneExponentialRate, serviceTimeCvOf, type System } from "./system.ts";
import { meanWork } from "./workload.ts";

/** Distributions are computed to a power of two of at least this, so that few lengths occur. */
const SHORTEST_DISTRIBUTION = 16;

export function fcfsMeasures(system: System): Measures {
  const { items } = system;
  if (hasOneExponentialRate(system)) {
    const ratios = fcfsRatios(system);
    return aggregate(
      system,
      items.map((item, i) => geometricMeasures(ratios[i], item.baseStock)),
    );
  }
  const means = fcfsMeanOrders(system);
  const distributionOf = distributionsFor(system);
  return aggregate(
    system,
    items.map(({ baseStock }, i) => measuresOf(distributionOf(i, baseStock), means[i], baseStock)),
  );
}

/**
 * For each item, the ratio of the geometric distribution with the same mean as its orders. That is
 * their very distribution if all items are made at one exponential rate, and else a first guess.
 */
export function fcfsRatios(system: System): number[] {
  const { items, serviceRate, load } = system;
  if (hasOneExponentialRate(system))
    return items.map(({ demandRate }) => demandRate / (serviceRate * (1 - load) + demandRate));
  return fcfsMeanOrders(system).map((mean) => mean / (1 + mean));
}

/** By Little's law: an order waits for the work that it finds, and then for its own unit. */
function fcfsMeanOrders(system: System): number[] {
  const wait = meanWork(system);
  return system.items.map((item) => item.demandRate * (wait + 1 / item.serviceRate));
}

function measuresOf(
  probabilities: Float64Array,
  meanOrders: number,
  baseStock: number,
): ItemMeasures {
  let [fillRate, inventory] = [0, 0];
  for (let orders = 0; orders < baseStock; orders++) {
    fillRate += probabilities[orders];
    inventory += (baseStock - orders) * probabilities[orders];
  }
  const backorders = Math.max(0, meanOrders - baseStock + inventory);
  return { baseStock, fillRate: Math.min(1, fillRate), inventory, backorders };
}

/** The distributions of the last system asked about. A planner tries many stocks on one system. */
let remembered = { parameters: [] as number[], distributions: new Map<string, Float64Array>() };

/** Gives an item's probabilities of 0, 1, … orders, as far as its base stock at least. */
function distributionsFor(system: System): (i: number, baseStock: number) => Float64Array {
  const { items } = system;
  const cv = serviceTimeCvOf(system);
  const parameters = [cv, ...items.flatMap((item) => [item.demandRate, item.serviceRate])];
  const known =
    parameters.length === remembered.parameters.length &&
    parameters.every((value, k) => value === remembered.parameters[k]);
  if (!known) remembered = { parameters, distributions: new Map() };
  const { distributions } = remembered;
  return (i, baseStock) => {
    const length = 2 ** Math.ceil(Math.log2(Math.max(SHORTEST_DISTRIBUTION, baseStock)));
    const key = `${i} ${length}`;
    if (!distributions.has(key)) distributions.set(key, orderProbabilities(items, cv, i, length));
    return distributions.get(key)!;
  };
}
