/** Assignments and their marks in words. */
import type { AssignmentTask, TaskKind } from "../../engine/classroom/index.ts";
import { POLICIES } from "../../engine/policies/index.ts";
import { counted, significant } from "./format.ts";

export const TASK_NAMES: Record<TaskKind, string> = {
  play: "Play a round",
  paint: "Paint a policy",
  stocks: "Choose stocks",
  rule: "Write a rule",
};

/** What the student is to do. */
export function describeTask(task: AssignmentTask): string {
  switch (task.kind) {
    case "play":
      return `Be the scheduler for ${counted(task.demands, "customer")}, and make the best choices that you can.`;
    case "paint":
      return `The map starts as “${POLICIES[task.over].label}”. Paint over it to raise the fill rate as far as you can.`;
    case "stocks":
      return `Choose the cheapest base stocks that give a fill rate of at least ${significant(100 * task.targetFillRate, 6)}\u00a0% under “${POLICIES[task.policy].label}”.`;
    case "rule":
      return "Write a scheduling rule with as high a fill rate as you can.";
  }
}

const GAP = "The score is the points of fill rate lost against the optimum.";

/** In each, zero is the best score. */
export const SCORE_MEANINGS: Record<TaskKind, string> = {
  play: "The score is the extra customers that the choices let down, on average over all that could have followed.",
  paint: GAP,
  stocks:
    "The score is the investment above the least that meets the target. Stocks that miss it have no score.",
  rule: GAP,
};
