import * as z from "zod/mini";
import { useStored } from "../../../state/stored.ts";

const gameSchema = z.object({ seed: z.number(), moves: z.string() });

/** The moves of the last game that was played under `key`, if it was on this seed. */
export function useStoredMoves(key: string, seed: number): [string, (moves: string) => void] {
  const [game, setGame] = useStored(key, gameSchema, { seed, moves: "" });
  return [game.seed === seed ? game.moves : "", (moves) => setGame({ seed, moves })];
}
