/**
 * A diagonal incomplete LU factorisation, A ≈ P·(I − U)(I − L), where P holds the pivots, and U and
 * L are the up and down coefficients over them.
 *
 * What a sweep needs for one vector of states is stored together as a block, so that one pointer
 * reaches it all. The demands are the same everywhere, so 1 / P stands for their coefficients.
 *
 *                ascending block                           descending block
 *   as given     remainder, duration / P, downᵢ / P …      1 / P
 *   transposed   remainder, 1 / P                          downᵢ(n + eᵢ) / P …
 */
import { transposed } from "./equations";
import { clearSweeps, demandRate, Field, field, firstCell, hasThird, lengthOf } from "./memory";
import { offsetThirdUp, offsetUp, Packed, packed, placeCount } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, put, putPair, weighted } from "./simd";

/** Whether the factors, and so the corrections, are in f64 and not f32. */
export let precise: bool = false;
export let ascendingBlocks: usize = 0;
export let descendingBlocks: usize = 0;

export function ascendingBytes(isTransposed: bool, three: bool): usize {
  return isTransposed ? 32 : three ? 80 : 64;
}

export function descendingBytes(isTransposed: bool, three: bool): usize {
  return isTransposed ? (three ? 48 : 32) : 16;
}

/**
 * A share `relaxation` of the fill that the factors drop goes onto the pivots, which keeps them true
 * to slow changes in the total of orders. That fill follows the chain's own direction, so transposed
 * equations get the pivots of the original ones. The equations are singular but for one term, so
 * the exact last pivot can be zero: none is let fall under `leastPivot`. Nor does one fall under the
 * sizes of its services, as it might beside a negative rate on a face: every pivot below would follow.
 */
export function factor(relaxation: f64, leastPivot: f64, inF64: bool): void {
  precise = inF64;
  clearSweeps();
  ascendingBlocks = packed(Packed.Factors);
  descendingBlocks = ascendingBlocks + (placeCount / 2) * ascendingBytes(transposed, hasThird);
  if (hasThird) inline.always(findPivots(relaxation, leastPivot, true));
  else inline.always(findPivots(relaxation, leastPivot, false));
  if (precise) packFactors<f64>();
  else packFactors<f32>();
}

function findPivots(relaxation: f64, leastPivot: f64, three: bool): void {
  const inverse = field(Field.InversePivot);
  const demand = field(Field.Demand);
  const inside = field(Field.Inside);
  const down1 = field(Field.Down);
  const down2 = field(Field.Down + 1);
  const down3 = field(Field.Down + 2);
  const demand1 = f64x2.splat(demandRate(0));
  const demand2 = f64x2.splat(demandRate(1));
  const demand3 = f64x2.splat(demandRate(2));
  const shares = f64x2.splat(relaxation);
  const floor = f64x2.splat(leastPivot);
  for (let run = runsEnd - RUN_BYTES; run >= runs; run -= RUN_BYTES) {
    const up = 8 * offsetUp(run);
    const thirdUp = 8 * offsetThirdUp(run);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const above = n + up;
      let diagonal = f64x2.add(at(demand, n), f64x2.add(at(down1, n), at(down2, n)));
      let services = f64x2.add(f64x2.abs(at(down1, n)), f64x2.abs(at(down2, n)));
      // From the state above along one axis, a service of that item returns. Others go astray.
      let astray1 = at(down2 + above, 8);
      let astray2 = at(down1, above);
      if (three) {
        const beyond = n + thirdUp;
        const astray3 = f64x2.add(at(down1, beyond), at(down2, beyond));
        const returning3 = addProduct<f64>(at(down3, beyond), shares, astray3);
        const fill3 = f64x2.mul(f64x2.mul(demand3, returning3), at(inverse, beyond));
        diagonal = f64x2.sub(f64x2.add(diagonal, at(down3, n)), fill3);
        services = f64x2.add(services, f64x2.abs(at(down3, n)));
        astray1 = f64x2.add(astray1, at(down3 + above, 8));
        astray2 = f64x2.add(astray2, at(down3, above));
      }
      const fill = weighted<f64>(
        f64x2.mul(demand1, addProduct<f64>(at(down1 + above, 8), shares, astray1)),
        at(inverse + above, 8),
        f64x2.mul(demand2, addProduct<f64>(at(down2, above), shares, astray2)),
        at(inverse, above),
      );
      const pivot = f64x2.pmax(f64x2.pmax(floor, services), f64x2.sub(diagonal, fill));
      put(inverse, n, f64x2.div(at(inside, n), pivot));
    }
  }
}

function packFactors<T>(): void {
  const inverse = field(Field.InversePivot);
  const demand = field(Field.Demand);
  const duration = field(Field.Duration);
  const down1 = field(Field.Down);
  const down2 = field(Field.Down + 1);
  const down3 = field(Field.Down + 2);
  const isTransposed = transposed;
  const three = hasThird;
  const ascendingStep = ascendingBytes(isTransposed, three);
  const descendingStep = descendingBytes(isTransposed, three);
  let ascending = ascendingBlocks;
  let descending = descendingBlocks;
  // A vector of f32 takes two pairs, one in each half.
  let half: usize = 0;
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    const up = 8 * offsetUp(run);
    const thirdUp = 8 * offsetThirdUp(run);
    for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const scale = at(inverse, n);
      let diagonal = f64x2.add(at(demand, n), f64x2.add(at(down1, n), at(down2, n)));
      if (three) diagonal = f64x2.add(diagonal, at(down3, n));
      const lower = ascending + half;
      const upper = descending + half;
      // The remainder is what the two triangles leave of the scaled diagonal.
      putPair<T>(lower, addProduct<f64>(f64x2.splat(-2), diagonal, scale));
      if (isTransposed) {
        putPair<T>(lower + 16, scale);
        putPair<T>(upper, f64x2.mul(at(down1 + n + up, 8), scale));
        putPair<T>(upper + 16, f64x2.mul(at(down2 + n, up), scale));
        if (three) putPair<T>(upper + 32, f64x2.mul(at(down3 + n, thirdUp), scale));
      } else {
        putPair<T>(lower + 16, f64x2.mul(at(duration, n), scale));
        putPair<T>(lower + 32, f64x2.mul(at(down1, n), scale));
        putPair<T>(lower + 48, f64x2.mul(at(down2, n), scale));
        if (three) putPair<T>(lower + 64, f64x2.mul(at(down3, n), scale));
        putPair<T>(upper, scale);
      }
      if (sizeof<T>() == 4) half = 8 - half;
      if (half > 0) continue;
      ascending += ascendingStep;
      descending += descendingStep;
    }
  }
}
