import type { ReactNode } from "react";
import { dot } from "../../../engine/common/index.ts";
import { stocksOf, tidy } from "../../state/scenarios.ts";
import { setView, useScenario, useView } from "../../state/store.ts";
import { Select } from "../../ui/Choice.tsx";
import { NumberField } from "../../ui/NumberField.tsx";
import { DEFAULT_TARGET, goalOf, setGoal } from "./goal.ts";

/** The goal, laid out as a sentence. */
export function GoalControls(): ReactNode {
  const scenario = useScenario();
  const goal = goalOf(scenario);
  const { lastTarget, lastBudget } = useView();
  const invested = tidy(
    dot(
      stocksOf(scenario),
      scenario.classes.map((item) => item.unitCost),
    ),
  );
  const setTarget = (percent: number): void => {
    if (percent >= 100)
      throw new RangeError("No finite stock reaches 100 %. Aim for less, such as 99.9.");
    if (percent < 1) throw new RangeError("This field is in percent: write 95 for 95 %.");
    setGoal({ ...goal, targetFillRate: tidy(percent / 100) });
  };
  const switchTo = (kind: string): void => {
    if (kind === "budget") {
      setView({ lastTarget: goal });
      setGoal({ budget: lastBudget ?? invested });
    } else {
      setView({ lastBudget: goal.budget });
      setGoal({ targetFillRate: DEFAULT_TARGET, ...lastTarget });
    }
  };
  return (
    <div className="row wrap sentence">
      <Select
        bare
        label="Goal"
        value={goal.budget === undefined ? "target" : "budget"}
        options={{ target: "Reach a fill rate of", budget: "Spend a budget of" }}
        onChange={switchTo}
      />
      {goal.budget === undefined ? (
        <>
          <NumberField
            key="target"
            percent
            label="Target fill rate"
            value={100 * goal.targetFillRate!}
            onChange={setTarget}
          />
          <span>%</span>
          <Select
            label="with the least"
            value={goal.minimize!}
            options={{ investment: "investment", holding: "holding cost" }}
            onChange={(minimize) => setGoal({ ...goal, minimize })}
          />
        </>
      ) : (
        <>
          <NumberField
            key="budget"
            label="Budget"
            value={goal.budget}
            onChange={(budget) => setGoal({ budget })}
          />
          <span>on base stock</span>
        </>
      )}
    </div>
  );
}
