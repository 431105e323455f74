import { useMemo, type ReactNode } from "react";
import { mapWindow, type Assignment } from "../../../../../engine/classroom/index.ts";
import { Work } from "../../../../ui/Work.tsx";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { describeStocks } from "../../../../words/describe.ts";
import { useTask } from "../../../../workers/use-task.ts";
import { OpeningFloor } from "../../play/RoundFloor.tsx";
import { AnswerMap } from "../work/AnswerMap.tsx";
import { markTask } from "../work/Feedback.tsx";
import { FIRST_RULE, UNPAINTED } from "../work/PolicyWork.tsx";
import type { Student } from "../work/student.ts";
import { SystemTable } from "../work/SystemTable.tsx";

/** Where students start, on the teacher's own system. It never shows the optimum. */
export function Preview({ assignment }: { assignment: Assignment }): ReactNode {
  const { task, scenario, variants } = assignment;
  const student = useMemo((): Student => {
    const hidden = { optimum: true, score: true, tabs: true };
    const shown = { ...assignment, hidden, variants: 1 };
    return { assignment: shown, id: "", name: "", variant: 1, scenario };
  }, [assignment, scenario]);
  return (
    <section className="group assignment-preview" aria-label="Where students start">
      <h2>Where students start</h2>
      {task.kind === "play" && <OpeningFloor round={{ ...task, scenario }} />}
      {(task.kind === "paint" || task.kind === "rule") && (
        // Its cursor and its slice belong to one size of map.
        <AnswerMap
          key={`${scenario.classes.length} ${mapWindow(assignment)}`}
          student={student}
          answer={task.kind === "paint" ? UNPAINTED : FIRST_RULE}
        />
      )}
      {task.kind === "stocks" && <p className="class-lead">{describeTask(task)}</p>}
      {(task.kind === "play" || task.kind === "stocks") && <SystemTable student={student} />}
      {variants > 1 && <p className="hint">Each student's demand rates differ a little.</p>}
    </section>
  );
}

/** Marks a trial answer, so that the teacher hears of a target out of reach before the class does. */
export function StockKey({ assignment }: { assignment: Assignment }): ReactNode {
  const { scenario } = assignment;
  const task = useTask(markTask, {
    assignment: { ...assignment, title: "Trial", prompt: "", variants: 1 },
    variant: 1,
    answers: [{ baseStocks: scenario.classes.map(() => 1) }],
  });
  const marked = task.status === "done" ? task.shown?.output : undefined;
  return (
    <Work task={task}>
      {marked && "error" in marked ? (
        <p className="problem">{marked.error.message}</p>
      ) : (
        <p className="hint result">
          The cheapest stocks found for your system:{" "}
          {marked
            ? describeStocks(scenario, marked.best.baseStocks!)
            : task.status === "working"
              ? "searching"
              : "none, as the search stopped"}
          .
        </p>
      )}
    </Work>
  );
}
