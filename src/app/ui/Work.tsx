import { createContext, use, useEffect, useMemo, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { countAsRunning } from "../export/registry.ts";
import type { TaskState } from "../workers/use-task.ts";

/** The state of all the work that this part of the page rests on. */
export const EnclosingWork = createContext({ done: true, stale: false });

interface Props {
  task: TaskState;
  className?: string;
  /** Said aloud once the answer has stood for a moment. */
  announcement?: string;
  children: ReactNode;
}

/** Longer than the rests in a drag, so that a screen reader hears only where it ends. */
const ANNOUNCE_AFTER_MS = 700;

/**
 * Shows the last result, fades it while it is out of date or incomplete, and says how the work is
 * going. Put one inside another if its input comes from the other's result.
 */
export function Work({ task, className = "", announcement, children }: Props): ReactNode {
  const { status, partial } = task;
  const enclosing = use(EnclosingWork);
  // Once faded by the enclosing work, stay faded until this work has caught up as well.
  const [catchingUp, setCatchingUp] = useState(false);
  const behind = enclosing.stale || (catchingUp && status !== "done");
  if (behind !== catchingUp) setCatchingUp(behind);
  const done = enclosing.done && status === "done";
  const stale = behind || task.stale;
  const state = useMemo(() => ({ done, stale }), [done, stale]);
  useEffect(() => (status === "working" ? countAsRunning() : undefined), [status]);
  const [announced, setAnnounced] = useState<string>();
  useEffect(() => {
    if (status !== "done") return;
    const timer = setTimeout(() => setAnnounced(announcement), ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [status, announcement]);
  return (
    <div
      className={`work ${className}`}
      data-status={status}
      data-stale={stale}
      data-partial={partial}
    >
      <WorkStatus {...task} />
      <EnclosingWork value={state}>{children}</EnclosingWork>
      {announcement !== undefined && (
        <p className="unseen" role="status">
          {announced}
        </p>
      )}
    </div>
  );
}

const PROGRESS_AREA_ID = "progress-area";

export function ProgressArea(): ReactNode {
  return <aside id={PROGRESS_AREA_ID} className="progress-area" aria-label="Work under way" />;
}

function WorkStatus(task: TaskState): ReactNode {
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
