/** Pieces from which tasks are built. */
import {
  ScenarioError,
  toFailure,
  type Failure,
  type Progress,
} from "../../engine/common/index.ts";
import { OPTIMAL, type Policy } from "../../engine/policies/index.ts";
import { optimumFor, parseScenario, type Scenario } from "../../engine/scenario/index.ts";
import type { MarkedPolicy } from "../charts/palette.ts";

/** The same text for two inputs of a task that differ only in the names of their items. */
export function keyOf(input: unknown): string {
  // A formula may have a parameter called `classes`, which is a number.
  return JSON.stringify(input, (field, value: unknown) =>
    field === "classes" && Array.isArray(value)
      ? value.map((item: object) => ({ ...item, name: undefined }))
      : value,
  );
}

/** The policy as a scenario may hold it. */
export function withoutSlot(policy: MarkedPolicy): Policy {
  const plain = { ...policy };
  delete plain.slot;
  return plain;
}

/**
 * The scenario less what a policy's performance does not depend on, so that changing those things
 * finds the same answer in the cache. A field that is not named here counts.
 */
export function forEvaluation(scenario: Scenario, policy: Policy = optimumFor(scenario)): Scenario {
  return parseScenario({
    ...scenario,
    policy: unlabelled(policy),
    classes: scenario.classes.map((item) => ({
      ...item,
      name: undefined,
      // A formula can read the costs.
      ...(policy.name !== "formula" && {
        unitCost: undefined,
        holdingCost: undefined,
        backorderCost: undefined,
      }),
    })),
    goal: undefined,
    backorderCharge: undefined,
    // A job that makes a map is given these beside the scenario.
    window: undefined,
    horizon: undefined,
  });
}

/** A label and a slot are for the page alone, and no answer depends on them. */
export function unlabelled(policy: Policy): Policy {
  return { ...withoutSlot(policy), label: undefined };
}

/** The policy as a job settled it, such as with its best offset, under the label it was asked by. */
export function answeredPolicy(asked: Policy, answered: Policy = asked): Policy {
  if (asked.name === "formula" && answered.name === "formula") return asked;
  return asked.label && answered.name === asked.name
    ? { ...answered, label: asked.label }
    : answered;
}

/** Like `forEvaluation`, for a job that is given several policies beside the scenario. */
export function forPolicies(scenario: Scenario, policies: readonly Policy[]): Scenario {
  const hasFormula = policies.some(({ name }) => name === "formula");
  // `forEvaluation` keeps the costs under a formula, and `n` is one that every scenario can run.
  return forEvaluation(scenario, hasFormula ? { name: "formula", index: "n" } : OPTIMAL);
}

/** One answer of a batch: empty until it is in, and a failure if that one case was refused. */
export interface Slot<T> {
  value?: T;
  failure?: Failure;
}

/** A refusal fills the slot. Any other error, such as an abort, is thrown. */
export async function slotOf<T>(request: Promise<T>): Promise<Slot<T>> {
  try {
    return { value: await request };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { failure: toFailure(error) };
  }
}

/** Awaits a batch, handing over the slots each time that one is filled. */
export async function gather<T>(
  requests: readonly Promise<T>[],
  onFill: (slots: Slot<T>[], progress: Progress) => void = () => {},
): Promise<Slot<T>[]> {
  const slots: Slot<T>[] = requests.map(() => ({}));
  let done = 0;
  const report = (): void =>
    onFill([...slots], { fraction: done / slots.length, note: `${done} of ${slots.length} done` });
  report();
  await Promise.all(
    requests.map(async (request, k) => {
      slots[k] = await slotOf(request);
      done++;
      report();
    }),
  );
  return slots;
}
