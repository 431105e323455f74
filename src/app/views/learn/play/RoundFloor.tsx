import type { ReactNode } from "react";
import type { Game, Round } from "../../../../engine/classroom/index.ts";
import { FloorChart } from "../../../charts/FloorChart.tsx";
import { stocksOf } from "../../../state/scenarios.ts";
import { namesOf } from "../../../words/describe.ts";
import { shortTraits } from "../../../words/round-sentences.ts";

interface Props {
  round: Round;
  game: Game;
  /** How many turns have been played. */
  turn: number;
  onPick?(item: number): void;
}

export function RoundFloor({ round: { scenario }, game, turn, onPick }: Props): ReactNode {
  const last = turn > 0 ? game.turns[turn - 1] : undefined;
  return (
    <FloorChart
      {...{ turn, onPick }}
      names={namesOf(scenario)}
      traits={shortTraits(scenario)}
      baseStocks={stocksOf(scenario)}
      orders={game.turns[turn]?.orders ?? game.orders}
      making={last?.making}
      event={last?.event}
    />
  );
}

/** The shop as a round begins. */
export function OpeningFloor({ round }: { round: Round }): ReactNode {
  const game = { turns: [], orders: [...round.start], finished: false };
  return <RoundFloor {...{ round, game }} turn={0} />;
}
