import type { ReactNode } from "react";
import type { Policy } from "../../../engine/policies/index.ts";
import { hasIdealMachine } from "../../../engine/scenario/index.ts";
import { SHOWN_MEASURES } from "../../figures/measures.ts";
import { weightMode, withNamesOf } from "../../state/edits.ts";
import { including } from "../../state/policies.ts";
import { setScenario, setView, useOffers, useScenario, useView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import { Select } from "../../ui/Choice.tsx";
import { Work } from "../../ui/Work.tsx";
import { useTask } from "../../workers/use-task.ts";
import { SweepChart } from "./SweepChart.tsx";
import { sweepTask, VARIABLES, type SweepPoint } from "./sweeps.ts";

const MACHINE_MEASURES: View["measure"][] = ["setupShare", "meanRunLength"];

export function Sweep({ policies }: { policies: Policy[] }): ReactNode {
  const scenario = useScenario();
  const view = useView();
  const count = scenario.classes.length;
  const variables = (Object.keys(VARIABLES) as View["against"][]).filter(
    (name) => count === 2 || !VARIABLES[name].pairwise,
  );
  const measures = (Object.keys(SHOWN_MEASURES) as View["measure"][]).filter((name) =>
    name === "second" ? count > 1 : !MACHINE_MEASURES.includes(name) || !hasIdealMachine(scenario),
  );
  const against = variables.includes(view.against) ? view.against : "stock";
  const measure = measures.includes(view.measure) ? view.measure : "fillRate";
  const byDemand = weightMode(scenario, view.weights) === "demand";
  const task = useTask(sweepTask, { scenario, policies, against, byDemand });
  const { shown } = task;
  const load = ({ at, scenario: picked }: SweepPoint): void => {
    setScenario(withNamesOf(scenario, picked));
    const offset = { delta: at, policies: including(view.policies, "delta") };
    setView({ compare: "maps", ...(shown!.input.against === "delta" && offset) });
  };
  return (
    <>
      {useOffers()("options") && (
        <div className="row wrap">
          <Select
            label="Show"
            value={measure}
            options={measures.map((name) => [name, SHOWN_MEASURES[name].title(scenario)] as const)}
            onChange={(measure) => setView({ measure })}
          />
          <Select
            label="Against"
            value={against}
            options={variables.map((name) => [name, VARIABLES[name].label] as const)}
            onChange={(against) => setView({ against })}
          />
        </div>
      )}
      <Work task={task} className="stack" announcement="The sweep is finished.">
        {shown && (
          <SweepChart
            request={shown.input}
            points={shown.output}
            measure={SHOWN_MEASURES[measure]}
            onPick={load}
          />
        )}
      </Work>
    </>
  );
}
