/** A direct search for the highest value of a function that moves in steps, and so has no slope. */
import { clamp, rounded } from "../../common/index.ts";

export interface CompassRequest {
  start: readonly number[];
  /** The least and greatest value of each coordinate. */
  bounds: readonly (readonly [number, number])[];
  mostTrials: number;
  /** A rise no larger than this is taken for none. */
  flat: number;
  /** −Infinity for a point that cannot be used. */
  valueAt: (point: number[]) => Promise<number>;
  onTrial?: (best: number[], trials: number) => void;
}

/** A first step is half the coordinate's size, or half of 1 if it is zero. */
const FIRST_STEP = 0.5;
/** A coordinate is settled when its step has shrunk, or grown over flat ground, by these factors. */
const FINEST_STEP = 1 / 8;
const WIDEST_STEP = 32;
/** The significant digits of a coordinate. More would be noise, as the value moves in steps. */
const DIGITS = 3;

/**
 * Tries a step each way along one coordinate after another. The step doubles after a rise, and over
 * flat ground, where a shorter one would find nothing. Once both ways fall, it halves.
 */
export async function compassSearch(
  search: CompassRequest,
): Promise<{ best: number[]; trials: number }> {
  const { start, bounds, mostTrials, flat } = search;
  const tried = new Map<string, Promise<number>>();
  const valueAt = (point: number[]): Promise<number> => {
    if (!tried.has(point.join())) tried.set(point.join(), search.valueAt(point));
    return tried.get(point.join())!;
  };
  let best = [...start];
  let highest = await valueAt(best);
  const axes = start.map((value) => ({
    unit: FIRST_STEP * (Math.abs(value) || 1),
    size: 1,
    hasFallen: false,
    settled: false,
  }));

  const hasRoom = (): boolean => tried.size + 2 <= mostTrials;
  while (hasRoom() && axes.some(({ settled }) => !settled)) {
    for (const [k, axis] of axes.entries()) {
      if (axis.settled || !hasRoom()) continue;
      const points = [-1, 1].map((sign) =>
        best.with(k, clamp(rounded(best[k] + sign * axis.size * axis.unit, DIGITS), ...bounds[k])),
      );
      const values = await Promise.all(points.map(valueAt));
      const higher = Math.max(...values);
      if (higher > highest + flat) {
        [best, highest] = [points[values.indexOf(higher)], higher];
        if (!axis.hasFallen) axis.size *= 2;
        // The other coordinates were settled for the old point.
        for (const other of axes)
          if (other.settled) Object.assign(other, { settled: false, size: 2 * FINEST_STEP });
      } else {
        axis.hasFallen ||= higher < highest - flat;
        const isLost = !axis.hasFallen && axis.size >= WIDEST_STEP;
        axis.size = isLost ? 1 : axis.size * (axis.hasFallen ? 1 / 2 : 2);
        axis.hasFallen ||= isLost;
        axis.settled = axis.size < FINEST_STEP;
      }
      search.onTrial?.(best, tried.size);
    }
  }
  return { best, trials: tried.size };
}
