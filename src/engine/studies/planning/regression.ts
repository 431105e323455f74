/** Gaussian-process regression: a guess at a smooth function from a few values, and how sure it is. */
import { dot } from "../../common/index.ts";

/** A normal distribution. */
export interface Guess {
  mean: number;
  deviation: number;
}

export interface Observation<Place> {
  place: Place;
  value: number;
  /** The standard deviation of the value's own error. */
  noise: number;
}

/** The covariance as given counts for this many observations against the spread that is seen. */
const PRIOR_OBSERVATIONS = 2;

/** Fits a function of mean zero and this covariance, widened if the observations spread more. */
export function regress<Place>(
  observations: readonly Observation<Place>[],
  covariance: (a: Place, b: Place) => number,
): (place: Place) => Guess {
  // The rows of the Cholesky factor of the observations' covariance, and their whitened values.
  const factor: number[][] = [];
  const whitened: number[] = [];
  const project = (place: Place): number[] => {
    const row: number[] = [];
    factor.forEach((earlier, k) =>
      row.push((covariance(place, observations[k].place) - dot(row, earlier)) / earlier[k]),
    );
    return row;
  };
  const unexplained = (place: Place, row: number[]): number =>
    Math.max(Number.EPSILON, covariance(place, place) - dot(row, row));

  for (const { place, value, noise } of observations) {
    const row = project(place);
    const pivot = Math.sqrt(unexplained(place, row) + noise ** 2);
    whitened.push((value - dot(row, whitened)) / pivot);
    factor.push([...row, pivot]);
  }
  const spread =
    (PRIOR_OBSERVATIONS + dot(whitened, whitened)) / (PRIOR_OBSERVATIONS + whitened.length);
  // A few values that fit well can do so by luck, so they never narrow the guess.
  const scale = Math.max(1, spread);
  return (place) => {
    const row = project(place);
    return { mean: dot(row, whitened), deviation: Math.sqrt(scale * unexplained(place, row)) };
  };
}
