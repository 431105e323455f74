/** The one way to find what a policy achieves. The library, the command and every worker call it. */
import { orRefusal, refuse, ScenarioError, type Failure } from "../common/index.ts";
import { warningOf, type Evaluation } from "../objectives/index.ts";
import {
  isOptimumOf,
  needsSolving,
  optimumOf,
  type OptimumTable,
  type Policy,
} from "../policies/index.ts";
import { idealized, isThesisModel, type System } from "../process/index.ts";
import { resolvePolicy } from "./best-delta.ts";
import { ALL_METHODS, checkWindow, EXACT_METHODS, METHODS, type MethodName } from "./choose.ts";
import { closedForm } from "./closed-form/index.ts";
import { longRun, type SolveOptions } from "./lattice/index.ts";
import { semiMarkov } from "./semi-markov/index.ts";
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
  lattice: (system, policy, options) => ({
    ...longRun(system, policy.name === "best" ? { ...policy, name: "optimal" } : policy, options),
    policy,
  }),
  semiMarkov: (system, policy, options) =>
    semiMarkov(system, policy, {
      ...options,
      table: system.machine && policy.name === "optimal" ? tableFor(system, policy) : undefined,
    }),
  simulation: (system, policy, { run, onProgress }) =>
    runSimulation(system, policy, { ...run!, table: tableFor(system, policy) }, onProgress),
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
    if (!answer.field.startsWith("classes") || isOptimumOf(system, policy)) throw answer;
    refusal = answer;
  }
  return refuse(refusal!);
}

/** Every machine of a sweep has the same ideal optimum, so the last one solved is kept. */
let lastOptimum: { key: string; table?: OptimumTable } | undefined;

/** The solved table of an optimum, for following it. Rules need none. */
export function tableFor(system: System, policy: Policy): OptimumTable | undefined {
  if (!needsSolving(policy)) return undefined;
  const solved = policy.name === "best" ? system : idealized(system);
  const key = JSON.stringify(solved);
  if (lastOptimum?.key === key) return lastOptimum.table;
  const methods = EXACT_METHODS.filter((name) => name !== "closedForm");
  // A map makes the lattice solver settle its closest choices.
  const window = isThesisModel(solved) ? 1 : undefined;
  const { table, givenUp = [], trust } = evaluate(solved, optimumOf(solved), { methods, window });
  if (givenUp.some((i) => !solved.items[i].isLost))
    throw new ScenarioError("machine", warningOf(trust)!);
  lastOptimum = { key, table };
  return table;
}
