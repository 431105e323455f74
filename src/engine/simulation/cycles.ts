/** The 97.5th percentile of the normal distribution. */
const Z = 1.959964;

/**
 * A long-run mean from regenerative cycles. The system starts afresh whenever the machine falls
 * idle, so cycles are independent however heavy the traffic, and the first needs no warm-up.
 */
export class CycleMean {
  /** The sum so far in the cycle under way. */
  open = 0;
  /** Finished cycles whose sum was not zero. */
  eventful = 0;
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
    if (Math.abs(open) > 1e-9) this.eventful++;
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
    const normal = (Z * Math.sqrt((squares * cycles) / (cycles - 1))) / t;
    // Seeing few stockouts does not show that there are none: this is the rule of three.
    return Math.min(1, Math.max(normal, 3 / cycles));
  }
}
