import type { Lesson } from "../lesson.ts";
import { readingAMap, theTurn, twoShelves, valueIteration } from "./basics.ts";
import { bending, buyingLess, rulesOfThumb, whatItHides } from "./practice.ts";

export const LESSONS: Lesson[] = [
  twoShelves,
  readingAMap,
  theTurn,
  valueIteration,
  bending,
  rulesOfThumb,
  whatItHides,
  buyingLess,
];
