/** All that the teaching pack quotes, found from the lessons' own data. */
import { sum } from "d3";
import { windowFor } from "../../../charts/plane.ts";
import type { MapRequest } from "../../../figures/optimum.ts";
import type { Ask } from "../../../workers/jobs.ts";
import type { MappedEvaluation } from "../../../workers/map-jobs.ts";
import { HOUR } from "../course.ts";
import {
  fillRate,
  findFacts,
  firstInRegion3,
  sketchedRightly,
  solved,
  type Facts,
} from "../facts.ts";
import { EXERCISES } from "../lessons/sketching.ts";
import { scenarioOf } from "../setting.ts";

export interface PackData {
  /** By the key of each step of the hour. */
  facts: Record<string, Facts>;
  exercises: { request: MapRequest; optimum: MappedEvaluation; facts: Facts }[];
}

const EXERCISE_FACTS = {
  optimal: fillRate("optimal"),
  fcfs: fillRate("fcfs"),
  right: sketchedRightly,
  share: firstInRegion3,
};

/** The minute at which each step of the hour starts, and last the minute at which it all ends. */
export const STARTS = [...HOUR.keys(), HOUR.length].map((count) =>
  sum(HOUR.slice(0, count), ({ step }) => step.inClass!.minutes),
);

/** The questions of the hour, but for the one that is a grid of the worksheet. */
export const PREDICTIONS = HOUR.filter(
  ({ step }) => step.question && step.setting !== EXERCISES[0],
);

export async function packTask(_: null, { ask }: { ask: Ask }): Promise<PackData> {
  const [facts, exercises] = await Promise.all([
    Promise.all(
      HOUR.map(async ({ key, step }) => [key, await findFacts(step.facts, ask, step.setting!)]),
    ),
    Promise.all(
      EXERCISES.map(async (setting) => {
        const scenario = scenarioOf(setting);
        return {
          request: { scenario, window: windowFor(scenario) },
          optimum: await solved(ask, setting),
          facts: await findFacts(EXERCISE_FACTS, ask, setting),
        };
      }),
    ),
  ]);
  return { facts: Object.fromEntries(facts), exercises };
}
