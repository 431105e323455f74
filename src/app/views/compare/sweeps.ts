/** What a sweep can vary, and the task that runs one. */
import { mean, nice, range, ticks } from "d3";
import { clamp, dot, LIMITS, normalize, sum } from "../../../engine/common/index.ts";
import type { Policy } from "../../../engine/policies/index.ts";
import { loadOf, machineOf, type Scenario } from "../../../engine/scenario/index.ts";
import type { AxisSpec } from "../../charts/plot-scales.ts";
import {
  askAll,
  assemble,
  type Comparison,
  type ComparisonRequest,
  type Entrant,
} from "../../figures/comparison.ts";
import {
  atLoad,
  withDemandRatio,
  withEveryStock,
  withMachine,
  withSetupTimes,
  withSpeedRatio,
  withWeightRatio,
  withWeights,
} from "../../state/edits.ts";
import { stocksOf, tidy } from "../../state/scenarios.ts";
import type { View } from "../../state/view.ts";
import type { Task } from "../../workers/channel.ts";
import type { MappedEvaluation } from "../../workers/map-jobs.ts";
import { gather, type Slot } from "../../workers/tasks.ts";

interface Variable {
  label: string;
  symbol: string;
  axis: AxisSpec;
  /** Whether it has a meaning for two items alone. */
  pairwise?: boolean;
  /** The scenario's own value, if the chart is to mark it. */
  own?(scenario: Scenario): number;
  values(scenario: Scenario): number[];
  apply(scenario: Scenario, value: number): Scenario;
}

/**
 * A sweep of stock goes to `reach` times the present stock, which puts that in the middle. It stops
 * sooner with three items, whose solves grow with the cube of the stock.
 */
const STOCK_SWEEP = { reach: 2, reachOfThree: 1.25, leastTop: 6, everyUpTo: 20, points: 14 };
/** At `reach` times the stock the offset rule is all but a fixed priority, and its line is flat. */
const OFFSET_SWEEP = { reach: 3, leastReach: 12, points: 24 };

/** A sweep of set-up time goes to twice the machine's own, or twice the default if that is longer. */
const SETUP_SWEEP = { reach: 2, steps: 5 };

/** From fixed times to twice the spread of exponential ones, which few real machines pass. */
const VARIABILITIES = [0, 0.5, 1, 1.5, 2];

const meanSetupTime = (scenario: Scenario): number => tidy(mean(machineOf(scenario).setupTimes)!);

/** Rules that level the queues change item about every other unit, however uneven the demand. */
const LEAST_CHANGES_PER_UNIT = 0.5;

/**
 * A set-up time that matters, but leaves most rules stable: under first come, first served, set-ups
 * would take about half of the spare capacity. One digit keeps it easy to read.
 */
export function defaultSetupTime(scenario: Scenario): number {
  const demands = scenario.classes.map((item) => item.demandRate);
  const shares = normalize(demands);
  const changesPerUnit = Math.max(LEAST_CHANGES_PER_UNIT, 1 - dot(shares, shares));
  const halfOfSpare = (1 - loadOf(scenario)) / 2;
  return Number((halfOfSpare / (sum(demands) * changesPerUnit)).toPrecision(1));
}

const RATIOS = [1 / 8, 1 / 6, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 1, 1.5, 2, 3, 4, 6, 8];
const ratioAxis = (title: string): AxisSpec => ({
  title,
  log: true,
  ticks: [1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8],
  format: (ratio) => (ratio < 1 ? `1/${1 / ratio}` : String(ratio)),
});

