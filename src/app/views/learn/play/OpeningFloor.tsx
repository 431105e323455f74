import type { ReactNode } from "react";
import type { Round } from "../../../../engine/classroom/index.ts";
import { RoundFloor } from "./RoundFloor.tsx";

/** The shop as a round begins. */
export function OpeningFloor({ round }: { round: Round }): ReactNode {
  const game = { turns: [], orders: [...round.start], finished: false };
  return <RoundFloor {...{ round, game }} turn={0} />;
}
