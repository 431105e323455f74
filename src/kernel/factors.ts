/**
 * A diagonal incomplete LU factorisation, A ≈ P·(I − U)(I − L), where P holds the pivots, and U and
 * L are the up and down coefficients over them.
 */
import { coefficientsDown, coefficientsUp } from "./equations";
import { Field, field, firstCell, itemCount, lengthOf, offsetUp, Packed, packed } from "./memory";
import { clearSweeps, placeOf, RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, put, putPair } from "./simd";

/** Whether the factors, and so the corrections, are in f64 and not f32. */
export let precise: bool = false;

/**
 * A share `relaxation` of the fill that the factors drop goes onto the pivots, which keeps them true
 * to slow changes in the total of orders. That fill follows the chain's own direction, so transposed
 * equations get the pivots of the original ones. The equations are singular but for one term, so
 * the exact last pivot can be zero: none is let fall under `leastPivot`.
 */
export function factor(relaxation: f64, leastPivot: f64, inF64: bool): void {
  precise = inF64;
  clearSweeps();
  for (let run = runsEnd - RUN_BYTES; run >= runs; run -= RUN_BYTES) {
    findPivots(run, relaxation, leastPivot);
    if (precise) scaleByPivots<f64>(run);
    else scaleByPivots<f32>(run);
  }
}

function findPivots(run: usize, relaxation: f64, leastPivot: f64): void {
  const inverse = field(Field.InversePivot);
  const diagonal = field(Field.Diagonal);
  const inside = field(Field.Inside);
  const start = 8 * firstCell(run);
  const end = start + 8 * lengthOf(run);
  const shares = f64x2.splat(relaxation);
  for (let n = start; n < end; n += 16) put(inverse, n, at(diagonal, n));
  for (let item = 0; item < itemCount; item++) {
    const step = 8 * offsetUp(run, item);
    const demand = field(Field.Up + item);
    const back = field(Field.Down + item) + step;
    const astray = field(Field.Down + ((item + 1) % 3)) + step;
    const alsoAstray = field(Field.Down + ((item + 2) % 3)) + step;
    for (let n = start; n < end; n += 16) {
      const dropped = f64x2.add(at(astray, n), at(alsoAstray, n));
      const returning = addProduct<f64>(at(back, n), shares, dropped);
      const fill = f64x2.mul(f64x2.mul(at(demand, n), returning), at(inverse + step, n));
      put(inverse, n, f64x2.sub(at(inverse, n), fill));
    }
  }
  const floor = f64x2.splat(leastPivot);
  for (let n = start; n < end; n += 16)
    put(inverse, n, f64x2.div(at(inside, n), f64x2.pmax(floor, at(inverse, n))));
}

function scaleByPivots<T>(run: usize): void {
  // The sweeps read a second item's factors even if there is none.
  for (let item = 0; item < max(2, itemCount); item++) {
    packScaled<T>(run, coefficientsUp(run, item), Packed.Upper + item, 0);
    packScaled<T>(run, coefficientsDown(run, item), Packed.Lower + item, 0);
  }
  packScaled<T>(run, field(Field.Duration), Packed.Duration, 0);
  // What the two triangles leave of the scaled diagonal.
  packScaled<T>(run, field(Field.Diagonal), Packed.Remainder, -2);
}

function packScaled<T>(run: usize, source: usize, name: Packed, shift: f64): void {
  const inverse = field(Field.InversePivot);
  const shifts = f64x2.splat(shift);
  const target = packed(name);
  let k = 8 * placeOf(run);
  for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16, k += 16)
    putPair<T>(target, k, addProduct<f64>(shifts, at(source, n), at(inverse, n)));
}
