/** The system, what each event does to it, and the lattice of its states. */
export { nextState, serve, type Phase, type ShopEvent } from "./dynamics.ts";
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
export { orderProbabilities } from "./order-distribution.ts";
export { probabilityReach, tailRatio } from "./reach.ts";
export {
  areTwins,
  canGain,
  hasOneExponentialRate,
  hasOneRate,
  hasSetups,
  idealized,
  isSymmetric,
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
export {
  demandsPerRound,
  demandsToSettle,
  meanWork,
  peakOrdersInRotation,
  warmUpDemands,
  workDecayRate,
} from "./workload.ts";
