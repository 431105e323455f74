import type { ReactNode } from "react";
import type { Assignment } from "../../../../../engine/classroom/index.ts";
import { Work } from "../../../../controls/Work.tsx";
import { describeStocks } from "../../../../words/describe.ts";
import { useTask } from "../../../../workers/use-task.ts";
import { markTask } from "../mark-task.ts";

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
