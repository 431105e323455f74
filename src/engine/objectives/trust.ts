/** How far an answer can be trusted. Every answer carries this record, from solver to screen. */
import { sum } from "../common/index.ts";
import type { System } from "../process/index.ts";
import { fillRateCeiling, fillRateFloor } from "./bounds.ts";

export interface Trust {
  /**
   * What the answer rests on. "best found" is a plan whose figures are exact, but whose stocks are
   * not proved to be the best. A simulated plan is never proved either.
   */
  basis: "exact" | "simulated" | "best found";
  /**
   * How far off the fill rate may be, or the cost where the answer is a cost: an estimate that is
   * meant to err high or, if simulated, half the width of the 95 % interval.
   */
  error: number;
  /** False if the answer should not be acted on as it stands. A warning then says why. */
  reliable: boolean;
  /** Whole sentences, to be shown wherever the answer is. A reliable answer can have them too. */
  warnings: string[];
}

/**
 * The largest error of a solve that has converged. Each is a little over what such a solve aims
 * for: twice the aim for three items, and for a rough solve what shows in a tenth of a point.
 */
export const CONVERGED_ERROR = { full: 2e-6, rough: 1e-3, draft: 1e-2 } as const;

/** A fill rate may pass a bound by this much, as it can equal the bound but for rounding. */
const ROUNDING = 1e-9;

/** A true fill rate lies more than two half-widths from its estimate once in 10,000 runs. */
const HALF_WIDTHS_ALLOWED = 2;

/** The trust in a fill rate that was solved for. */
export function solvedTrust(
  system: System,
  fillRate: number,
  error: number,
  accuracy: keyof typeof CONVERGED_ERROR = "full",
): Trust {
  return distrusted(
    { basis: "exact", error, reliable: true, warnings: weightWarnings(system) },
    error <= CONVERGED_ERROR[accuracy]
      ? undefined
      : `Not converged: the fill rate may be off by ${twoDigits(100 * error)} points.`,
    brokenBound(system, fillRate, error),
  );
}

/** The trust in a cost that was solved for. */
export function costTrust(cost: number, relativeError: number): Trust {
  return distrusted(
    { basis: "exact", error: relativeError * cost, reliable: true, warnings: [] },
    relativeError <= CONVERGED_ERROR.full
      ? undefined
      : `Not converged: the cost may be off by ${twoDigits(100 * relativeError)} %.`,
  );
}

/** The trust in a simulated fill rate. `tooShort` says why the run is, if it is. */
export function simulatedTrust(
  system: System,
  fillRate: number,
  halfWidth: number,
  tooShort?: string,
): Trust {
  return distrusted(
    { basis: "simulated", error: halfWidth, reliable: true, warnings: weightWarnings(system) },
    tooShort,
    brokenBound(system, fillRate, tooShort ? 0 : HALF_WIDTHS_ALLOWED * halfWidth),
  );
}

/** The record with these warnings added. The answer stays as reliable as it was. */
export function warned(trust: Trust, ...warnings: (string | undefined)[]): Trust {
  const added = warnings.filter((warning) => warning !== undefined);
  return { ...trust, warnings: [...new Set([...trust.warnings, ...added])] };
}

/** The record marked unreliable for these reasons, if there are any. */
export function distrusted(trust: Trust, ...reasons: (string | undefined)[]): Trust {
  const reliable = trust.reliable && reasons.every((reason) => reason === undefined);
  return { ...warned(trust, ...reasons), reliable };
}

/** One record for a table or chart of many answers: the weakest basis and the largest error. */
export function combinedTrust(records: readonly Trust[]): Trust {
  const has = (basis: Trust["basis"]): boolean => records.some((trust) => trust.basis === basis);
  return {
    basis: has("simulated") ? "simulated" : has("best found") ? "best found" : "exact",
    error: records.reduce((largest, trust) => Math.max(largest, trust.error), 0),
    reliable: records.every((trust) => trust.reliable),
    warnings: [...new Set(records.flatMap((trust) => trust.warnings))],
  };
}

/** The warnings as one text, or undefined if there are none. */
export function warningOf({ warnings }: Trust): string | undefined {
  return warnings.length > 0 ? warnings.join(" ") : undefined;
}

/** One unit keeps an item with no demand in stock for ever, which flatters the mean over items. */
function weightWarnings({ items }: System): string[] {
  const idleWeight = sum(items.map((item) => (item.demandRate === 0 ? item.weight : 0)));
  if (idleWeight === 0) return [];
  return [
    `Items with no demand carry ${twoDigits(100 * idleWeight)} % of the weight, so this fill rate ` +
      "is not what customers meet. Give them a weight of 0, or weight by demand.",
  ];
}

function brokenBound(system: System, fillRate: number, margin: number): string | undefined {
  const [floor, ceiling] = [fillRateFloor(system), fillRateCeiling(system)];
  if (fillRate > ceiling + margin + ROUNDING)
    return `No policy can pass ${(Math.ceil(1e4 * ceiling) / 100).toFixed(2)} % with this stock.`;
  if (!(fillRate >= floor - margin - ROUNDING))
    return `Every policy reaches ${(Math.floor(1e4 * floor) / 100).toFixed(2)} % with this stock.`;
  return undefined;
}

function twoDigits(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 2 });
}
