/**
 * Says how a task is going, and covers no figure or control. Progress goes in the header, so that
 * nothing moves. A failure or a cancel takes a line of its own above the result.
 */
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
  if (status !== "working") {
    const failed = status === "failed";
    return (
      <div className={failed ? "stopped failure" : "stopped"} role="alert">
        <span>
          {failed ? failure!.message : "Cancelled."} {describeShown(task)}
        </span>
        <button onClick={retry}>{failed ? "Retry" : "Resume"}</button>
      </div>
    );
  }
  return createPortal(
    <div className="status working">
      {progress && <progress value={progress.fraction} aria-label="Progress" />}
      <span>{progress?.note ?? "Working"}…</span>
      {progress && <button onClick={cancel}>Cancel</button>}
    </div>,
    document.getElementById(PROGRESS_AREA_ID)!,
  );
}

function describeShown({ shown, stale, partial }: TaskState): string {
  if (!shown || !stale) return "";
  return partial ? "What is shown is incomplete." : "The last result is still shown.";
}
