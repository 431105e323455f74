/** The two triangular solves, where nearly all the time goes. They work on four states at once. */
import { linksEnd } from "./equations";
import { ascent, descent, Field, field, firstCell, itemCount, lengthOf } from "./memory";
import { LINK_BYTES, links, offsetDown, offsetUp, Packed, packed, placeOf } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addQuadProduct, put, quadAt } from "./simd";

/** out = (I − U)⁻¹·P⁻¹A·(I − L)⁻¹·y, by Eisenstat's trick: two sweeps and no matrix product. */
export function multiply(y: usize, out: usize): void {
  ascend(y);
  const inverse = field(Field.InversePivot);
  for (let link = links; link < linksEnd; link += LINK_BYTES) {
    const row = <usize>load<i32>(link);
    const coefficient = <f32>(load<f64>(link, 8) * load<f64>(inverse + 8 * row));
    const term = coefficient * load<f32>(ascent + 4 * <usize>load<i32>(link, 4));
    store<f32>(descent + 4 * row, load<f32>(descent + 4 * row) + term);
  }
  descend(out);
}

/**
 * Sets `ascent` to x = (I − L)⁻¹·y, and `descent` to what the sweep back starts from. The first
 * unknown stands for the change in the gain too, so that one solve finds both.
 */
export function ascend(y: usize): void {
  const x = ascent;
  const z = descent;
  const hasThird = itemCount == 3;
  const gain = f32x4.splat(load<f32>(y));
  const remainder = packed(Packed.Remainder);
  const duration = packed(Packed.Duration);
  const first = packed(Packed.Lower);
  const second = packed(Packed.Lower + 1);
  const third = packed(Packed.Lower + 2);
  for (let run = runs, last = runsEnd; run < last; run += RUN_BYTES) {
    const belowFirst = x + 4 * offsetDown(run, 0);
    const belowSecond = x + 4 * offsetDown(run, 1);
    const belowThird = x + 4 * offsetDown(run, 2);
    let k = 4 * placeOf(run);
    for (let n = 4 * firstCell(run), end = n + 4 * lengthOf(run); n < end; n += 16, k += 16) {
      const given = quadAt(y, k);
      let solved = addQuadProduct(given, quadAt(first, k), quadAt(belowFirst, n));
      solved = addQuadProduct(solved, quadAt(second, k), quadAt(belowSecond, n));
      if (hasThird) solved = addQuadProduct(solved, quadAt(third, k), quadAt(belowThird, n));
      put(x, n, solved);
      const rest = addQuadProduct(given, quadAt(duration, k), gain);
      put(z, n, addQuadProduct(rest, quadAt(remainder, k), solved));
    }
  }
}

/** Overwrites `descent` with (I − U)⁻¹·descent, and sets out = ascent + descent. */
export function descend(out: usize): void {
  const x = ascent;
  const z = descent;
  const hasThird = itemCount == 3;
  const first = packed(Packed.Upper);
  const second = packed(Packed.Upper + 1);
  const third = packed(Packed.Upper + 2);
  for (let run = runsEnd - RUN_BYTES, last = runs; run >= last; run -= RUN_BYTES) {
    const aboveFirst = z + 4 * offsetUp(run, 0);
    const aboveSecond = z + 4 * offsetUp(run, 1);
    const aboveThird = z + 4 * offsetUp(run, 2);
    let k = 4 * placeOf(run);
    for (let n = 4 * firstCell(run), end = n + 4 * lengthOf(run); n < end; n += 16, k += 16) {
      let solved = addQuadProduct(quadAt(z, n), quadAt(first, k), quadAt(aboveFirst, n));
      solved = addQuadProduct(solved, quadAt(second, k), quadAt(aboveSecond, n));
      if (hasThird) solved = addQuadProduct(solved, quadAt(third, k), quadAt(aboveThird, n));
      put(z, n, solved);
      put(out, k, f32x4.add(quadAt(x, n), solved));
    }
  }
}
