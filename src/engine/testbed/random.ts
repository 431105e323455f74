import { randomLcg } from "d3-random";

/** This generator's first draws are alike for neighbouring seeds. */
const DRAWS_TO_SKIP = 4;

/** Seeded draws from [0, 1). */
export function seededDraws(seed: number): () => number {
  const random = randomLcg(seed);
  for (let k = 0; k < DRAWS_TO_SKIP; k++) random();
  return random;
}

/** The value to so many significant digits, so that a person can read it and type it again. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
