import { useCallback, useState, type ReactNode } from "react";
import {
  replay,
  roundWindow,
  type Assignment,
  type Game,
  type Round,
  type RoundScore,
} from "../../../../engine/classroom/index.ts";
import { Work } from "../../../ui/Work.tsx";
import { optimumTask } from "../../../figures/optimum.ts";
import { useTask } from "../../../workers/use-task.ts";
import { Debrief } from "./Debrief.tsx";
import "./play.css";
import { Shop } from "./Shop.tsx";

interface Props {
  /** Give the component a new `key` with a new round. */
  round: Round;
  moves: string;
  onMoves(moves: string): void;
  /** Left out, “Play again” clears the moves. */
  onPlayAgain?(): void;
  hidden?: Assignment["hidden"];
  onScored?(score: RoundScore): void;
  /** Buttons for the end of the round, beside “Play again”. */
  children?: ReactNode;
}

/** A round from its first choice to its debrief. The optimum is solved meanwhile, unseen. */
export function PlayedRound({
  round,
  moves,
  onMoves,
  onPlayAgain = () => onMoves(""),
  hidden,
  onScored,
  children,
}: Props): ReactNode {
  const [game, validMoves] = resumed(round, moves);
  const [hasEnded, setEnded] = useState(game.finished);
  const end = useCallback(() => setEnded(true), []);
  const task = useTask(optimumTask, { scenario: round.scenario, window: roundWindow(round) });
  const optimum = task.status === "done" ? task.shown?.output : undefined;
  const playAgain = (): void => {
    onPlayAgain();
    setEnded(false);
  };

  if (!hasEnded || !game.finished)
    return (
      <Shop
        {...{ round, game }}
        onChoose={(item) => onMoves(validMoves + (item + 1))}
        onEnd={end}
      />
    );
  return (
    <Work task={task} className="debrief-room">
      {optimum && (
        <Debrief {...{ round, game, optimum, hidden, onScored }}>
          {children}
          <button onClick={playAgain}>Play again</button>
        </Debrief>
      )}
    </Work>
  );
}

/** Stored moves that do not fit the round are not its moves, and it starts afresh. */
export function resumed(round: Round, moves: string): [Game, string] {
  try {
    return [replay(round, moves), moves];
  } catch {
    return [replay(round, ""), ""];
  }
}
