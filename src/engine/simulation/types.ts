/** What a simulation offers, whichever machine it runs. */
import type { ChoiceTable, Measures, Policy, Trust } from "../model/index.ts";

/** A policy that is ready to be simulated. The optimum needs its `table`, from `tableFor`. */
export interface Contender {
  policy: Policy;
  table?: ChoiceTable;
}

export interface SimulatedMeasures extends Measures {
  /** Half the width of the 95 % interval on `fillRate`. */
  halfWidth: number;
  /** The same for the difference from the first policy of the run. */
  differenceHalfWidth: number;
  trust: Trust;
  /** The warnings of `trust`, as one text. */
  warning?: string;
  /** The backlog grows without end. There are then no long-run measures, and each is NaN. */
  unstable?: true;
  /** The shop does not recover from a deep backlog, so the measures hold only until it meets one. */
  collapses?: true;
  /** The share of all time that goes on set-ups. Absent for the ideal machine. */
  setupShare?: number;
  /** The mean number of units made between changes of item. Absent for the ideal machine. */
  meanRunLength?: number;
}

/** What a machine is doing at one moment. */
export type Activity =
  | { kind: "idle" }
  | {
      kind: "making" | "setting-up";
      item: number;
      /** The share of the unit or set-up that is done, if the simulation has a clock. */
      progress?: number;
    };

/** One policy's machine and shelves, for watching. */
export interface ShopView {
  readonly orders: Int32Array;
  activity(): Activity;
}

/** Several policies meeting the very same demands. Watching a run does not change it. */
export interface SimulationRun {
  readonly demands: number;
  /** In the system's unit of time. Absent where the simulation needs no clock. */
  readonly time?: number;
  /** One for each policy. */
  readonly shops: readonly ShopView[];
  /**
   * Plays the next event, and returns the item demanded or COMPLETION. With a clock, a completion
   * is of a unit or a set-up, and may be in only some of the shops.
   */
  step(): number;
  /** Runs on until there have been so many demands in all. */
  runTo(demands: number): void;
  /** Runs on to a fair place to stop: a stop in mid-cycle would favour short, calm cycles. */
  finishCycle(): void;
  measures(): SimulatedMeasures[];
  /** Half the width of the 95 % interval on the difference between two policies' fill rates. */
  differenceHalfWidth(k: number, j: number): number;
  /** About how many demands in all it will take to trust every policy's interval. */
  demandsNeeded(): number;
}
