/** Families of systems, the ranking of rules over them, and tuning. The page can run it. */
export { ownFamily, type OwnFamily } from "./own-family.ts";
export { randomFamily, randomFamilySchema, type RandomFamily } from "./random-family.ts";
export {
  rankRules,
  type GapRequest,
  type MeasuredGap,
  type RankedRule,
  type RefusedPolicy,
  type SystemGaps,
} from "./ranking.ts";
export { THESIS_GRIDS, thesisFamily, type ThesisGridName } from "./thesis-grids.ts";
export { SYSTEM_TRAITS, type TraitName } from "./traits.ts";
export { tune, type Tuned } from "./tune.ts";
