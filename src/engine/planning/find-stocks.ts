/** Problems P1, P2 and P3: the best base stocks under one policy. */
import { positiveCost } from "../model/costs.ts";
import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { fcfsMeasures } from "../model/measures.ts";
import { isPlain, type Policy } from "../model/policies.ts";
import type { Goal, Scenario } from "../model/scenario.ts";
import { withStocks } from "../model/system.ts";
import { warned } from "../model/trust.ts";
import { Effort, type Progress } from "../solver/effort.ts";
import { confirm, isTooHeavyToSimulate, trialDemands } from "./confirm.ts";
import { isMonotone } from "./deductions.ts";
import { firstStocks, followPaths } from "./greedy.ts";
import { nextTrial } from "./guided.ts";
import { isSolvable, stockMeasure } from "./measure.ts";
import { prove } from "./proof.ts";
import { Search, type Mark } from "./search.ts";
import { fillRateCeiling, stockSpaceOf, type StockPoint, type StockSpace } from "./stock-space.ts";

export interface StockPlan extends StockPoint {
  /** The policy whose figures these are. Absent for a policy of the cost model. */
  policy?: Policy;
  provenOptimal: boolean;
  /** How many base stocks were measured. */
  evaluations: number;
}

export type PlanListener = (progress: Progress, best?: StockPlan) => void;

export interface SearchOptions {
  onProgress?: PlanListener;
  /** The search is given up as soon as it has no fair chance of beating this. */
  toBeat?: Mark;
}

export interface SearchOutcome {
  /** Absent if the search found no stocks that meet the goal, or was given up. */
  plan?: StockPlan;
  /** Why there is no plan. */
  refusal?: ScenarioError;
  /** Whether stocks that this policy cannot be measured with might do better. */
  cutShort: boolean;
}

/** The solver's allowances of work for the trials of one search, and again for its fine solves. */
const ALLOWANCES = 2;
/** A guided search ends after this many trials for each item, which is thrice what most take. */
const TRIALS_PER_ITEM = 20;
/** A forecast from fewer trials than this is too loose to give a search up on. */
const TRIALS_BEFORE_GIVING_UP = 2;
/** Progress is told from the count of trials: each does this part of what seems to be left. */
const PROGRESS_PER_TRIAL = 0.12;

export function findStocks(
  scenario: Scenario,
  goal: Goal,
  { onProgress, toBeat }: SearchOptions = {},
): SearchOutcome {
  const { policy, classes: items } = scenario;
  const price = goal.minimize === "holding" ? "holdingCost" : "unitCost";
  items.forEach((_, i) => positiveCost(scenario, i, price));
  const space = stockSpaceOf(scenario);
  if (fillRateCeiling(space, space.caps) < (goal.targetFillRate ?? 0))
    return { refusal: outOfReach(space), cutShort: false };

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
  const measure = stockMeasure(trials, new Effort(ALLOWANCES), new Effort(ALLOWANCES));
  const search: Search = new Search(space, goal, (stocks, ...accuracy) => {
    const few = items.length <= LIMITS.exactItems;
    report(few ? `Trying stocks ${stocks.join(", ")}` : `Trial ${measured.size + 1}`);
    measured.add(stocks.join());
    return measure(stocks, ...accuracy);
  });

  const start = firstStocks(search);
  const solvable = (stocks: number[]): boolean => isSolvable(policy, stocks);
  const canSimulate = policy.name !== "optimal" && !isTooHeavyToSimulate(scenario, space);
  if (!solvable(start) && policy.name !== "optimal" && !canSimulate) {
    const point = measure(start, false);
    return {
      plan: { ...planOf({ ...point, trust: warned(point.trust, UNSEARCHED) }), evaluations: 1 },
      cutShort: true,
    };
  }

  const allowed = canSimulate ? (): boolean => true : solvable;
  let proven = false;
  let refusal: ScenarioError | undefined;
  try {
    if (items.length > LIMITS.exactItems) followPaths(search);
    else if (!guide(search, start, allowed, toBeat)) return { cutShort: false };
    if (search.best && items.length <= 2 && isMonotone(space)) {
      prove(search);
      proven = !search.doubtful;
    }
  } catch (error) {
    // Stocks too large to solve end the search, but what it has found still stands.
    if (!(error instanceof ScenarioError) || (!search.best && error.field === "policy"))
      throw error;
    refusal = error;
  }
  try {
    search.settle();
  } catch (error) {
    // The rough measure stands, and says how rough it is.
    if (!(error instanceof ScenarioError)) throw error;
  }

  const { best } = search;
  const further = (): number[] | undefined =>
    nextTrial(
      search,
      best,
      best?.stocks ?? start,
      () => true,
      (stocks) => !allowed(stocks),
    );
  const cutShort = items.length === LIMITS.exactItems && !canSimulate && (!!refusal || !!further());
  if (!best) return { refusal: refusal ?? outOfReach(space, search.tried), cutShort };
  if (best.trust.basis !== "simulated") return { plan: planOf(best, proven), cutShort };
  const confirmed = confirm(scenario, search, best.stocks, () => report("Confirming the plan"));
  return { plan: planOf(confirmed), cutShort };
}

const UNSEARCHED =
  "At this load a search by simulation would follow noise, so these are the stocks that first come, first served needs.";

/** Tries the stocks that the forecast favours until none is left. Returns false if it gave up. */
function guide(
  search: Search,
  start: number[],
  allowed: (stocks: number[]) => boolean,
  toBeat?: Mark,
): boolean {
  const { caps } = search.space;
  while (search.tried.length < TRIALS_PER_ITEM * caps.length) {
    const { best, tried } = search;
    const centre = (best ?? tried.at(-1))?.stocks ?? start;
    const behind = toBeat && !(best && search.beats(best, toBeat));
    if (
      behind &&
      tried.length >= TRIALS_BEFORE_GIVING_UP &&
      !nextTrial(search, toBeat, centre, allowed)
    )
      return false;
    const stocks = nextTrial(search, best, centre, allowed);
    if (!stocks) break;
    search.try(stocks);
  }
  if (!search.best && allowed(caps)) {
    // The forecast saw no way to the target. If the most stock reaches it, it knows better now.
    const isNew = !search.hasTried(caps);
    search.try(caps);
    if (isNew && search.best) return guide(search, start, allowed, toBeat);
  }
  return true;
}

function outOfReach(space: StockSpace, tried: readonly StockPoint[] = []): ScenarioError {
  const percent = (fillRate: number, round = Math.floor): string =>
    `${(round(1e4 * fillRate) / 100).toFixed(2)} %`;
  const { system, policy, caps } = space;
  const underFcfs = fcfsMeasures(withStocks(system, caps)).fillRate;
  const atCaps = tried.find((point) => point.stocks.join() === caps.join());
  const reached = isPlain(policy, "fcfs") ? underFcfs : atCaps?.fillRate;
  const best =
    reached === undefined
      ? `No policy can pass ${percent(fillRateCeiling(space, caps), Math.ceil)}, and first come, first served reaches ${percent(underFcfs)}`
      : `The best that can be reached is ${percent(reached)}`;
  return new ScenarioError(
    "goal.targetFillRate",
    `This target cannot be met with up to ${LIMITS.baseStock} units a class. ${best}. Lower the target or the load.`,
  );
}
