import type { Lesson } from "../lesson.ts";
import { bending } from "./bending.ts";
import { buyingLess } from "./buying-less.ts";
import { firstRound } from "./first-round.ts";
import { ownRule } from "./own-rule.ts";
import { readingAMap } from "./reading-a-map.ts";
import { realMachine } from "./real-machine.ts";
import { rulesOfThumb } from "./rules-of-thumb.ts";
import { sketching } from "./sketching.ts";
import { theTurn } from "./the-turn.ts";
import { twoShelves } from "./two-shelves.ts";
import { valueIteration } from "./value-iteration.ts";
import { whatItHides } from "./what-it-hides.ts";

export const LESSONS: Lesson[] = [
  firstRound,
  twoShelves,
  readingAMap,
  theTurn,
  valueIteration,
  bending,
  sketching,
  rulesOfThumb,
  ownRule,
  whatItHides,
  buyingLess,
  realMachine,
];
