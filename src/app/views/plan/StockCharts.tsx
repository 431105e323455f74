import type { ReactNode } from "react";
import { Work } from "../../controls/Work.tsx";
import { useTask } from "../../workers/use-task.ts";
import { Frontier } from "./Frontier.tsx";
import { StockPlane } from "./StockPlane.tsx";
import { surveysFor, surveysTask } from "./survey-task.ts";
import type { FinishedPlans } from "./verdict.ts";

/** The frontier and the plane of stocks, which are drawn from the same surveys. */
export function StockCharts(plans: FinishedPlans): ReactNode {
  const wanted = surveysFor(plans);
  const task = useTask(surveysTask, wanted);
  const { input: surveyed = wanted, output: surveys = [] } = task.shown ?? {};
  return (
    <Work task={task} className="pair">
      <Frontier {...plans} {...{ surveyed, surveys }} />
      {surveyed.plane && wanted.plane && <StockPlane {...plans} {...{ surveyed, surveys }} />}
    </Work>
  );
}
