/** The table of policies, formulas, and policies as maps. */
export { advanceToChange } from "./choice-changes.ts";
export {
  bestChoices,
  BY_ORDERS,
  choiceChooser,
  gainersOf,
  makes,
  shareOf,
  soleItemOf,
  tabulateChoices,
  type ChoiceTable,
  type OptimumTable,
  type SetupTable,
} from "./choices.ts";
export {
  notANumber,
  paintOver,
  randomOrder,
  tieLimit,
  type Chooser,
  type Ranking,
  type StateSummary,
} from "./chooser.ts";
export { traceBoundaries, traceCurves, type Curve, type Point } from "./curves.ts";
export {
  bestShares,
  excessOf,
  sharesOf,
  tableChooser,
  tabulateChooser,
  type PolicyTable,
} from "./decisions.ts";
export { checkFormula, inspectFormula, treeOf } from "./formula/check.ts";
export { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from "./formula/names.ts";
export { parseFormula } from "./formula/parse.ts";
export { formulaRank } from "./formula/rule.ts";
export type { FormulaFault, FormulaNode } from "./formula/tree.ts";
export {
  ALL_POLICY_NAMES,
  chooserOf,
  isOptimumOf,
  isPlain,
  needsSolving,
  OPTIMAL,
  optimumOf,
  POLICIES,
  type Policy,
  type PolicyName,
} from "./policies.ts";
export {
  advantageAt,
  isOutOfReach,
  madeIn,
  regretOf,
  windowLattice,
  type PolicyMap,
} from "./policy-map.ts";
export { asFormula, formulaIn, labelOf, policyFromText, STARTERS } from "./policy-text.ts";
