/** The system, what each event does to it, and the lattice of its states. */
export {
  customerCounts,
  customerRateOf,
  lumpinessOf,
  orderSizesOf,
  shortfallAt,
  sizeAt,
  unfilledAt,
  type OrderSizes,
} from "./arrivals.ts";
export { isDue, nextState, serve, WAIT, type Phase, type ShopEvent } from "./dynamics.ts";
export {
  countStates,
  createLattice,
  facesOf,
  forEachCell,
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
export { orderProbabilities } from "./order-distribution.ts";
export { probabilityReach, tailRatio } from "./reach.ts";
export {
  areTwins,
  canGain,
  conservesWork,
  firstSetup,
  hasMinRuns,
  hasOneExponentialRate,
  hasOneRate,
  hasPlainDemand,
  hasSetups,
  idealized,
  isSymmetric,
  isThesisModel,
  losesEverySale,
  needsSetups,
  regionOf,
  serviceTimeCvOf,
  SWITCHING,
  switchingOf,
  totalDemand,
  withoutItem,
  withStocks,
  type Item,
  type Machine,
  type Switching,
  type System,
} from "./system.ts";
export { COUNT_TAIL, firstTops, statesInBox, workPerStep } from "./truncation.ts";
export {
  demandsPerRound,
  demandsToSettle,
  meanWork,
  peakOrdersInRotation,
  spareOf,
  warmUpDemands,
  workDecayRate,
} from "./workload.ts";
