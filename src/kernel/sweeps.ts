/**
 * The two triangular solves, where most of the time goes. They work on several states at once, and
 * each is compiled for every kind of equations, so that its loop has nothing to decide.
 */
import { ANCHOR_SHARE, faceOf, footOf, linksEnd, rateOf } from "./equations";
import { transposed, underFootOf } from "./equations";
import { ascendingBlocks, ascendingBytes, descendingBlocks, descendingBytes } from "./factors";
import { ascent, demandRate, descent, Field, field, firstCell, hasThird, lengthOf } from "./memory";
import { LINK_BYTES, links, offsetDown, offsetThirdDown, offsetThirdUp, offsetUp } from "./memory";
import { placeCount, RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, laneSum, put, splat, weighted } from "./simd";

/** The last result's product with the other vector and with itself, summed while it is at hand. */
export let across: f64 = 0;
export let along: f64 = 0;

/** out = (I − U)⁻¹·P⁻¹A·(I − L)⁻¹·y, by Eisenstat's trick: two sweeps and no matrix product. */
export function multiply<T>(y: usize, out: usize, other: usize): void {
  const total = ascend<T>(y);
  if (transposed) addToRow<T>(firstCell(runs), ANCHOR_SHARE * total);
  for (let link = links; link < linksEnd; link += LINK_BYTES) {
    const flow = rateOf(link) * <f64>load<T>(ascent + sizeof<T>() * faceOf(link));
    addToRow<T>(footOf(link), -flow);
    addToRow<T>(underFootOf(link), flow);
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
  if (transposed && hasThird) return inline.always(ascendRuns<T>(y, true, true));
  if (transposed) return inline.always(ascendRuns<T>(y, true, false));
  if (hasThird) return inline.always(ascendRuns<T>(y, false, true));
  return inline.always(ascendRuns<T>(y, false, false));
}

function ascendRuns<T>(y: usize, isTransposed: bool, three: bool): f64 {
  const size = sizeof<T>();
  const toDescent = descent - ascent;
  const gain = splat<T>(ANCHOR_SHARE * <f64>load<T>(y));
  const demand1 = splat<T>(demandRate(0));
  const demand2 = splat<T>(demandRate(1));
  const demand3 = splat<T>(demandRate(2));
  let block = ascendingBlocks;
  let total = splat<T>(0);
  for (let run = runs, last = runsEnd; run < last; run += RUN_BYTES) {
    const down = size * offsetDown(run);
    const thirdDown = size * offsetThirdDown(run);
    let x = ascent + size * firstCell(run);
    const end = x + size * lengthOf(run);
    do {
      const given = at(y, 0);
      const below = x + down;
      let solved: v128;
      if (isTransposed) {
        let inflow = weighted<T>(demand1, at(below, 0), demand2, at(below, size));
        if (three) inflow = addProduct<T>(inflow, demand3, at(x, thirdDown));
        solved = addProduct<T>(given, at(block, 16), inflow);
        total = v128.add<T>(total, solved);
      } else {
        const own = three ? addProduct<T>(given, at(block, 64), at(x, thirdDown)) : given;
        const made = weighted<T>(at(block, 32), at(below, 0), at(block, 48), at(below, size));
        solved = v128.add<T>(own, made);
      }
      put(x, 0, solved);
      const rest = addProduct<T>(given, at(block, 0), solved);
      put(x, toDescent, isTransposed ? rest : addProduct<T>(rest, at(block, 16), gain));
      block += ascendingBytes(isTransposed, three);
      y += 16;
      x += 16;
    } while (x < end);
  }
  return laneSum<T>(total);
}

/** Overwrites `descent` with (I − U)⁻¹·descent, and sets out = ascent + descent. */
export function descend<T>(out: usize, other: usize): void {
  if (transposed && hasThird) inline.always(descendRuns<T>(out, other, true, true));
  else if (transposed) inline.always(descendRuns<T>(out, other, true, false));
  else if (hasThird) inline.always(descendRuns<T>(out, other, false, true));
  else inline.always(descendRuns<T>(out, other, false, false));
}

/** Goes backward within a run too, so that memory is read in one direction. */
function descendRuns<T>(out: usize, other: usize, isTransposed: bool, three: bool): void {
  const size = sizeof<T>();
  const toAscent = ascent - descent;
  const toOther = other - out;
  const demand1 = splat<T>(demandRate(0));
  const demand2 = splat<T>(demandRate(1));
  const demand3 = splat<T>(demandRate(2));
  let block = descendingBlocks + ((size * placeCount) / 16) * descendingBytes(isTransposed, three);
  let withOther = splat<T>(0);
  let withItself = splat<T>(0);
  out += size * placeCount;
  for (let run = runsEnd - RUN_BYTES, last = runs; run >= last; run -= RUN_BYTES) {
    const up = size * offsetUp(run);
    const thirdUp = size * offsetThirdUp(run);
    const start = descent + size * firstCell(run);
    let z = start + size * lengthOf(run);
    do {
      block -= descendingBytes(isTransposed, three);
      out -= 16;
      z -= 16;
      const above = z + up;
      let solved = at(z, 0);
      if (isTransposed) {
        if (three) solved = addProduct<T>(solved, at(block, 32), at(z, thirdUp));
        const made = weighted<T>(at(block, 0), at(above, size), at(block, 16), at(above, 0));
        solved = v128.add<T>(solved, made);
      } else {
        let demanded = weighted<T>(demand1, at(above, size), demand2, at(above, 0));
        if (three) demanded = addProduct<T>(demanded, demand3, at(z, thirdUp));
        solved = addProduct<T>(solved, at(block, 0), demanded);
      }
      put(z, 0, solved);
      const result = v128.add<T>(at(z, toAscent), solved);
      put(out, 0, result);
      withOther = addProduct<T>(withOther, result, at(out, toOther));
      withItself = addProduct<T>(withItself, result, result);
    } while (z > start);
  }
  across = laneSum<T>(withOther);
  along = laneSum<T>(withItself);
}
