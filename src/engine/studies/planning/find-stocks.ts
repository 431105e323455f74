/** The best base stocks under one policy: problems P1, P2 and P3 of docs/model.md. */
import { Effort, LIMITS, orRefusal, ScenarioError, type Progress } from "../../common/index.ts";
import { fcfsMeasures } from "../../methods/closed-form/index.ts";
import { distrusted } from "../../objectives/index.ts";
import { isOptimumOf, needsSolving, type Policy } from "../../policies/index.ts";
import { isThesisModel, withStocks } from "../../process/index.ts";
import { positiveCost, type Goal, type Scenario } from "../../scenario/index.ts";
import { confirmOrRaise } from "./collapse.ts";
import { isTooHeavyToSimulate, trialDemands } from "./confirm.ts";
import { isMonotone } from "./deductions.ts";
import { searchByForecast, wantsDeeperStocks } from "./forecast-search.ts";
import { firstStocks, followPaths } from "./marginal-analysis.ts";
import { prove } from "./proof.ts";
import { highestReach, outOfReach } from "./refusals.ts";
import { Search, stockMeasure, type Benchmark } from "./search.ts";
import {
  fillRateCeilingAt,
  isSolved,
  methodAt,
  stockSpaceOf,
  type StockPoint,
} from "./stock-space.ts";

export interface StockPlan extends StockPoint {
  /** The policy whose figures these are. Absent for a policy of the cost model. */
  policy?: Policy;
  provenOptimal: boolean;
  /** How many base stocks were measured. */
  evaluations: number;
}

export type PlanListener = (progress: Progress, best?: StockPlan) => void;

interface SearchOptions {
  onProgress?: PlanListener;
  /** The search is given up as soon as it has no fair chance of beating this. */
  toBeat?: Benchmark;
  /** Work that is shared with other searches, for the trials. */
  effort?: Effort;
}

interface SearchOutcome {
  /** Absent if the search found no stocks that meet the goal, or was given up. */
  plan?: StockPlan;
  /** Why there is no plan. */
  refusal?: ScenarioError;
  /** Whether stocks that this policy cannot be measured with might do better. */
  cutShort?: boolean;
  /** Whether the rule collapses with the least stocks that meet the goal. */
  isFragile?: boolean;
}

/** The solver's allowances of work for the trials of one search, and again for its fine solves. */
export const ALLOWANCES = 2;
/** Progress is told from the count of trials: each does this part of what seems to be left. */
const PROGRESS_PER_TRIAL = 0.12;

const UNSEARCHED =
  "These stocks are only a first guess, as a search by simulation would follow noise here.";

export function findStocks(
  scenario: Scenario,
  goal: Goal,
  { onProgress, toBeat, effort = new Effort(ALLOWANCES) }: SearchOptions = {},
): SearchOutcome {
  const { policy, classes: items } = scenario;
  const price = goal.minimize === "holding" ? "holdingCost" : "unitCost";
  items.forEach((_, i) => positiveCost(scenario, i, price));
  const space = stockSpaceOf(scenario);
  if (highestReach(space) < (goal.targetFillRate ?? 0))
    return { refusal: outOfReach(scenario, space) };

  const few = items.length <= LIMITS.mappedItems;
  const measured = new Set<string>();
  const planOf = (point: StockPoint, provenOptimal = false): StockPlan => ({
    ...point,
    policy,
    provenOptimal,
    evaluations: measured.size,
  });
  const report = (note: string): void => {
    const fraction = 1 - (1 - PROGRESS_PER_TRIAL) ** measured.size;
    onProgress?.({ fraction, note }, search.best && planOf(search.best));
  };
  const trials = { ...scenario, demands: trialDemands(scenario, space) };
  const measure = stockMeasure(trials, effort, new Effort(ALLOWANCES));
  let latest: number[] = [];
  const search: Search = new Search(space, goal, (stocks, ...accuracy) => {
    latest = stocks;
    report(few ? `Trying stocks ${stocks.join(", ")}` : `Trial ${measured.size + 1}`);
    measured.add(stocks.join());
    return measure(stocks, ...accuracy);
  });

  const start = firstStocks(search);
  if (isOptimumOf(space.system, policy) && isSolved(space) && isBeyondSolver(search, start))
    return { cutShort: true };
  const tooHeavy = isTooHeavyToSimulate(scenario, space);
  // Even to simulate the optimum takes a solve.
  const needsSolver = needsSolving(policy);
  if (tooHeavy && !isSolved(space, needsSolver ? undefined : start)) {
    if (toBeat) return {};
    const guess = search.try(start);
    return { plan: planOf({ ...guess, trust: distrusted(guess.trust, UNSEARCHED) }) };
  }

  const allowed = (stocks: number[]): boolean =>
    needsSolver ? !!methodAt(space, stocks) : !tooHeavy || isSolved(space, stocks);
  const refusal = refusalOf(() =>
    few ? searchByForecast(search, start, allowed, toBeat) : followPaths(search),
  );
  if (search.givenUp) return {};
  const confirmed = (stocks: number[]): SearchOutcome => {
    const { point, isFragile } = confirmOrRaise(scenario, search, stocks, () =>
      report("Confirming the plan"),
    );
    return { plan: planOf(point), isFragile };
  };
  // A backlog that grows without end refutes the stocks that were tried, and not yet the goal.
  if (!search.best && refusal?.field === "machine") return confirmed(latest);
  if (!search.best && refusal?.field === "policy") throw refusal;

  // Stocks too large to solve end a search or a proof, but what it has found still stands.
  const provable = items.length <= 2 && isSolved(space, search.best?.stocks) && isMonotone(space);
  let proven = false;
  if (provable && search.best && !refusal) {
    const mostTrials = (measured.size * effort.limit) / effort.spent;
    refusalOf(() => (proven = prove(search, mostTrials) && !search.doubtful));
  }
  refusalOf(() => search.settle());

  const { best } = search;
  const cutShort = needsSolver && (!!refusal || wantsDeeperStocks(search, allowed));
  if (!best) return { refusal: refusal ?? outOfReach(scenario, space, search.tried), cutShort };
  if (!best.run) return { plan: planOf(best, proven), cutShort };
  return { ...confirmed(best.stocks), cutShort };
}

/** Whether first come, first served meets the goal, and no stocks that can be solved could match it. */
function isBeyondSolver({ space, target }: Search, fcfsStocks: number[]): boolean {
  if (isSolved(space, fcfsStocks)) return false;
  if (!isThesisModel(space.system)) return true;
  const { fillRate } = fcfsMeasures(withStocks(space.system, fcfsStocks));
  const deepest = space.caps.map((cap) => Math.min(cap, LIMITS.baseStockOfThree));
  const bar = target ?? fillRate;
  return fillRate >= bar && fillRateCeilingAt(space, deepest) < bar;
}

/** Does the work, and returns the refusal that ended it, if one did. */
function refusalOf(work: () => void): ScenarioError | undefined {
  const outcome = orRefusal(work);
  return outcome instanceof ScenarioError ? outcome : undefined;
}
