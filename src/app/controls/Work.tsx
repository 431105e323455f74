import { createContext, useEffect, useState, type ReactNode } from "react";
import type { Answer } from "../workers/use-task.ts";

/** Whether everything in this part of the page answers what is now asked. */
export const Settled = createContext(true);

interface Props {
  answer: Answer;
  className?: string;
  /** Said aloud once the answer has stood for a moment. */
  announcement?: string;
  children: ReactNode;
}

const ANNOUNCE_AFTER = 700;

/** Shows the last result, fades it while it is out of date, and says how the work is going. */
export function Work({ answer, className = "", announcement, children }: Props): ReactNode {
  const { status, stale } = answer;
  const [announced, setAnnounced] = useState<string>();
  useEffect(() => {
    if (status !== "done") return;
    const timer = setTimeout(() => setAnnounced(announcement), ANNOUNCE_AFTER);
    return () => clearTimeout(timer);
  }, [status, announcement]);
  return (
    <div className={`work ${className}`} data-status={status} data-stale={stale}>
      <Status {...answer} />
      <Settled value={status === "done"}>{children}</Settled>
      {announcement !== undefined && (
        <p className="unseen" role="status">
          {announced}
        </p>
      )}
    </div>
  );
}

function Status({ status, stale, shown, progress, failure, cancel, retry }: Answer): ReactNode {
  const showing = shown && stale ? " The last result is still shown." : "";
  if (status === "done" || (status === "working" && !progress && !stale)) return null;
  return (
    <div className="status-anchor">
      {status === "working" ? (
        <div className="status">
          {progress && <progress value={progress.fraction} aria-label="Progress" />}
          <span>{progress?.note ?? "Working"}…</span>
          {progress && <button onClick={cancel}>Cancel</button>}
        </div>
      ) : (
        <div className="status" role="alert" data-failed={status === "failed"}>
          <span>{(failure?.message ?? "Cancelled before it was finished.") + showing}</span>
          <button onClick={retry}>{status === "failed" ? "Retry" : "Resume"}</button>
        </div>
      )}
    </div>
  );
}
