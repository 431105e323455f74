import { useState, type ReactNode } from "react";
import { codeOf } from "../../../../../engine/classroom/index.ts";
import { Copyable } from "../../../../controls/Copyable.tsx";
import { onDemand } from "../../../../controls/on-demand.tsx";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { describeScenario } from "../../../../words/describe.ts";
import { assignmentLink, downloadAssignment } from "../links.ts";
import { useOwnAssignments } from "../own-assignments.ts";

const QrCode = onDemand(() => import("../../../../controls/QrCode.tsx"), null);

/** The links that were made in this browser, with the newest unfolded. */
export function OwnAssignments(): ReactNode {
  const { assignments, forget } = useOwnAssignments();
  const [showsCode, setShowsCode] = useState(false);
  return (
    <section className="group own-assignments">
      <h2>Your assignments</h2>
      <p className="hint" role="status">
        {assignments.length === 0
          ? "Make a link, and send it to your class. Each student hands in a small file or a link, which you drop on “Check hand-ins”. There is no server and no account."
          : `The link to “${assignments[0].title}” is ready. This browser keeps the list.`}
      </p>
      {assignments.map((assignment, k) => (
        <details key={codeOf(assignment)} open={k === 0}>
          <summary>
            {assignment.title} <span className="hint">{codeOf(assignment)}</span>
          </summary>
          <div className="group">
            <p className="hint">
              {describeTask(assignment.task)}{" "}
              {describeScenario(assignment.scenario, { stocks: assignment.task.kind !== "stocks" })}
              .
            </p>
            <Copyable label="Link" write={() => assignmentLink(assignment)} />
            <div className="row wrap">
              <button onClick={() => open(assignmentLink(assignment), "_blank", "noopener")}>
                Try it as a student
              </button>
              <button aria-expanded={showsCode} onClick={() => setShowsCode(!showsCode)}>
                QR code
              </button>
              <button onClick={() => downloadAssignment(assignment)}>Save a copy</button>
              <button className="quiet" onClick={() => forget(assignment)}>
                Remove
              </button>
            </div>
            {showsCode && <QrCode link={assignmentLink(assignment)} />}
          </div>
        </details>
      ))}
    </section>
  );
}
