/** Problems P1, P2 and P3: the best base stocks under one policy. */
import { positiveCost } from "../model/costs.ts";
import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { fcfsMeasures } from "../model/measures.ts";
import { isPlain, POLICIES, type Policy } from "../model/policies.ts";
import type { Goal, Scenario } from "../model/scenario.ts";
import { withStocks } from "../model/system.ts";
import { Effort, type ProgressListener } from "../solver/effort.ts";
import { walkEdge } from "./edge-walk.ts";
import { followPaths, polish, topUp } from "./greedy.ts";
import { stockMeasure } from "./measure.ts";
import { Search } from "./search.ts";
import { fillRateCeiling, stockSpaceOf, type StockPoint, type StockSpace } from "./stock-space.ts";

export interface StockPlan extends StockPoint {
  provenOptimal: boolean;
  /** How many base stocks were measured. */
  evaluations: number;
}

const FRESH_SEEDS = 8;

export function findStocks(
  scenario: Scenario,
  goal: Goal,
  onProgress?: ProgressListener,
): StockPlan {
  const { policy, classes } = scenario;
  classes.forEach((_, i) =>
    positiveCost(scenario, i, goal.minimize === "holding" ? "holdingCost" : "unitCost"),
  );
  const space = stockSpaceOf(scenario);
  if (fillRateCeiling(space, space.caps) < (goal.targetFillRate ?? 0))
    throw outOfReach(space, policy);

  const measure = stockMeasure(scenario, new Effort(2));
  const measured = new Set<string>();
  let fraction = 0;
  const search = new Search(space, goal, (stocks, rough) => {
    measured.add(stocks.join());
    const note =
      classes.length > 3 ? `Trial ${measured.size}` : `Trying stocks ${stocks.join(", ")}`;
    onProgress?.({ fraction: 0.3 * (1 - 0.85 ** measured.size) + 0.7 * fraction, note });
    return measure(stocks, rough);
  });

  let complete = classes.length <= 2;
  try {
    followPaths(search, classes.length > 2 ? 3 : 0);
    search.settle();
    if (classes.length === 2) walkEdge(search, (done) => (fraction = done));
    else if (classes.length === 3) polish(search);
  } catch (error) {
    // Stocks too large to solve end the search, but what it has found still stands.
    if (!(error instanceof ScenarioError && search.best)) throw error;
    complete = false;
  }
  if (!search.best) throw outOfReach(space, policy, search.try(space.caps));

  const best =
    search.best.trust.basis === "simulated" ? confirm(scenario, search, search.best) : search.best;
  const provenOptimal =
    complete && !search.doubtful && (classes.length === 1 || isMonotone(policy));
  return { ...best, provenOptimal, evaluations: measured.size };
}

/** A searched Δ changes with the stocks, and painted cells can break what holds for their rule. */
function isMonotone({ name, painted = [], delta }: Policy): boolean {
  return (
    POLICIES[name].monotone === true &&
    painted.length === 0 &&
    (name !== "delta" || delta !== undefined)
  );
}

/** The search favours stocks that were lucky on its seed, so they must pass on a fresh one too. */
function confirm(
  scenario: Scenario,
  { space, objective, target = 0 }: Search,
  found: StockPoint,
): StockPoint {
  let { stocks } = found;
  for (let trial = 1; trial <= FRESH_SEEDS; trial++) {
    const seed = (scenario.seed + trial) % (LIMITS.seed + 1);
    const point = stockMeasure({ ...scenario, seed })(stocks, false);
    if (point.fillRate >= target) return point;
    stocks = topUp(space, objective, point, target + point.error / 4);
  }
  throw new ScenarioError(
    "demands",
    "The simulation is too noisy to confirm a plan. Raise the number of demands.",
  );
}

function outOfReach(space: StockSpace, policy: Policy, atCaps?: StockPoint): ScenarioError {
  const percent = (fillRate: number): string =>
    `${(Math.floor(1e4 * fillRate) / 100).toFixed(2)} %`;
  const underFcfs = fcfsMeasures(withStocks(space.system, space.caps)).fillRate;
  const exact = isPlain(policy, "fcfs") ? underFcfs : atCaps?.fillRate;
  const best =
    exact === undefined
      ? `No policy can pass ${percent(fillRateCeiling(space, space.caps) + 1e-4)}, and first come, first served reaches ${percent(underFcfs)}`
      : `The best that can be reached is ${percent(exact)}`;
  return new ScenarioError(
    "goal.targetFillRate",
    `This target cannot be met with up to ${LIMITS.baseStock} units a class. ${best}. Lower the target or the load.`,
  );
}