export const VARIABLES: Record<View["against"], Variable> = {
  stock: {
    label: "Base stock",
    symbol: "S",
    axis: { title: "Base stock S of every item", whole: true },
    values(scenario) {
      const deepest = Math.max(...stocksOf(scenario));
      const reach = scenario.classes.length === 3 ? STOCK_SWEEP.reachOfThree : STOCK_SWEEP.reach;
      const top = clamp(Math.ceil(reach * deepest), STOCK_SWEEP.leastTop, LIMITS.baseStock);
      return top <= STOCK_SWEEP.everyUpTo ? range(1, top + 1) : ticks(1, top, STOCK_SWEEP.points);
    },
    apply: withEveryStock,
  },
  load: {
    label: "Load",
    symbol: "ρ",
    axis: { title: "Load ρ, as the machine's rate varies" },
    values: () => [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.95],
    apply: atLoad,
  },
  demand: {
    label: "Demand ratio",
    symbol: "λ₁/λ₂",
    axis: ratioAxis("Demand ratio λ₁ / λ₂"),
    pairwise: true,
    values: () => RATIOS,
    apply: withDemandRatio,
  },
  weights: {
    label: "Weight ratio",
    symbol: "w₁/w₂",
    axis: ratioAxis("Weight ratio w₁ / w₂"),
    pairwise: true,
    values: () => RATIOS,
    apply: withWeightRatio,
  },
  speed: {
    label: "Speed ratio",
    symbol: "μ₁/μ₂",
    axis: ratioAxis("Speed ratio μ₁ / μ₂, at the same load"),
    pairwise: true,
    values: () => RATIOS,
    apply: withSpeedRatio,
  },
  delta: {
    label: "Offset Δ",
    symbol: "Δ",
    axis: { title: "Offset Δ" },
    pairwise: true,
    values(scenario) {
      const deepest = Math.max(...stocksOf(scenario));
      const reach = Math.max(OFFSET_SWEEP.leastReach, OFFSET_SWEEP.reach * deepest);
      return ticks(-reach, reach, OFFSET_SWEEP.points);
    },
    apply: (scenario) => scenario,
  },
  setup: {
    label: "Set-up time",
    symbol: "set-up time",
    axis: { title: "Mean set-up time" },
    own: meanSetupTime,
    values(scenario) {
      const { reach, steps } = SETUP_SWEEP;
      const top = reach * Math.max(meanSetupTime(scenario), defaultSetupTime(scenario));
      return ticks(...nice(0, top, steps), steps);
    },
    /** Keeps the items' set-up times in proportion, and changes item in one way at every point. */
    apply(scenario, time) {
      const { setupTimes, switching } = machineOf(scenario);
      const own = meanSetupTime(scenario);
      const whole = withMachine(scenario, {
        switching: switching === "any-time" ? "after-unit" : switching,
      });
      return withSetupTimes(whole, (i) => (own ? tidy((time * setupTimes[i]) / own) : time));
    },
  },
  variability: {
    label: "Variability",
    symbol: "variability",
    axis: { title: "Variability of unit times (0 fixed, 1 exponential)" },
    own: (scenario) => machineOf(scenario).serviceTimeCv,
    values(scenario) {
      const own = machineOf(scenario).serviceTimeCv;
      return own > VARIABILITIES.at(-1)! ? [...VARIABILITIES, own] : VARIABILITIES;
    },
    apply: (scenario, serviceTimeCv) => withMachine(scenario, { serviceTimeCv }),
  },
};

export interface SweepRequest {
  scenario: Scenario;
  policies: Entrant[];
  against: View["against"];
  /** Whether the weights follow the demand as it is varied. */
  byDemand: boolean;
}

export interface SweepPoint extends Comparison {
  at: number;
  scenario: Scenario;
}

/** A painting over the offset rule keeps the Δ that it was painted on. */
export function isOffsetRule({ name, painted }: Policy): boolean {
  return name === "delta" && !painted?.length;
}

export const sweepTask: Task<SweepRequest, SweepPoint[]> = async (
  { scenario, policies, against, byDemand },
  { ask, publish },
) => {
  const { values, apply } = VARIABLES[against];
  const stops = values(scenario);
  const requests = stops.map((at): ComparisonRequest => ({
    scenario: withWeights(
      apply(scenario, at),
      byDemand && against === "demand" ? "demand" : "custom",
    ),
    policies:
      against === "delta"
        ? [{ name: "delta", delta: at }, ...policies.filter((policy) => !isOffsetRule(policy))]
        : policies,
  }));
  const asked = requests.map((request) => askAll(ask, request));
  const points = ([...slots]: Slot<MappedEvaluation>[]): SweepPoint[] =>
    requests.map((request, k) => ({
      at: stops[k],
      scenario: request.scenario,
      ...assemble(request, slots.splice(0, asked[k].length)),
    }));
  return points(await gather(asked.flat(), (slots, progress) => publish(points(slots), progress)));
};
