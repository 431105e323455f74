import type { ReactNode } from "react";
import type { AssignmentTask } from "../../../../../engine/classroom/index.ts";
import { PlayedRound } from "../../play/PlayedRound.tsx";
import { useStoredMoves } from "../../play/stored-moves.ts";
import { HandInButtons } from "./HandInButtons.tsx";
import type { Student } from "./student.ts";

export function RoundWork({ student }: { student: Student }): ReactNode {
  const { assignment, code, variant, scenario } = student;
  const task = assignment.task as AssignmentTask & { kind: "play" };
  // Moves mean nothing in another variant, so each has its own.
  const [moves, setMoves] = useStoredMoves(`round on ${code} ${variant}`, task.seed);
  return (
    <PlayedRound
      round={{ ...task, scenario }}
      moves={moves}
      onMoves={setMoves}
      hidden={assignment.hidden}
    >
      <HandInButtons student={student} answer={{ moves }} />
    </PlayedRound>
  );
}
