/** Runs a command on one scenario. All that goes in and out is plain data, so a thread can do it. */
import { toFailure, type Failure } from "../engine/common/index.ts";
import {
  compare,
  cost,
  plan,
  simulate,
  solve,
  type CompareResult,
  type CostResult,
  type Options,
  type PlanResult,
  type SimulateResult,
  type SolveResult,
} from "../engine/index.ts";
import {
  fillRateNotes,
  warned,
  warningOf,
  type FillRateNotes,
} from "../engine/objectives/index.ts";
import type { Policy } from "../engine/policies/index.ts";
import type { Result } from "../engine/results.ts";
import { parseScenario, type Scenario } from "../engine/scenario/index.ts";
import type { AnswerRequest } from "./arguments.ts";
import type { Input } from "./input.ts";
import { withFlags } from "./overrides.ts";

type Gap = Pick<
  Extract<CompareResult, Result>,
  "gap" | "gapFrom" | "gapError" | "level" | "collapses"
>;

export interface Answer {
  result: Partial<SolveResult & PlanResult & CostResult & SimulateResult & Gap> & Result;
  notes: FillRateNotes;
  /** As it was run, with the flags applied. */
  scenario: Scenario;
}

export interface Refusal {
  error: Failure;
  /** From `compare`, if the scenario is sound and only this policy could not be run. */
  policy?: Policy;
}

/** A scenario has one line, or under `compare` one for each policy. */
export type Line = Answer | Refusal;

export interface Task extends Omit<Input, "scenarios"> {
  /** Not yet checked. */
  given: unknown;
  request: AnswerRequest;
}

const ONE_POLICY = { solve, plan, cost, simulate };

export function linesFor({ given, request, warnings, isTable }: Task, options?: Options): Line[] {
  try {
    const { scenario: input, warning } = withFlags(given, request, isTable);
    const scenario = parseScenario(input);
    const results =
      request.command === "compare"
        ? compare(input, { ...options, policies: request.policies })
        : [ONE_POLICY[request.command](input, options)];
    return results.map((result) => {
      if ("error" in result) return result;
      const trust = warned(result.trust, ...warnings, warning);
      const notes = fillRateNotes(scenario.classes, result);
      return { result: { ...result, trust, warning: warningOf(trust) }, notes, scenario };
    });
  } catch (error) {
    return [{ error: toFailure(error) }];
  }
}
