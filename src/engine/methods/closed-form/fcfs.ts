/**
 * First come, first served, exactly, for any number of items, any rates and any variability of
 * the unit times. Set-ups and runs are left out of account: choose.ts says where that is right.
 */
import { leastBy, LIMITS } from "../../common/index.ts";
import {
  aggregate,
  costOf,
  geometricMeasures,
  solvedTrust,
  warned,
  type CostRates,
  type Evaluation,
  type ItemMeasures,
  type Measures,
} from "../../objectives/index.ts";
import {
  isOptimumOf,
  randomOrder,
  tabulateChooser,
  windowLattice,
  type Policy,
} from "../../policies/index.ts";
import {
  forEachState,
  hasOneExponentialRate,
  hasOneRate,
  hasPlainDemand,
  lumpinessOf,
  meanWork,
  orderProbabilities,
  serviceTimeCvOf,
  type Lattice,
  type System,
} from "../../process/index.ts";

/** Distributions are computed to a power of two of at least this, so that few lengths occur. */
const SHORTEST_DISTRIBUTION = 16;

/** A closed form has no error but rounding. */
const CLOSED_FORM_ERROR = 1e-13;

const NO_MAP =
  "First come, first served has no map here, as the orders alone do not say which is oldest.";

/** Every policy of a single item is first come, first served. */
export function closedForm(
  system: System,
  policy: Policy,
  { window }: { window?: number },
): Evaluation {
  const measures = fcfsMeasures(system);
  const evaluation: Evaluation = {
    ...measures,
    policy,
    method: "closedForm",
    isOptimum: isOptimumOf(system, policy),
    trust: solvedTrust(system, measures.fillRate, CLOSED_FORM_ERROR),
    classErrorEstimate: 10 * CLOSED_FORM_ERROR,
  };
  if (window === undefined) return evaluation;
  if (system.machine || !hasOneRate(system))
    return { ...evaluation, trust: warned(evaluation.trust, NO_MAP) };
  const lattice = windowLattice(system, window);
  const shares = tabulateChooser(lattice, randomOrder);
  const probability = fcfsProbability(system, lattice);
  return { ...evaluation, map: { lattice, shares, probability, errorEstimate: 0 } };
}

/** Under first come, first served the total is geometric and each order's item is independent. */
function fcfsProbability(system: System, lattice: Lattice): Float64Array {
  const probability = new Float64Array(lattice.size);
  probability[0] = 1 - system.load;
  forEachState(lattice, (n, orders) => {
    system.items.forEach(({ demandRate }, i) => {
      if (orders[i] > 0)
        probability[n] += (demandRate / system.serviceRate) * probability[n - lattice.strides[i]];
    });
  });
  return probability;
}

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
  if (hasOneExponentialRate(system) && hasPlainDemand(system))
    return items.map(({ demandRate }) => demandRate / (serviceRate * (1 - load) + demandRate));
  return fcfsMeanOrders(system).map((mean) => mean / (1 + mean));
}

/** By Little's law: an order waits for the work that it finds, and then for its own unit. */
function fcfsMeanOrders(system: System): number[] {
  const wait = meanWork(system);
  return system.items.map(
    (item) => item.demandRate * (wait + lumpinessOf(item) / item.serviceRate),
  );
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

/** A relative charge for each unit of stock, just over rounding, which settles equal costs. */
const TIE_PENALTY = 1e-12;

/** The cheapest base stock for an item whose orders are geometric. Ties go to less stock. */
export function cheapestGeometric(rates: CostRates, ratio: number): ItemMeasures {
  const options = Array.from({ length: LIMITS.baseStock + 2 }, (_, stock) =>
    geometricMeasures(ratio, stock),
  );
  return leastBy(options, (option) => costOf(rates, option) * (1 + TIE_PENALTY * option.baseStock));
}
