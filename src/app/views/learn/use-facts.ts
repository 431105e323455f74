import type { Task } from "../../workers/channel.ts";
import { useTask, type TaskState } from "../../workers/use-task.ts";
import { COURSE, type Place } from "./course.ts";
import { findFacts, type Facts } from "./facts.ts";
import type { Setting } from "./setting.ts";

interface StepFacts {
  /** Of the step as it opens, and as its sliders now stand. */
  opening: Facts;
  live: Facts;
}

const factsTask: Task<{ key: string; setting?: Setting }, StepFacts> = async (
  { key, setting },
  { ask },
) => {
  const { step } = COURSE.find((place) => place.key === key)!;
  const [opening, live] = await Promise.all(
    [step.setting, setting].map((one) => findFacts(step.facts, ask, one!)),
  );
  return { opening, live };
};

/** Mount it afresh for each step, or it would show the last step's facts for a moment. */
export function useFacts(
  { key }: Place,
  setting?: Setting,
): Partial<StepFacts> & { task: TaskState } {
  const task = useTask(factsTask, { key, setting });
  return { task, ...task.shown?.output };
}
