/** Traces the efficient frontier of each policy, with the measuring shared among the workers. */
import type { Policy } from "../../../engine/model/policies.ts";
import type { Scenario } from "../../../engine/model/scenario.ts";
import type { Objective, StockPoint } from "../../../engine/planning/stock-space.ts";
import { forSearch } from "../../figures/plans.ts";
import type { Task } from "../../workers/channel.ts";
import { gather } from "../../workers/tasks.ts";

export interface FrontierRequest {
  scenario: Scenario;
  policies: Policy[];
  objective: Objective;
  topFillRate: number;
}

export interface PolicyFrontier {
  points: StockPoint[];
  /** Why some stocks could not be measured, if so. */
  problem?: string;
}

export const frontierTask: Task<FrontierRequest, PolicyFrontier[]> = async (
  { policies, objective, topFillRate, ...request },
  { ask, publish },
) => {
  const frontiers: PolicyFrontier[] = policies.map(() => ({ points: [] }));
  let [asked, done] = [0, 0];

  const trace = async (policy: Policy, k: number): Promise<void> => {
    const scenario = forSearch(request.scenario, policy);
    let measured: StockPoint[] = [];
    let problem: string | undefined;
    for (;;) {
      const step = await ask("frontierStep", { scenario, objective, topFillRate, measured });
      frontiers[k] = { points: step.frontier, problem };
      if (step.candidates.length === 0 || problem) return;
      asked += step.candidates.length;
      const slots = await gather(
        step.candidates.map((stocks) =>
          ask("stockPoint", { scenario, stocks }).finally(() => done++),
        ),
        (filled) => {
          // The first round's stocks rise along one path, so they can be drawn as they come.
          if (measured.length === 0)
            frontiers[k] = { points: filled.flatMap(({ value }) => value ?? []) };
          // How many rounds will follow is not known. Guess that they add half as much again.
          publish([...frontiers], {
            fraction: done / (asked + done / 2),
            note: "Tracing the frontier",
          });
        },
      );
      measured = [...measured, ...slots.flatMap(({ value }) => value ?? [])];
      problem = slots.find(({ failure }) => failure)?.failure?.message;
    }
  };
  await Promise.all(policies.map(trace));
  return frontiers;
};
