import type { ReactNode } from "react";
import { readPapers } from "../../../../../engine/classroom/index.ts";
import { setView } from "../../../../state/store.ts";
import { useInbox } from "./inbox.ts";

/** Students open their own links to see that they work, so the score waits for one more press. */
export function OpenedHandIn({ packed }: { packed: string }): ReactNode {
  const { add } = useInbox();
  const delivery = { source: "Link", text: `#handIn=${packed}` };
  const [paper] = readPapers(delivery);
  const check = (): void => {
    add([delivery]);
    setView({ handIn: undefined });
  };
  if (!("handIn" in paper))
    return (
      <div className="empty">
        <h2>This hand-in could not be opened</h2>
        <p role="alert">{"reason" in paper ? paper.reason : "It is not a hand-in."}</p>
      </div>
    );
  return (
    <div className="empty">
      <h2 className="class-title">A hand-in from {paper.handIn.name}</h2>
      <p>
        It answers “{paper.handIn.assignment.title}”, and it is whole. If it is yours, send this
        link to your teacher.
      </p>
      <button onClick={check}>I am the teacher: add it to Check</button>
    </div>
  );
}
