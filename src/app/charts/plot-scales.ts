import { extent, format, scaleLinear, scaleLog, scaleSqrt, type ScaleContinuousNumeric } from "d3";
import { clamp } from "../../engine/common/index.ts";
import type { AxisTicks } from "./axes.ts";

export interface AxisSpec {
  title: string;
  domain?: readonly [number, number];
  /** The values that are possible. An axis that is fitted to its data stops at them. */
  limits?: readonly [number, number];
  /** A fitted axis spans at least this much, so that it does not magnify the error in its data. */
  leastSpan?: number;
  log?: boolean;
  /** Spreads out the values near zero. It needs a `domain` that starts there. */
  sqrt?: boolean;
  /** Whether only whole numbers make sense on it. */
  whole?: boolean;
  ticks?: readonly number[];
  format?(value: number): string;
}

export type Scale = ScaleContinuousNumeric<number, number>;

/** An axis is at least this many errors long, so that an error band never fills it. */
export const ERRORS_PER_AXIS = 10;
/** Values that agree to this share of their size differ only by rounding. */
const ROUNDING = 1e-9;

export function scaleOf(spec: AxisSpec, values: number[], range: [number, number]): Scale {
  const { domain, log, leastSpan = 0, limits: [floor, ceiling] = [-Infinity, Infinity] } = spec;
  const [low = 1, high = 1] = domain ?? extent(values);
  const flat = high - low <= ROUNDING * Math.abs(high);
  const padding = flat ? Math.abs(high) / 10 || 1 : 0;
  if (log) return scaleLog([low, high + padding], range);
  if (spec.sqrt) return scaleSqrt([low, high], range).nice(8);
  if (domain) return scaleLinear([low - padding, high + padding], range);

  const span = Math.max(high - low, leastSpan || 2 * padding);
  const start = Math.max(floor, Math.min((low + high - span) / 2, ceiling - span));
  const scale = scaleLinear(span > high - low ? [start, start + span] : [low, high], range).nice(6);
  return scale.domain(scale.domain().map((end) => clamp(end, floor, ceiling)));
}

/** The least distance at which two short labels stay apart, on either axis. */
const TICK_CLEARANCE = 28;

/** The two ends, and the round numbers that stand clear of it and of each other. */
function sqrtTicks(scale: Scale): number[] {
  const top = scale.domain()[1];
  const power = Math.floor(Math.log10(top));
  const round = [0, 1, 2, 3].flatMap((down) =>
    [5, 2, 1].map((lead) => Number(`${lead}e${power - down}`)),
  );
  const ticks = [0];
  for (const value of [top, ...round.filter((value) => value < top)])
    if (ticks.every((tick) => Math.abs(scale(tick) - scale(value)) >= TICK_CLEARANCE))
      ticks.push(value);
  return ticks.sort((a, b) => a - b);
}

export function ticksOf(spec: AxisSpec, scale: Scale, count: number): AxisTicks {
  if (spec.sqrt)
    return { scale, values: sqrtTicks(scale), format: format("~g"), title: spec.title };
  const [low, high] = scale.domain();
  const most = spec.whole ? Math.min(count, high - low) : count;
  const values =
    spec.ticks?.filter((value) => value >= low && value <= high) ??
    scale.ticks(spec.log ? 10 : most);
  const kept =
    spec.log && !spec.ticks
      ? values.filter((value) => Number.isInteger(Math.log10(value)))
      : values;
  const write = spec.format ?? (spec.log ? format("~s") : scale.tickFormat(most));
  return { scale, values: kept, format: write, title: spec.title };
}
