import * as z from "zod/mini";
import { useStored } from "../../../state/stored.ts";

const gameSchema = z.object({ seed: z.number(), moves: z.string() });
const movesSchema = z.string();

/** The moves of the game on this seed. Each seed has its own, so Back or a link erases none. */
export function useStoredMoves(key: string, seed: number): [string, (moves: string) => void] {
  // Released versions kept only the last game.
  const [last] = useStored(key, gameSchema, { seed, moves: "" });
  return useStored(`${key} seed ${seed}`, movesSchema, last.seed === seed ? last.moves : "");
}
