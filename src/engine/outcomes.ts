/** From what the solver or the simulator measured to a command's public result. */
import {
  hasIdealMachine,
  itemName,
  warned,
  warningOf,
  warningTexts,
  type Measures,
  type Policy,
  type Scenario,
  type Trust,
} from "./model/index.ts";
import type { Outcome, Result, SimulateResult, SolveResult } from "./results.ts";
import type { SimulatedMeasures } from "./simulation/index.ts";
import { isConverged, type Estimate } from "./solver/index.ts";

/** A result before the fields that every command adds in the same way. */
export type Unfinished<T extends Result> = Omit<T, "reliable" | "warning" | "milliseconds">;

export function finished<T extends Outcome>(outcome: T, milliseconds: number): T & Result {
  return {
    ...outcome,
    reliable: outcome.trust.reliable,
    warning: warningOf(outcome.trust),
    milliseconds: Number(milliseconds.toFixed(2)),
  };
}

export function solvedOutcome(
  scenario: Scenario,
  policy: Policy,
  run: Estimate,
): Unfinished<SolveResult> {
  const { errorEstimate, classErrorEstimate } = run;
  const { fillRate, demandMet, trust, classes } = withItemNames(scenario, run);
  const converged = isConverged(run);
  return {
    fillRate,
    demandMet,
    trust,
    classes,
    policy,
    errorEstimate,
    classErrorEstimate,
    converged,
  };
}

export function simulatedOutcome(
  scenario: Scenario,
  policy: Policy,
  run: SimulatedMeasures,
  demandsRun: number,
): Unfinished<SimulateResult> {
  const { demands, seed } = scenario;
  const { halfWidth, setupShare, meanRunLength } = run;
  return {
    ...withItemNames(scenario, {
      ...run,
      trust: warned(run.trust, optimumAsRule(scenario, policy)),
    }),
    policy,
    halfWidth,
    demands,
    extraDemands: demandsRun - demands,
    seed,
    ...(!hasIdealMachine(scenario) && { setupShare, meanRunLength }),
  };
}

/** The measures with what the scenario adds to them: the names of its items, and its warnings. */
export function withItemNames(
  scenario: Scenario,
  { fillRate, demandMet, classes, trust }: Measures & { trust: Trust },
): Outcome {
  return {
    fillRate,
    demandMet,
    trust: warned(trust, ...warningTexts(scenario)),
    classes: classes.map((measures, i) => ({ name: itemName(scenario.classes, i), ...measures })),
  };
}

export function optimumAsRule(scenario: Scenario, policy?: Policy): string | undefined {
  if (policy?.name !== "optimal" || hasIdealMachine(scenario)) return undefined;
  return "This is the ideal machine's optimal policy, used as a rule. On this machine another rule may beat it.";
}
