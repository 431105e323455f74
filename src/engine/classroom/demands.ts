/** The luck of a round: its demands, and the machine's chances to finish a unit between them. */
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { systemOf, totalDemand, type Scenario } from "../model/index.ts";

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

/** Draws from [0, 1). Hand-ins are marked on these numbers, so they must never change. */
export function seededUniform(seed: number): () => number {
  const generator = xoroshiro128plus(seed | 0);
  // Without a jump, the first draws of small seeds are all alike.
  generator.jump();
  return () => (generator.next() >>> 0) / 2 ** 32;
}

/** The steps do not depend on what is made, so every player of a round meets the same ones. */
export function stepsOf({ scenario, demands, seed }: Round): Step[] {
  const system = systemOf(scenario);
  const random = seededUniform(seed);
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
