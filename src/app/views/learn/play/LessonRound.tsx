import type { ReactNode } from "react";
import { PlayedRound } from "./PlayedRound.tsx";
import { LEVELS, roundAt, useStoredMoves } from "./rounds.ts";

/** One of the rounds, with no briefing, as the figure of a lesson's step. */
export default function LessonRound({ round, seed }: { round: string; seed: number }): ReactNode {
  const [moves, setMoves] = useStoredMoves(`lesson round ${round}`, seed);
  const level = LEVELS.find(({ id }) => id === round)!;
  return (
    <PlayedRound
      key={`${round} ${seed}`}
      round={roundAt(level, seed)}
      moves={moves}
      onMoves={setMoves}
    />
  );
}
