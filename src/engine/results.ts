/** What the commands take and return. */
import type { Failure, Progress } from "./common/index.ts";
import type { Gap, ItemMeasures, Trust } from "./objectives/index.ts";
import type { Policy, PolicyName } from "./policies/index.ts";

export interface Options {
  /** Called now and then during long work. */
  onProgress?: (progress: CommandProgress) => void;
}

export interface CommandProgress extends Progress {
  /** From `plan`: the best plan so far, once there is one. The search may yet improve on it. */
  plan?: PlanResult;
}

export interface Outcome {
  /** The weighted mean of the items' fill rates, as a fraction. */
  fillRate: number;
  /** The share of all demand that is met from the shelf. */
  demandMet: number;
  classes: (ItemMeasures & { name: string })[];
  trust: Trust;
}

export interface Result extends Outcome {
  /** The same as `trust.reliable`. */
  reliable: boolean;
  /** The warnings of `trust` as one text. There is one whenever the answer is not reliable. */
  warning?: string;
  /** Time spent computing. */
  milliseconds: number;
}

interface Accuracy {
  /** An estimate, meant to err high, of the error in `fillRate`, or in `cost` where there is one. */
  errorEstimate: number;
  /** The same for the items' measures, relative to 1 + their size. */
  classErrorEstimate: number;
  /** Outside the thesis's model: a smaller one for all but the backorders. */
  shelfErrorEstimate?: number;
  /** False if the work ran out first. The estimates then say how good the answer is. */
  converged: boolean;
}

export interface SolveResult extends Result, Accuracy, RunFigures {
  /** The names of the items that the optimum never makes. */
  givenUp?: string[];
  /** The policy that was evaluated, with the best Δ if that was left open. */
  policy: Policy;
  /** Each grid is indexed [n₁ − 1][n₂ − 1]. */
  map?: {
    /** The optimal policy's d: negative where item 1 is the better to make, and zero in a tie. */
    advantage: number[][];
    /** The probability that the scenario's policy makes item 1. */
    firstClassShare: number[][];
    /**
     * On a machine with set-ups: for each item that it is set up for, the number of the item made
     * at [n₁][n₂], or 0 to wait.
     */
    bySetup?: number[][][];
    /** The fill rate that a policy other than the optimum loses in each state. */
    regret?: number[][];
    /** Relative to 1 + the size of a value. */
    errorEstimate: number;
  };
}

export interface Stocking extends Outcome {
  investment: number;
  holdingCost: number;
}

/** A half-width is from a simulation, and is absent if the run could not give one. */
export interface RunFigures {
  demandMetHalfWidth?: number;
  /** On any machine but the ideal one: the share of all time that goes on set-ups. */
  setupShare?: number;
  setupShareHalfWidth?: number;
  /** And the mean number of units made between changes of item. */
  meanRunLength?: number;
  meanRunLengthHalfWidth?: number;
  /** If set-ups cost money: how much, per unit of time. */
  setupCost?: number;
  setupCostHalfWidth?: number;
}

export interface PlanResult extends Result, Stocking, RunFigures {
  provenOptimal: boolean;
  /**
   * The policy whose figures these are: the scenario's, or a rule that stands in for an optimum too
   * large to solve. Absent only where `goal.anyPolicy` found a policy of the cost model best: `bound.above`.
   */
  policy?: Policy;
  /** How many base stocks were measured. */
  evaluations: number;
  /** An exact plan has the first two of these, and a simulated one the others. */
  errorEstimate?: number;
  classErrorEstimate?: number;
  /** Outside the thesis's model: a smaller one for all but the backorders. */
  shelfErrorEstimate?: number;
  halfWidth?: number;
  holdingCostHalfWidth?: number;
  /** The length of the run that a simulated plan's figures come from. */
  demands?: number;
  /** With `goal.anyPolicy`: what no policy can beat, and the policies on either side of the target. */
  bound?: { lowerBound: number; gap: number; multiplier: number; below: Stocking; above: Stocking };
}

export interface CostResult extends Result, Accuracy {
  /** Per unit of the time in which the rates are given. */
  cost: number;
  holdingCost: number;
  /** The fill-rate weights that match the backorder costs. */
  matchingWeights: number[];
}

export interface SimulateResult extends Result, RunFigures {
  policy: Policy;
  /** Half the width of the 95 % interval on `fillRate`. */
  halfWidth: number;
  demands: number;
  /** Demands run beyond those asked for, to let the last busy period end. */
  extraDemands: number;
  seed: number;
}

export interface CompareOptions extends Options {
  /** Policies, names in any letter case, or `formula:TEXT`. By default, all that apply. */
  policies?: readonly (Policy | string)[];
}

/** A policy's result and its gap or, if it could not be run on this scenario, why not. */
export type CompareResult =
  | ((SolveResult | SimulateResult) &
      Gap & {
        /** The optimum if it could be solved, or else the best of the policies compared. */
        gapFrom: PolicyName;
        /** The rule does not recover from a deep backlog, so its gap is no ground to rank it on. */
        collapses?: true;
      })
  | { policy: Policy; error: Failure };
