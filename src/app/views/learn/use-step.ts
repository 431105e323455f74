import { useKept } from "../../state/kept.ts";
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

export interface LiveStep extends Partial<StepFacts> {
  task: TaskState;
  setting?: Setting;
  setSetting(setting: Setting): void;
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

/** A step's own system, which is never the user's scenario, and its facts. Mount it afresh for each step. */
export function useStep({ key, step }: Place): LiveStep {
  const [setting, setSetting] = useKept(`setting of ${key}`, step.setting);
  const task = useTask(factsTask, { key, setting });
  return { task, setting, setSetting, ...task.shown?.output };
}
