/** What a player's choices cost, whatever luck followed them. */
import { LIMITS, sum } from "../common/index.ts";
import { POLICIES, type PolicyMap } from "../policies/index.ts";
import { indexOf, totalDemand, type System } from "../process/index.ts";
import { systemOf } from "../scenario/index.ts";
import { mostOrders, type Round } from "./demands.ts";
import { countEvents, oldestFirst, playRound, type Game, type Player } from "./game.ts";

export interface Mistake {
  /** Its place in the game's turns, from 0, and among the choices, from 1. */
  turn: number;
  choice: number;
  orders: number[];
  made: number;
  best: number;
  cost: number;
}

/**
 * Costs are in customers: the demands that are expected to find an empty shelf on account of a
 * choice, each counted by its item's weight over its share of the demand. Over long play the cost
 * for each demand is the gap in fill rate.
 */
export interface RoundScore {
  cost: number;
  error: number;
  /** What longest queue would have lost in the same states. */
  longestQueueCost: number;
  choices: number;
  /** Dearest first. */
  mistakes: Mistake[];
  /** The demands that were met from the shelf. */
  met: { player: number; optimal: number; fcfs: number };
}

/** The window on which to solve the optimum: it holds every state of the round, and the stock lines. */
export function roundWindow(round: Round): number {
  const { classes } = round.scenario;
  const pastStocks = Math.max(...classes.map((item) => item.baseStock!)) + 2;
  const most = classes.length > 2 ? LIMITS.windowOfThree : LIMITS.window;
  return Math.min(most, Math.max(mostOrders(round), pastStocks));
}

/** `optimum` must be the optimal policy's map on a window that holds the game. */
export function scoreGame(round: Round, game: Game, optimum: PolicyMap): RoundScore {
  const system = systemOf(round.scenario);
  const best = optimalPlayer(optimum);
  const longestQueue = POLICIES.lq.chooser!(system, {});
  const shares = new Float64Array(system.items.length);
  const costOf = (orders: readonly number[], item: number): number =>
    optimum.excess![item][indexOf(optimum.lattice, orders)] * customersPerExcess(system, item);

  const choices = game.turns.flatMap(({ isChoice, orders, making, oldest }, turn) =>
    isChoice ? { turn, orders, made: making!, best: best(orders, oldest!)! } : [],
  );
  const mistakes = choices
    .map((choice, k) => ({ ...choice, choice: k + 1, cost: costOf(choice.orders, choice.made) }))
    .filter(({ cost }) => cost > 0)
    .sort((a, b) => b.cost - a.cost);
  const longestQueueCosts = choices.map(({ orders }) => {
    longestQueue(Int32Array.from(orders), shares);
    return sum(shares.map((share, item) => (share > 0 ? share * costOf(orders, item) : 0)));
  });
  const metBy = ({ turns }: Game): number => countEvents(turns, "met");
  return {
    cost: sum(mistakes.map(({ cost }) => cost)),
    error:
      optimum.errorEstimate *
      sum(mistakes.map(({ cost, made }) => cost + customersPerExcess(system, made))),
    longestQueueCost: sum(longestQueueCosts),
    choices: choices.length,
    mistakes,
    met: {
      player: metBy(game),
      optimal: metBy(playRound(round, best)),
      fcfs: metBy(playRound(round, oldestFirst)),
    },
  };
}

/**
 * A choice of item a loses max μ times its excess in each step, and stands for 1 / (Σλ + μₐ) steps
 * on average. A step brings Σλ demands.
 */
function customersPerExcess(system: System, item: number): number {
  const demand = totalDemand(system);
  return (system.serviceRate / (demand + system.items[item].serviceRate)) * demand;
}

/** Of items that are tied, it makes the first. */
export function optimalPlayer({ lattice, shares }: PolicyMap): Player {
  return (orders) => shares.findIndex((share) => share[indexOf(lattice, orders)] > 0);
}
