import { useState, type ReactNode } from "react";
import {
  CLASSROOM_VERSION,
  HAND_IN_FORMAT,
  type HandIn,
  type StudentAnswer,
} from "../../../../../engine/classroom/index.ts";
import { Copyable } from "../../../../ui/Copyable.tsx";
import { downloadHandIn, handInLink } from "../links.ts";
import type { Student } from "./student.ts";

interface Props {
  student: Student;
  answer: StudentAnswer;
  /** Why the answer cannot be handed in as it stands. */
  obstacle?: string;
}

export function HandInButtons({
  student: { name, assignment },
  answer,
  obstacle,
}: Props): ReactNode {
  const [saved, setSaved] = useState<string>();
  const handIn: HandIn = {
    format: HAND_IN_FORMAT,
    version: CLASSROOM_VERSION,
    name,
    answer,
    assignment,
  };
  const content = JSON.stringify(answer);
  const save = (): void => {
    downloadHandIn(handIn);
    setSaved(content);
  };
  const news =
    saved === undefined
      ? "Send your teacher the file or the link. Each holds your name and your answer."
      : saved === content
        ? "Saved. Now send the file to your teacher."
        : "Your answer has changed since you saved it.";
  return (
    <section className="group hand-in">
      <h2>Hand in</h2>
      <button className="primary" disabled={obstacle !== undefined} onClick={save}>
        Save my hand-in
      </button>
      {!obstacle && <Copyable key={content} label="Link" write={() => handInLink(handIn)} />}
      <p className={obstacle ? "problem" : "hint"} role="status">
        {obstacle ?? news}
      </p>
    </section>
  );
}
