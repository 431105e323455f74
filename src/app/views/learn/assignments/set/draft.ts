/** The teacher's form, which keeps the settings of every kind of task while one is chosen. */
import * as z from "zod/mini";
import {
  ASSIGNMENT_FORMAT,
  ASSIGNMENT_LIMITS,
  CLASSROOM_VERSION,
  mapWindow,
  PAINTED_RULES,
  parseAssignment,
  STOCKED_RULES,
  type Assignment,
  type AssignmentTask,
} from "../../../../../engine/classroom/index.ts";
import { clamp } from "../../../../../engine/common/index.ts";
import type { Scenario } from "../../../../../engine/scenario/index.ts";
import { stocksOf } from "../../../../state/scenarios.ts";
import { namesOf } from "../../../../words/describe.ts";
import { USUAL_DEMANDS } from "../../play/rounds.ts";

/** Neighbours rarely share one, and a class on so many is still marked in seconds. */
export const USUAL_VARIANTS = 30;

export const draftSchema = z.object({
  title: z._default(z.string(), ""),
  prompt: z._default(z.string(), ""),
  kind: z._default(z.enum(["play", "paint", "stocks", "rule"]), "play"),
  /** Left out, it follows the base stocks. */
  start: z.optional(z.array(z.number())),
  /** The names of the items that `start` was typed for. */
  startItems: z.optional(z.array(z.string())),
  demands: z._default(z.number(), USUAL_DEMANDS),
  seed: z._default(z.number(), 1),
  over: z._default(z.enum(PAINTED_RULES), "lq"),
  policy: z._default(z.enum(STOCKED_RULES), "fcfs"),
  targetFillRate: z._default(z.number(), 0.9),
  hideOptimum: z._default(z.boolean(), true),
  hideScore: z._default(z.boolean(), false),
  hideTabs: z._default(z.boolean(), true),
  variants: z._default(z.number(), 1),
});

export type Draft = z.output<typeof draftSchema>;
export const NEW_DRAFT = draftSchema.parse({});

/**
 * A number that was typed follows its item. By default the first item is just out and the others
 * are half gone, which is near curve B.
 */
export function startOf({ start = [], startItems }: Draft, scenario: Scenario): number[] {
  const names = namesOf(scenario);
  // A list that differs in one name at most is the same items, with one renamed.
  const isSameList =
    start.length === names.length &&
    (startItems ?? names).filter((name, i) => name !== names[i]).length <= 1;
  return stocksOf(scenario).map(
    (stock, i) =>
      start[isSameList ? i : (startItems ?? []).indexOf(names[i])] ??
      clamp(i === 0 ? stock + 1 : Math.ceil(stock / 2), 1, ASSIGNMENT_LIMITS.startOrders),
  );
}

function taskOf(draft: Draft, scenario: Scenario): AssignmentTask {
  const { kind, demands, seed, over, policy, targetFillRate } = draft;
  if (kind === "play") return { kind, start: startOf(draft, scenario), demands, seed };
  if (kind === "stocks") return { kind, policy, targetFillRate };
  if (kind === "rule") return { kind };
  return { kind, over, window: mapWindow({ task: { kind: "rule" }, scenario }) };
}

/** Throws a ScenarioError if the task cannot be set on this scenario. */
export function assignmentOf(draft: Draft, scenario: Scenario, untitled: string): Assignment {
  return parseAssignment({
    format: ASSIGNMENT_FORMAT,
    version: CLASSROOM_VERSION,
    title: draft.title.trim() || untitled,
    prompt: draft.prompt.trim(),
    task: taskOf(draft, scenario),
    hidden: { optimum: draft.hideOptimum, score: draft.hideScore, tabs: draft.hideTabs },
    variants: draft.variants,
    scenario,
  });
}
