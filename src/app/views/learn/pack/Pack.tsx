/** The teaching pack: a plan for one class, a worksheet and its key. */
import type { ComponentType, ReactNode } from "react";
import { Segments } from "../../../ui/Choice.tsx";
import { Work } from "../../../ui/Work.tsx";
import { setView, useView } from "../../../state/store.ts";
import type { View } from "../../../state/view.ts";
import { useTask } from "../../../workers/use-task.ts";
import { HOUR, viewOf } from "../course.ts";
import { ViewLink } from "../ViewLink.tsx";
import { packTask, type PackData } from "./pack-task.ts";
import "./pack.css";
import { PlanSheet } from "./PlanSheet.tsx";
import { Key, Worksheet } from "./Worksheet.tsx";

const SHEETS: Record<View["sheet"], ComponentType<PackData>> = {
  plan: PlanSheet,
  worksheet: Worksheet,
  key: Key,
};

export default function Pack(): ReactNode {
  const { sheet } = useView();
  const task = useTask(packTask, null);
  const Sheet = SHEETS[sheet];
  return (
    <Work task={task} className="page pack">
      <div className="row wrap screen-only">
        <ViewLink to={viewOf()}>Learn</ViewLink>
        <Segments
          label="Sheet"
          value={sheet}
          options={{ plan: "Plan", worksheet: "Worksheet", key: "Key" }}
          onChange={(next) => setView({ sheet: next })}
        />
        <span className="grow" />
        <button disabled={!task.shown} onClick={() => print()}>
          Print
        </button>
        <button
          className="primary"
          onClick={() => setView({ ...viewOf(HOUR[0]), hour: true, present: true })}
        >
          Present the class
        </button>
      </div>
      {task.shown && (
        <article className="sheet">
          <Sheet {...task.shown.output} />
        </article>
      )}
    </Work>
  );
}
