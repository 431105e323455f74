import { useState, type ReactNode } from "react";
import { codeOf, type Assignment } from "../../../../../engine/classroom/index.ts";
import { Copyable } from "../../../../ui/Copyable.tsx";
import { onDemand } from "../../../../ui/on-demand.tsx";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { describeScenario } from "../../../../words/describe.ts";
import { assignmentLink, downloadAssignment } from "../links.ts";
import { useOwnAssignments } from "../own-assignments.ts";

const QrCode = onDemand(() => import("../../../../ui/QrCode.tsx"), null);

/** The links that were made in this browser, with only that of the form as it stands unfolded. */
export function OwnAssignments({ inForm }: { inForm?: Assignment }): ReactNode {
  const { assignments, forget } = useOwnAssignments();
  const [scanned, setScanned] = useState<string>();
  const ready = assignments.find((one) => inForm && codeOf(one) === codeOf(inForm));
  return (
    <section className="group own-assignments">
      <h2>Your assignments</h2>
      <p className="hint" role="status">
        {assignments.length === 0
          ? "Make a link, and send it to your class. Each student hands in a small file or a link, which you drop on “Check hand-ins”. There is no server and no account."
          : ready
            ? `The link to “${ready.title}” is ready.`
            : "The form as it stands has no link yet. Press “Make the link”. Earlier links do not change with the form."}
      </p>
      {assignments.map((assignment) => (
        <details key={codeOf(assignment)} open={assignment === ready}>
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
              <button
                aria-expanded={scanned === codeOf(assignment)}
                onClick={() =>
                  setScanned(scanned === codeOf(assignment) ? undefined : codeOf(assignment))
                }
              >
                QR code
              </button>
              <button onClick={() => downloadAssignment(assignment)}>Save a copy</button>
              <button className="quiet" onClick={() => forget(assignment)}>
                Remove
              </button>
            </div>
            {scanned === codeOf(assignment) && <QrCode link={assignmentLink(assignment)} />}
          </div>
        </details>
      ))}
    </section>
  );
}
