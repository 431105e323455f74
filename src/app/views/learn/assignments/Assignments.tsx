import type { ReactNode } from "react";
import { codeOf, readPapers } from "../../../../engine/classroom/index.ts";
import { setView, useView } from "../../../state/store.ts";
import "../play/play.css";
import "./assignments.css";
import { Check } from "./check/Check.tsx";
import { useInbox } from "./check/inbox.ts";
import { SetAssignment } from "./set/SetAssignment.tsx";
import { Homework } from "./work/Homework.tsx";

export default function Assignments(): ReactNode {
  const { assignmentPage, assignment, handIn } = useView();
  if (assignmentPage === "work") return <Homework key={assignment} packed={assignment ?? ""} />;
  if (assignmentPage === "set") return <SetAssignment />;
  return handIn === undefined ? <Check /> : <OpenedHandIn packed={handIn} />;
}

/**
 * Students open their own links to see that they work. Check would show them what the assignment
 * hides, so the way there is then offered only in a browser that set it or is already marking it.
 */
function OpenedHandIn({ packed }: { packed: string }): ReactNode {
  const { add, found, isOwn } = useInbox();
  const delivery = { source: "Link", text: `#handIn=${packed}` };
  const [paper] = readPapers(delivery);
  const check = (): void => {
    add([delivery]);
    setView({ handIn: undefined, hideTabs: false });
  };
  if (!("handIn" in paper))
    return (
      <div className="empty">
        <h2>This hand-in could not be opened</h2>
        <p role="alert">{"reason" in paper ? paper.reason : "It is not a hand-in."}</p>
      </div>
    );
  const { name, assignment } = paper.handIn;
  const { optimum, score } = assignment.hidden;
  const isTeacher =
    isOwn(assignment) || found.some((one) => codeOf(one.assignment) === codeOf(assignment));
  return (
    <div className="empty">
      <h2 className="class-title">A hand-in from {name}</h2>
      <p>
        It answers “{assignment.title}”, and it is whole. If it is yours, send this link to your
        teacher.
      </p>
      {isTeacher || !(optimum || score) ? (
        <button onClick={check}>I am the teacher: add it to Check</button>
      ) : (
        <p className="hint">It can be marked in the browser that set the assignment.</p>
      )}
    </div>
  );
}
