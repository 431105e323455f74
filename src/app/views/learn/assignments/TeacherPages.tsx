import type { ReactNode } from "react";
import { Segments } from "../../../ui/Choice.tsx";
import { setView } from "../../../state/store.ts";

/** The top of the teacher's two pages. */
export function TeacherPages({ page }: { page: "set" | "check" }): ReactNode {
  return (
    <div className="toolbar">
      <Segments<typeof page>
        label="Assignments"
        value={page}
        options={{ set: "Set an assignment", check: "Check hand-ins" }}
        onChange={(assignmentPage) => setView({ assignmentPage })}
      />
      <button className="link" onClick={() => setView({ activity: undefined })}>
        Back to Learn
      </button>
    </div>
  );
}
