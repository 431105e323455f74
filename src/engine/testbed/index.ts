/** Families of systems, the ranking of rules over them, and tuning. It solves nothing, so the page can run it. */
export type { Gap, GapRequest, MeasuredGap, RefusedPolicy, SystemGaps } from "./gaps.ts";
export { ownFamily, type OwnFamily } from "./own-family.ts";
export { randomFamily, randomFamilySchema, type RandomFamily } from "./random-family.ts";
export { rankRules, type RankedRule } from "./ranking.ts";
export { THESIS_GRIDS, thesisFamily, type ThesisGridName } from "./thesis-grids.ts";
export { SYSTEM_TRAITS, type TraitName } from "./traits.ts";
export { tune, type Tuned } from "./tune.ts";
