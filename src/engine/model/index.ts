/** Scenarios, policies, closed forms and maps: everything that is quick enough to run on the page. */
export {
  clamp,
  dot,
  hashOf,
  integers,
  lastWhere,
  leastBy,
  normalize,
  sum,
  zeros,
} from "./arithmetic.ts";
export { fillRateCeiling, fillRateFloor, holdingCostFloor, transferGain } from "./bounds.ts";
export { advanceToChange } from "./choice-changes.ts";
export {
  notANumber,
  paintOver,
  randomOrder,
  tieLimit,
  type Chooser,
  type Ranking,
  type StateSummary,
} from "./chooser.ts";
export {
  cheapestGeometric,
  costOf,
  costRatesOf,
  costsFromWeights,
  positiveCost,
  weightsFromCosts,
  type CostRates,
} from "./costs.ts";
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
} from "./choices.ts";
export {
  bestShares,
  excessOf,
  sharesOf,
  tableChooser,
  tabulateChooser,
  type PolicyTable,
} from "./decisions.ts";
export { ScenarioError, toFailure, type Failure } from "./errors.ts";
export { fcfsMeasures, fcfsRatios } from "./fcfs.ts";
export { inspectFormula, treeOf } from "./formula/check.ts";
export { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from "./formula/names.ts";
export { parseFormula } from "./formula/parse.ts";
export { formulaRank } from "./formula/rule.ts";
export { asFormula, STARTERS } from "./formula/starters.ts";
export type { FormulaFault, FormulaNode } from "./formula/tree.ts";
export {
  countStates,
  createLattice,
  facesOf,
  forEachLine,
  forEachSharedLine,
  forEachState,
  indexOf,
  ordersAt,
  perItem,
  tabulate,
  topBeside,
  transfer,
  type Face,
  type Lattice,
} from "./lattice.ts";
export { LIMITS } from "./limits.ts";
export {
  hasIdealMachine,
  hasSetups,
  keepsArrivalOrder,
  machineOf,
  SWITCHING,
  type Switching,
} from "./machine.ts";
export {
  aggregate,
  geometricMeasures,
  meanWait,
  type ItemMeasures,
  type Measures,
} from "./measures.ts";
export { parseScenario, withLoad } from "./parse-scenario.ts";
export { ALL_POLICY_NAMES, isPlain, POLICIES, type Policy, type PolicyName } from "./policies.ts";
export {
  advantageAt,
  fcfsProbability,
  regretOf,
  windowLattice,
  type PolicyMap,
} from "./policy-map.ts";
export { formulaIn, labelOf, policyFromText } from "./policy-text.ts";
export { checkLoad, impliedServiceRate, loadOf, serviceRateOf, serviceRatesOf } from "./rates.ts";
export {
  canSolve,
  hasExactOptimum,
  itemName,
  onIdealMachine,
  policiesFor,
  required,
  systemOf,
  unstockedSystemOf,
  type BackorderCharge,
  type Goal,
  type Scenario,
  type ScenarioInput,
  type ScenarioItem,
} from "./scenario.ts";
export { explainIssues } from "./schema-errors.ts";
export { FORMAT_VERSION, itemSchema, wholeNumber } from "./schema.ts";
export {
  areTwins,
  canGain,
  hasOneExponentialRate,
  hasOneRate,
  idealized,
  isSymmetric,
  needsSetups,
  regionOf,
  serviceTimeCvOf,
  stockoutCost,
  totalDemand,
  withoutItem,
  withStocks,
  type Item,
  type System,
} from "./system.ts";
export {
  combinedTrust,
  CONVERGED_ERROR,
  costTrust,
  distrusted,
  simulatedTrust,
  solvedTrust,
  warned,
  warningOf,
  type Trust,
} from "./trust.ts";
export { warningAbout, warningTexts, type NumberField } from "./warnings.ts";
export {
  fillRateNotes,
  WEIGHTING_NAMES,
  weightingOf,
  worstItem,
  type FillRateNotes,
} from "./weighting.ts";
export {
  demandsPerRound,
  demandsToSettle,
  peakOrdersInRotation,
  warmUpDemands,
} from "./workload.ts";
