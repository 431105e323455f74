import { useState, type ReactNode } from "react";
import { hasIdealMachine, loadOf } from "../../engine/scenario/index.ts";
import { useScenario } from "../state/store.ts";
import { counted, significant } from "../words/format.ts";

interface Props {
  panel: ReactNode;
  /** Fills the window, and on a phone puts the map before the panel. Otherwise the panel folds. */
  mapFirst?: boolean;
  /** What a folded panel says that it holds, if that is not the scenario. */
  summary?: string;
  children: ReactNode;
}

/** The scenario panel beside a tab's content. */
export function Workbench({ panel, mapFirst, summary, children }: Props): ReactNode {
  const scenario = useScenario();
  const [open, setOpen] = useState(false);
  const system = `${counted(scenario.classes.length, "item")} at a load of ${significant(loadOf(scenario))}`;
  return (
    <div className={mapFirst ? "workbench map-first" : "workbench"}>
      <section className="panel" aria-label={summary ?? "Scenario"} data-open={open || mapFirst}>
        {!mapFirst && (
          <button className="panel-fold" aria-expanded={open} onClick={() => setOpen(!open)}>
            <span className="grow">
              {summary ?? `${system}${hasIdealMachine(scenario) ? "" : ", on your machine"}`}
            </span>
            <strong>{open ? "Done" : "Edit"}</strong>
          </button>
        )}
        <div className="panel-fields">{panel}</div>
      </section>
      {mapFirst ? children : <div className="page">{children}</div>}
    </div>
  );
}
