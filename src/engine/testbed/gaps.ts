/** How far each policy falls short on one system. */
import type { Failure, Policy, Scenario, Trust } from "../model/index.ts";

export interface Gap {
  /** The fill rate by which the policy falls short of the reference, as a fraction. Never negative. */
  gap: number;
  /** How far off the gap may be. Between two simulated policies it is half the paired 95 % interval. */
  gapError: number;
  /** Whether the gap is within its error, in a policy that is not the reference itself. */
  level: boolean;
}

export interface MeasuredGap extends Gap {
  /** With the best Δ, if that was left open. */
  policy: Policy;
  fillRate: number;
  /** It carries the doubts about the reference too. */
  trust: Trust;
}

export interface RefusedPolicy {
  policy: Policy;
  error: Failure;
}

export interface SystemGaps {
  /** The optimum if it could be solved, or else the best of the policies. Absent if all were refused. */
  reference?: { policy: Policy; fillRate: number; isOptimum: boolean };
  /** One for each policy, in order. */
  gaps: (MeasuredGap | RefusedPolicy)[];
}

/** One job of the test bed. */
export interface GapRequest {
  scenario: Scenario;
  policies: readonly Policy[];
  /** Saves solving the optimum, where only the fill rates are wanted. */
  withoutOptimum?: boolean;
}
