import { extent, format, scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3";
import type { Tick } from "./Axis.tsx";

export interface AxisSpec {
  title: string;
  domain?: readonly [number, number];
  log?: boolean;
  /** Whether only whole numbers make sense on it. */
  whole?: boolean;
  ticks?: readonly number[];
  format?(value: number): string;
}

export type Scale = ScaleContinuousNumeric<number, number>;

export function scaleOf(
  { domain, log }: AxisSpec,
  values: number[],
  range: [number, number],
): Scale {
  const [low = 1, high = 1] = domain ?? extent(values);
  const padding = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  const scale = log
    ? scaleLog([low, high + padding], range)
    : scaleLinear([low - padding, high + padding], range);
  return domain || log ? scale : scale.nice(6);
}

export function ticksOf(spec: AxisSpec, scale: Scale, count: number): Tick[] {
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
  return kept.map((value) => ({ at: scale(value), label: write(value) }));
}
