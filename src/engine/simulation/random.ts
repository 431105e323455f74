/** Seeded random numbers. The streams of one seed never overlap. */
import { randomGamma } from "d3-random";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Draws from [0, 1). */
export type Uniform = () => number;

/** The streams in the order in which a seed gives them. Each item's own streams come last. */
const STREAMS = ["ties", "events", "items"] as const;
type StreamName = (typeof STREAMS)[number];

/** A time that varies less than this is drawn as fixed: no run is long enough to tell. */
const NEGLIGIBLE_CV = 1e-6;

export function uniformStream(seed: number, name: StreamName): Uniform {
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

/** Draws times with this mean and coefficient of variation, from a gamma distribution. */
export function timeStream(random: Uniform, mean: number, cv: number): () => number {
  if (cv < NEGLIGIBLE_CV || mean === 0) return () => mean;
  if (cv === 1) return () => -mean * Math.log(1 - random());
  const [shape, scale] = [1 / cv ** 2, mean * cv ** 2];
  if (shape > 1) return inBatches(randomGamma.source(random)(shape, scale));
  // Gamma(k) is Gamma(k + 1) · U^(1/k). D3 would do the same, but with Math.pow, which is slow.
  const larger = randomGamma.source(random)(shape + 1, scale);
  return inBatches(() => larger() * Math.exp(Math.log(1 - random()) / shape));
}

/** Small enough to stay in the processor's cache with 200 items. */
const BATCH = 64;

/** The same draws, made ahead in a tight loop, which is quicker than making each when it is needed. */
function inBatches(draw: () => number): () => number {
  const batch = new Float64Array(BATCH);
  let used = BATCH;
  const refill = (): void => {
    for (let k = 0; k < BATCH; k++) batch[k] = draw();
    used = 0;
  };
  return () => {
    if (used === BATCH) refill();
    return batch[used++];
  };
}
