import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { sum } from "../model/arithmetic.ts";
import type { System } from "../model/system.ts";

const STREAMS = ["ties", "events"] as const;

/** Draws from [0, 1). Different `stream`s of one seed never overlap. */
export function uniformStream(seed: number, stream: (typeof STREAMS)[number]): () => number {
  const generator = xoroshiro128plus(seed | 0);
  // Even the first stream jumps once, because the first draws of small seeds are all alike.
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  return () => (generator.next() >>> 0) / 2 ** 32;
}

export const COMPLETION = -1;

/**
 * The order of demands and completions. No policy can change it, as the machine works at one rate
 * whenever an order waits, so policies can share it. Nothing measured depends on the time between
 * events, and none is drawn.
 */
export class Events {
  /** Orders outstanding, over all classes. */
  orders = 0;
  private readonly random: () => number;
  private readonly demandRate: number;
  private readonly cumulative: Float64Array;

  constructor({ items }: System, seed: number) {
    this.random = uniformStream(seed, "events");
    const rates = items.map((item) => item.demandRate);
    this.demandRate = sum(rates);
    this.cumulative = Float64Array.from(rates, (_, i) => sum(rates.slice(0, i + 1)));
  }

  /** The class that is demanded next, or COMPLETION. */
  next(): number {
    const draw = this.random() * (this.orders === 0 ? this.demandRate : 1);
    if (draw >= this.demandRate) {
      this.orders--;
      return COMPLETION;
    }
    this.orders++;
    let low = 0;
    for (let high = this.cumulative.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (draw < this.cumulative[middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
