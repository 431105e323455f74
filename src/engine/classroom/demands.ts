/** The luck of a round: its demands, and the machine's chances to finish a unit between them. */
import { uniformStream } from "../common/index.ts";
import { totalDemand } from "../process/index.ts";
import { systemOf, type Scenario } from "../scenario/index.ts";

/** All that decides a round, apart from the player's choices. */
export interface Round {
  scenario: Scenario;
  /** The outstanding orders of each item at the start. */
  start: number[];
  /** The round ends with the last of so many demands. */
  demands: number;
  seed: number;
}

/**
 * One step of the chain in which Σλ + max μ = 1. It is a demand for an item, or else a chance for
 * the machine, which finishes its unit if that item's scaled rate is over `rateNeeded`.
 */
export type Step = { demandFor: number } | { rateNeeded: number };

/** The steps do not depend on what is made, so every player of a round meets the same ones. */
export function stepsOf({ scenario, demands, seed }: Round): Step[] {
  const system = systemOf(scenario);
  const random = uniformStream(seed);
  const steps: Step[] = [];
  for (let left = demands; left > 0;) {
    const draw = random();
    let threshold = 0;
    const demandFor = system.items.findIndex((item) => draw < (threshold += item.demandRate));
    steps.push(demandFor < 0 ? { rateNeeded: draw - totalDemand(system) } : { demandFor });
    if (demandFor >= 0) left--;
  }
  return steps;
}

/** The most orders of one item that any player of the round can face. */
export function mostOrders(round: Round): number {
  const orders = [...round.start];
  for (const step of stepsOf(round)) if ("demandFor" in step) orders[step.demandFor]++;
  return Math.max(...orders);
}
