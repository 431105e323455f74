/** Says how a task is going. Progress goes in one place on the page, where it covers no figure. */
import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import type { TaskState } from "../workers/use-task.ts";

const PROGRESS_AREA_ID = "progress-area";

export function ProgressArea(): ReactNode {
  return <aside id={PROGRESS_AREA_ID} className="progress-area" aria-label="Work under way" />;
}

export function WorkStatus(task: TaskState): ReactNode {
  const { status, stale, progress, failure, cancel, retry } = task;
  if (status === "done" || (status === "working" && !progress && !stale)) return null;
  if (status === "failed") {
    return (
      <div className="failure-anchor">
        <div className="failure" role="alert">
          <span>
            {failure!.message} {describeShown(task)}
          </span>
          <button onClick={retry}>Retry</button>
        </div>
      </div>
    );
  }
  return createPortal(
    status === "working" ? (
      <div className="status working">
        {progress && <progress value={progress.fraction} aria-label="Progress" />}
        <span>{progress?.note ?? "Working"}…</span>
        {progress && <button onClick={cancel}>Cancel</button>}
      </div>
    ) : (
      <div className="status" role="alert">
        <span>Cancelled. {describeShown(task)}</span>
        <button onClick={retry}>Resume</button>
      </div>
    ),
    document.getElementById(PROGRESS_AREA_ID)!,
  );
}

function describeShown({ shown, stale, partial }: TaskState): string {
  if (!shown || !stale) return "";
  return partial ? "What is shown is incomplete." : "The last result is still shown.";
}
