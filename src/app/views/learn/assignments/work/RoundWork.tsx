import type { ReactNode } from "react";
import * as z from "zod/mini";
import type { AssignmentTask } from "../../../../../engine/classroom/index.ts";
import { Select } from "../../../../ui/Choice.tsx";
import { useStored } from "../../../../state/stored.ts";
import { PlayedRound, resumed } from "../../play/PlayedRound.tsx";
import { useStoredMoves } from "../../play/rounds.ts";
import { HandInButtons } from "./HandInButtons.tsx";
import type { Student } from "./student.ts";

/** The moves of each try, and which is on screen. */
const triesSchema = z.object({ tries: z.array(z.string()), shown: z.int() });

/** Every try is kept, and the student hands in the one that is on screen. */
export function RoundWork({ student }: { student: Student }): ReactNode {
  const { assignment, id, variant, scenario } = student;
  const round = { ...(assignment.task as AssignmentTask & { kind: "play" }), scenario };
  // Moves mean nothing in another variant, so each has its own. Released versions kept one try.
  const [onlyTry] = useStoredMoves(`round on ${id} ${variant}`, round.seed);
  const [{ tries, shown }, store] = useStored(`tries on ${id} ${variant}`, triesSchema, {
    tries: [onlyTry],
    shown: 0,
  });
  const moves = tries[shown] ?? "";
  const unfinished = tries.findIndex((some) => !resumed(round, some)[0].finished);
  const playAgain = (): void =>
    store(
      unfinished < 0
        ? { tries: [...tries, ""], shown: tries.length }
        : { tries, shown: unfinished },
    );
  return (
    <>
      {tries.length > 1 && (
        <div className="row wrap">
          <Select
            bare
            label="Your tries"
            value={String(shown)}
            options={tries.map((_, k): [string, string] => [
              String(k),
              `Try ${k + 1}${k === unfinished ? ", in play" : ""}`,
            ])}
            onChange={(k) => store({ tries, shown: Number(k) })}
          />
          <span className="hint">All are kept. Hand in any one.</span>
        </div>
      )}
      <PlayedRound
        key={shown}
        {...{ round, moves }}
        onMoves={(next) => store({ tries: tries.toSpliced(shown, 1, next), shown })}
        onPlayAgain={playAgain}
        hidden={assignment.hidden}
      >
        <HandInButtons student={student} answer={{ moves }} />
      </PlayedRound>
    </>
  );
}
