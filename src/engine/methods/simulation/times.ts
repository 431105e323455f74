/** Draws unit times, set-up times and order sizes. */
import { randomGamma } from "d3-random";
import { uniformStreams, type Uniform } from "../../common/index.ts";
import { sizeAt, type System } from "../../process/index.ts";

/** A time that varies less than this is drawn as fixed: no run is long enough to tell. */
const NEGLIGIBLE_CV = 1e-6;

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

/** Draws the units that a customer for an item wants. The stream follows those of the items' times. */
export function sizeStream({ items }: System, seed: number): (item: number) => number {
  if (!items.some(({ sizes }) => sizes)) return () => 1;
  const random = uniformStreams(seed, "items", 2 * items.length + 1).at(-1)!;
  return (i) => (items[i].sizes ? sizeAt(items[i].sizes, random()) : 1);
}
