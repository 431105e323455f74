/** The rounds on offer, easiest first. Their ids are in links, so keep them. */
import * as z from "zod/mini";
import type { Round } from "../../../../engine/classroom/index.ts";
import { parseScenario, type ScenarioInput } from "../../../../engine/scenario/index.ts";
import { useStored } from "../../../state/stored.ts";

export interface Level extends Omit<Round, "seed"> {
  id: string;
  title: string;
  /** What is new in this round. It gives no answer away. */
  brief: string;
}

/** At a load of 0.9 so many demands bring about 30 choices. */
export const USUAL_DEMANDS = 16;

function level(
  { id, title, brief }: Pick<Level, "id" | "title" | "brief">,
  classes: ScenarioInput["classes"],
  start: number[],
): Level {
  const scenario = parseScenario({ serviceRate: 1, classes });
  return { id, title, brief, scenario, start, demands: USUAL_DEMANDS };
}

/** Each starts where neither longest nor shortest queue plays well for long. All have a load of 0.9. */
export const LEVELS: Level[] = [
  level(
    {
      id: "alike",
      title: "Two of a kind",
      brief: "Mugs and bowls sell alike, and take as long to make.",
    },
    [
      { name: "Mugs", demandRate: 0.45, baseStock: 6 },
      { name: "Bowls", demandRate: 0.45, baseStock: 6 },
    ],
    [7, 3],
  ),
  level(
    {
      id: "weights",
      title: "One matters more",
      brief: "A customer who finds no vase counts twice as much as one who finds no mug.",
    },
    [
      { name: "Mugs", demandRate: 0.45, baseStock: 6 },
      { name: "Vases", demandRate: 0.45, baseStock: 6, weight: 2 },
    ],
    [6, 4],
  ),
  level(
    {
      id: "speeds",
      title: "Fast and slow",
      brief: "They sell alike, but the machine makes two cups in the time of one teapot.",
    },
    [
      { name: "Cups", demandRate: 0.45, baseStock: 6, serviceRate: 1.5 },
      { name: "Teapots", demandRate: 0.45, baseStock: 6, serviceRate: 0.75 },
    ],
    [4, 6],
  ),
  level(
    {
      id: "three",
      title: "The whole shop",
      brief: "Three items share the machine. Mugs sell twice as fast, and vases count double.",
    },
    [
      { name: "Mugs", demandRate: 0.45, baseStock: 6 },
      { name: "Bowls", demandRate: 0.225, baseStock: 4 },
      { name: "Vases", demandRate: 0.225, baseStock: 4, weight: 2 },
    ],
    [6, 2, 2],
  ),
];

export function roundAt({ scenario, start, demands }: Level, seed: number): Round {
  return { scenario, start, demands, seed };
}

const gameSchema = z.object({ seed: z.number(), moves: z.string() });
const movesSchema = z.string();

/** The moves of the game on this seed. Each seed has its own, so Back or a link erases none. */
export function useStoredMoves(key: string, seed: number): [string, (moves: string) => void] {
  // Released versions kept only the last game.
  const [last] = useStored(key, gameSchema, { seed, moves: "" });
  return useStored(`${key} seed ${seed}`, movesSchema, last.seed === seed ? last.moves : "");
}
