/** Seeded random numbers. Links and hand-ins rest on them, so a seed must always give the same. */
import { randomLcg } from "d3-random";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Draws from [0, 1). */
export type Uniform = () => number;

/** The streams of a seed, in order. They never overlap. Each item's own streams come last. */
const STREAMS = ["ties", "events", "items"] as const;
type StreamName = (typeof STREAMS)[number];

export function uniformStream(seed: number, name: StreamName = "ties"): Uniform {
  return uniformStreams(seed, name, 1)[0];
}

/** So many streams, from the named one on. */
export function uniformStreams(seed: number, first: StreamName, count: number): Uniform[] {
  const source = xoroshiro128plus(seed | 0);
  for (let skipped = 0; skipped < STREAMS.indexOf(first); skipped++) source.jump();
  return Array.from({ length: count }, () => {
    // Even the first stream jumps once, because the first draws of small seeds are all alike.
    source.jump();
    const generator = source.clone();
    return () => (generator.next() >>> 0) / 2 ** 32;
  });
}

/** This generator's first draws are alike for neighbouring seeds. */
const DRAWS_TO_SKIP = 4;

/** The draws that make a family of systems. */
export function familyStream(seed: number): Uniform {
  const random = randomLcg(seed);
  for (let k = 0; k < DRAWS_TO_SKIP; k++) random();
  return random;
}
