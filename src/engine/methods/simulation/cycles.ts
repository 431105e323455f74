import { Z_975 } from "../../common/index.ts";

/** The normal interval needs this many cycles with a stockout, because their sums are very skewed. */
const EVENTFUL_CYCLES = 200;

/** A sum of weights below this is what rounding has left of zero. */
export const ROUNDING = 1e-9;

/** Why a run is too short to trust, and about how many demands in all would mend that. */
export interface Shortfall {
  reason: string;
  demandsNeeded: number;
}

/** The shortfall, if any, of a run against the length that `demandsToSettle` asks for. */
export function lengthShortfall(demands: number, needed: number): Shortfall | undefined {
  if (demands >= needed) return undefined;
  return {
    reason: `Too short to trust: this load needs about ${needed.toLocaleString("en")} demands.`,
    demandsNeeded: needed,
  };
}

/**
 * A long-run mean from regenerative cycles. The system starts afresh whenever the machine falls
 * idle, so cycles are independent however heavy the traffic, and the first needs no warm-up.
 */
export class CycleMean {
  /** The sum so far in the cycle under way. */
  open = 0;
  /** Finished cycles whose sum was not zero. */
  private eventful = 0;
  private cycles = 0;
  /** Over finished cycles, with y a cycle's sum and t its length: Σy, Σt, Σy², Σyt and Σt². */
  private y = 0;
  private t = 0;
  private yy = 0;
  private yt = 0;
  private tt = 0;

  close(length: number): void {
    const { open } = this;
    this.open = 0;
    this.cycles++;
    if (Math.abs(open) > ROUNDING) this.eventful++;
    this.y += open;
    this.t += length;
    this.yy += open * open;
    this.yt += open * length;
    this.tt += length * length;
  }

  /** Half the width of the 95 % interval, for a quantity between 0 and 1. */
  halfWidth(): number {
    const { cycles, y, t, yy, yt, tt } = this;
    if (cycles < 2) return 1;
    const mean = y / t;
    const squares = Math.max(0, yy - 2 * mean * yt + mean * mean * tt);
    const normal = (Z_975 * Math.sqrt((squares * cycles) / (cycles - 1))) / t;
    // Seeing few stockouts does not show that there are none: this is the rule of three.
    return Math.min(1, Math.max(normal, 3 / cycles));
  }

  /** How many cycles of equal length a run of so many demands is worth, the open one included. */
  effectiveCycles(demands: number): number {
    return demands ** 2 / Math.max(1, this.tt + (demands - this.t) ** 2);
  }

  /** The shortfall of a run of so many demands, if too few of its cycles had a stockout. */
  shortfall(demands: number): Shortfall | undefined {
    const { eventful } = this;
    if (eventful >= EVENTFUL_CYCLES) return undefined;
    return {
      reason: `Too short to trust: only ${eventful} busy periods had a stockout, and ${EVENTFUL_CYCLES} are needed.`,
      demandsNeeded: (demands * EVENTFUL_CYCLES) / Math.max(1, eventful),
    };
  }
}
