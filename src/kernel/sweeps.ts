/** The two triangular solves, where nearly all the time goes. They work on several states at once. */
import { linksEnd, transposed } from "./equations";
import { ascent, descent, Field, field, firstCell, itemCount, lengthOf } from "./memory";
import { LINK_BYTES, links, offsetDown, offsetUp, Packed, packed, placeOf } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, laneSum, put } from "./simd";

/** The last result's product with the other vector and with itself, summed while it is at hand. */
export let across: f64 = 0;
export let along: f64 = 0;

/** out = (I − U)⁻¹·P⁻¹A·(I − L)⁻¹·y, by Eisenstat's trick: two sweeps and no matrix product. */
export function multiply<T>(y: usize, out: usize, other: usize): void {
  const total = ascend<T>(y);
  if (transposed) addToRow<T>(firstCell(runs), total);
  for (let link = links; link < linksEnd; link += LINK_BYTES) {
    const unknown = <f64>load<T>(ascent + sizeof<T>() * <usize>load<i32>(link, 4));
    addToRow<T>(load<i32>(link), load<f64>(link, 8) * unknown);
  }
  descend<T>(out, other);
}

/** Adds a term of the equations that the triangles do not hold. */
function addToRow<T>(row: usize, term: f64): void {
  const place = descent + sizeof<T>() * row;
  store<T>(place, <T>(<f64>load<T>(place) + term * load<f64>(field(Field.InversePivot) + 8 * row)));
}

/**
 * Sets `ascent` to x = (I − L)⁻¹·y, and `descent` to what the sweep back starts from. The first
 * unknown stands for the change in the gain too, so that one solve finds both. Transposed
 * equations have no gain, and Σx is returned for them.
 */
export function ascend<T>(y: usize): f64 {
  const size = sizeof<T>();
  const x = ascent;
  const z = descent;
  const hasThird = itemCount == 3;
  const hasGain = !transposed;
  const gain = v128.splat<T>(load<T>(y));
  const remainder = packed(Packed.Remainder);
  const duration = packed(Packed.Duration);
  const first = packed(Packed.Lower);
  const second = packed(Packed.Lower + 1);
  const third = packed(Packed.Lower + 2);
  let total = f32x4.splat(0);
  for (let run = runs, last = runsEnd; run < last; run += RUN_BYTES) {
    const belowFirst = x + size * offsetDown(run, 0);
    const belowSecond = x + size * offsetDown(run, 1);
    const belowThird = x + size * offsetDown(run, 2);
    let k = size * placeOf(run);
    for (let n = size * firstCell(run), end = n + size * lengthOf(run); n < end; n += 16, k += 16) {
      const given = at(y, k);
      let solved = addProduct<T>(given, at(first, k), at(belowFirst, n));
      solved = addProduct<T>(solved, at(second, k), at(belowSecond, n));
      if (hasThird) solved = addProduct<T>(solved, at(third, k), at(belowThird, n));
      put(x, n, solved);
      const rest = addProduct<T>(given, at(remainder, k), solved);
      if (hasGain) put(z, n, addProduct<T>(rest, at(duration, k), gain));
      else {
        put(z, n, rest);
        total = v128.add<T>(total, solved);
      }
    }
  }
  return laneSum<T>(total);
}

/** Overwrites `descent` with (I − U)⁻¹·descent, and sets out = ascent + descent. */
export function descend<T>(out: usize, other: usize): void {
  const size = sizeof<T>();
  const x = ascent;
  const z = descent;
  const hasThird = itemCount == 3;
  const first = packed(Packed.Upper);
  const second = packed(Packed.Upper + 1);
  const third = packed(Packed.Upper + 2);
  let withOther = f32x4.splat(0);
  let withItself = f32x4.splat(0);
  for (let run = runsEnd - RUN_BYTES, last = runs; run >= last; run -= RUN_BYTES) {
    const aboveFirst = z + size * offsetUp(run, 0);
    const aboveSecond = z + size * offsetUp(run, 1);
    const aboveThird = z + size * offsetUp(run, 2);
    // Backward within a run too, so that memory is read in one direction.
    const start = size * firstCell(run);
    let k = size * (placeOf(run) + lengthOf(run)) - 16;
    for (let n = start + size * lengthOf(run) - 16; n >= start; n -= 16, k -= 16) {
      let solved = addProduct<T>(at(z, n), at(first, k), at(aboveFirst, n));
      solved = addProduct<T>(solved, at(second, k), at(aboveSecond, n));
      if (hasThird) solved = addProduct<T>(solved, at(third, k), at(aboveThird, n));
      put(z, n, solved);
      const result = v128.add<T>(at(x, n), solved);
      put(out, k, result);
      withOther = addProduct<T>(withOther, result, at(other, k));
      withItself = addProduct<T>(withItself, result, result);
    }
  }
  across = laneSum<T>(withOther);
  along = laneSum<T>(withItself);
}
