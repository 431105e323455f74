/** The systems and slider stops that several lessons share. */
import { ALIKE, type Setting } from "../setting.ts";

export const HEAVY: Setting = { ...ALIKE, load: 0.9, stock: 9 };
export const BUSY_FIRST: Setting = { ...ALIKE, load: 0.9, stock: 8, demand: 2 };

export const LOADS = [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95];
/** At a lighter load these stocks almost never run out, and every policy is as good as another. */
export const HEAVY_LOADS = LOADS.filter((load) => load >= 0.7);
export const STOCKS = [4, 5, 6, 7, 8, 9, 10, 11, 12];

/** These ratios, their inverses and 1, in order. */
export function bothWays(...ratios: number[]): number[] {
  return [...ratios.map((ratio) => 1 / ratio).reverse(), 1, ...ratios];
}
