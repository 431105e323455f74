/** A family of curves: one policy solved for several values of one parameter. */
import { LIMITS, ScenarioError } from "../../engine/common/index.ts";
import type { Trust } from "../../engine/objectives/index.ts";
import { needsSolving, type Policy } from "../../engine/policies/index.ts";
import {
  loadOf,
  optimumFor,
  serviceRateOf,
  withLoad,
  type Scenario,
} from "../../engine/scenario/index.ts";
import type { TracedMap } from "../charts/plane.ts";
import { atLoad, withEveryStock, withItem, withSetupTimes, withWeights } from "../state/edits.ts";
import { stocksOf } from "../state/scenarios.ts";
import type { FamilyName } from "../state/view.ts";
import { significant } from "../words/format.ts";
import type { Task } from "../workers/channel.ts";
import type { Ask } from "../workers/jobs.ts";
import { forEvaluation, gather, type Slot } from "../workers/tasks.ts";
import { trustOfMap } from "./optimum.ts";

interface Parameter {
  label: string;
  symbol: string;
  /** Those shown until the user gives others. */
  values(scenario: Scenario): number[];
  apply(scenario: Scenario, value: number): Scenario;
}

const RATIOS = [1 / 4, 1 / 2, 1, 2, 4];

/** A ratio is that of the first item to the second. All else stays, and so does the load. */
export const PARAMETERS: Record<FamilyName, Parameter> = {
  load: { label: "Load", symbol: "ρ", values: () => [0.3, 0.6, 0.8, 0.9], apply: atLoad },
  stock: {
    label: "Base stock",
    symbol: "S",
    values(scenario) {
      const step = Math.max(1, Math.round(Math.max(...stocksOf(scenario)) / 3));
      return [1, 2, 3, 4].map((k) => k * step);
    },
    apply: withEveryStock,
  },
  demand: {
    label: "Demand ratio",
    symbol: "λ₁/λ₂",
    values: () => RATIOS,
    apply(scenario, ratio) {
      const [first, second] = scenario.classes;
      const share = (first.demandRate + second.demandRate) / (1 + ratio);
      const split = withItem(withItem(scenario, 0, { demandRate: ratio * share }), 1, {
        demandRate: share,
      });
      return withLoad(split, loadOf(scenario));
    },
  },
  weight: {
    label: "Weight ratio",
    symbol: "w₁/w₂",
    values: () => RATIOS,
    apply(scenario, ratio) {
      const [first, second] = scenario.classes;
      const share = (first.weight + second.weight) / (1 + ratio);
      return withItem(withItem(scenario, 0, { weight: ratio * share }), 1, { weight: share });
    },
  },
  speed: {
    label: "Speed ratio",
    symbol: "μ₁/μ₂",
    values: () => RATIOS,
    apply(scenario, ratio) {
      const first = { ...scenario.classes[0], serviceRate: ratio * serviceRateOf(scenario, 1) };
      return withLoad({ ...scenario, classes: scenario.classes.with(0, first) }, loadOf(scenario));
    },
  },
  setup: {
    label: "Set-up time",
    symbol: "s",
    values: ({ serviceRate }) =>
      [0.1, 0.3, 1].map((units) => Number((units / serviceRate).toPrecision(2))),
    apply: (scenario, time) => withSetupTimes(scenario, () => time),
  },
  horizon: {
    label: "Horizon",
    symbol: "m",
    values: () => [5, 10, 20, 100],
    apply(scenario, periods) {
      if (Number.isInteger(periods) && periods >= 1 && periods <= LIMITS.horizon)
        return { ...scenario, horizon: periods };
      throw new ScenarioError("", `A horizon is a whole number from 1 to ${LIMITS.horizon}.`);
    },
  },
};

export const isRatio = (parameter: FamilyName): boolean =>
  PARAMETERS[parameter].symbol.includes("/");

/** Such as 0.85, or 1/4 for a ratio. */
export function writeValue(parameter: FamilyName, value: number): string {
  return isRatio(parameter) && value < 1 && Number.isInteger(1 / value)
    ? `1/${1 / value}`
    : significant(value, 4);
}

export interface FamilyRequest {
  scenario: Scenario;
  window: number;
  /** A family over the horizon is always of the optimum. */
  policy: Policy;
  parameter: FamilyName;
  values: number[];
  /** Whether the weights follow the demand as it is varied. */
  byDemand?: boolean;
}

export interface Member {
  map: TracedMap;
  trust: Trust;
}

export const familyTask: Task<FamilyRequest, Slot<Member>[]> = (request, { ask, publish }) =>
  gather(
    request.values.map((value) => solveMember(request, value, ask)),
    publish,
  );

async function solveMember(request: FamilyRequest, value: number, ask: Ask): Promise<Member> {
  const { parameter, policy, window, byDemand } = request;
  const varied = PARAMETERS[parameter].apply(request.scenario, value);
  const scenario = byDemand && parameter === "demand" ? withWeights(varied, "demand") : varied;
  if (parameter === "horizon") {
    const { map } = await ask("horizon", {
      scenario: forEvaluation(scenario),
      window,
      periods: value,
    });
    const trust: Trust = { basis: "exact", error: map.errorEstimate, reliable: true, warnings: [] };
    return { map, trust: trustOfMap(trust, map) };
  }
  // A set-up time changes which policy is the optimum.
  const own = needsSolving(policy) ? optimumFor(scenario) : policy;
  const solved = await ask("evaluate", { scenario: forEvaluation(scenario, own), window });
  if (!solved.map) throw new ScenarioError("policy", "With unequal rates this rule has no map.");
  return { map: solved.map, trust: trustOfMap(solved.trust, solved.map) };
}
