/** The one way to find what a policy achieves. The library, the command and every worker call it. */
import { orRefusal, refuse, ScenarioError, type Failure } from "../common/index.ts";
import type { Evaluation } from "../objectives/index.ts";
import type { Policy } from "../policies/index.ts";
import type { System } from "../process/index.ts";
import { resolvePolicy } from "./best-delta.ts";
import { ALL_METHODS, checkWindow, EXACT_METHODS, METHODS, type MethodName } from "./choose.ts";
import { closedForm } from "./closed-form/index.ts";
import { longRun, type SolveOptions } from "./lattice/index.ts";
import { runSimulation, type RunOptions } from "./simulation/index.ts";

export interface EvaluateOptions extends SolveOptions {
  /** The seed and length of a simulation. Without it, a policy is solved or refused. */
  run?: RunOptions;
  /** The methods that may answer. */
  methods?: readonly MethodName[];
}

type Method = (system: System, policy: Policy, options: EvaluateOptions) => Evaluation;

const IMPLEMENTATIONS: Record<MethodName, Method> = {
  closedForm,
  lattice: longRun,
  simulation: (system, policy, { run, onProgress }) =>
    runSimulation(system, policy, run!, onProgress),
};

/** Throws the refusal of the last method, if none can answer. */
export function evaluate(
  system: System,
  policy: Policy,
  options: EvaluateOptions = {},
): Evaluation {
  const { run, methods = run ? ALL_METHODS : EXACT_METHODS, window } = options;
  checkWindow(system, window);
  let refusal: Failure | undefined;
  for (const name of methods) {
    refusal = METHODS[name](system, policy);
    if (refusal) continue;
    // A simulation has no part in the caller's budget of work.
    const search = name === "simulation" ? { onProgress: options.onProgress } : options;
    const answer = orRefusal(() =>
      IMPLEMENTATIONS[name](system, resolvePolicy(system, policy, search), options),
    );
    if (!(answer instanceof ScenarioError)) return answer;
    // A solver blames the items when they prove too much for it. A rule can still be simulated.
    if (!answer.field.startsWith("classes") || policy.name === "optimal") throw answer;
    refusal = answer;
  }
  return refuse(refusal!);
}
