/** A class in which each student follows a simple rule, to show what Check gives. */
import { greatestIndex, leastIndex } from "d3";
import {
  CLASSROOM_VERSION,
  HAND_IN_FORMAT,
  movesOf,
  playRound,
  readPapers,
  sortPapers,
  type Assignment,
  type Pile,
} from "../../../../../engine/classroom/index.ts";
import { LEVELS } from "../../play/rounds.ts";
import { handInLink } from "../links.ts";
import { assignmentOf, NEW_DRAFT } from "../set/draft.ts";

const [{ scenario, start }] = LEVELS;
const [first, second] = scenario.classes.map((item) => item.name);

const PLAYERS: Record<string, (orders: readonly number[], oldest: number) => number> = {
  "First come, first served": (_, oldest) => oldest,
  "Longest queue": (orders) => greatestIndex(orders)!,
  "Shortest queue": (orders) => leastIndex(orders)!,
  [`${first} first`]: () => 0,
  [`${second} first`]: () => 1,
};

export function exampleClass(): { assignment: Assignment; pile: Pile } {
  const draft = { ...NEW_DRAFT, start: [...start] };
  const assignment = assignmentOf(draft, scenario, "An example");
  const papers = Object.entries(PLAYERS).flatMap(([name, player]) => {
    const moves = movesOf(playRound({ ...draft, scenario }, player));
    const text = handInLink({
      format: HAND_IN_FORMAT,
      version: CLASSROOM_VERSION,
      name,
      answer: { moves },
      assignment,
    });
    return readPapers({ source: "Example", text });
  });
  return { assignment, pile: sortPapers(papers, assignment) };
}
