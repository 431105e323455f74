/** The least holding cost that meets a fill rate, over all policies: problem P5 of docs/model.md. */
import { Effort, type ProgressListener } from "../../common/index.ts";
import { costOptimum } from "../../methods/lattice/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { stockPointOf, stockSpaceOf, type StockPoint } from "./stock-space.ts";

export interface MultiplierSearch {
  /** No policy that meets the target has a lower holding cost. */
  lowerBound: number;
  /** The ψ that gave that bound. */
  multiplier: number;
  /** The cheapest policies π*(ψ) found on either side of the target. */
  below: StockPoint;
  above: StockPoint;
}

/** The search takes about `USUAL_ROUNDS`, and is ended where further rounds would add nothing. */
const USUAL_ROUNDS = 8;
const MAX_ROUNDS = 14;
/** The solver's allowances of work for all rounds together. */
const ALLOWANCES = 2;
/** The bound is final once it is within this part of where the tangents meet: a solve's own error. */
const CLOSE_ENOUGH = 1e-6;

/**
 * Pricing stockouts at ψ·wᵢ makes this the cost model, whose least cost less ψ·(1 − target) is a
 * lower bound. The bound is concave in ψ, and each policy is a tangent to it, so the next ψ is
 * where the tangents of the policies on either side of the target meet.
 */
export function searchMultiplier(
  scenario: Scenario,
  target: number,
  feasible: StockPoint,
  onProgress?: ProgressListener,
): MultiplierSearch {
  const space = stockSpaceOf(scenario);
  const { system, holdingCosts } = space;
  const effort = new Effort(ALLOWANCES);
  const solveAt = (multiplier: number): { point: StockPoint; bound: number } => {
    const rates = system.items.map((item, i) => ({
      holding: holdingCosts[i],
      stockout: multiplier * item.weight,
      waiting: 0,
    }));
    const optimum = costOptimum(system, rates, { effort });
    const bound = optimum.cost * (1 - optimum.errorEstimate) - multiplier * (1 - target);
    const trust = { ...optimum.trust, error: optimum.classErrorEstimate };
    return { point: stockPointOf(space, { ...optimum, trust }), bound };
  };

  let below = solveAt(0).point;
  let above: StockPoint | undefined;
  let best = { lowerBound: 0, multiplier: 0 };
  // Holding cost grows about as log 1/(1 − FR), and ψ is its slope.
  let multiplier = feasible.holdingCost / ((1 - target) * Math.max(1, -Math.log(1 - target)));
  for (let round = 0; !above || round < MAX_ROUNDS; round++) {
    onProgress?.({
      fraction: round / Math.max(USUAL_ROUNDS, round + 1),
      note: "Pricing stockouts",
    });
    const { point, bound } = solveAt(multiplier);
    if (bound > best.lowerBound) best = { lowerBound: bound, multiplier };
    const promised = below.holdingCost + multiplier * (target - below.fillRate);
    if (above && bound >= promised * (1 - CLOSE_ENOUGH)) break;
    if (point.fillRate >= target) above = point;
    else below = point;
    multiplier = above
      ? (above.holdingCost - below.holdingCost) / (above.fillRate - below.fillRate)
      : 2 * multiplier;
  }
  return { ...best, below, above: above! };
}
