/** The optimality equations. The unknowns are the relative values h, and the right side is the cost. */
import { cellCount, demandRate, Field, field, firstCell, hasThird, lengthOf } from "./memory";
import { offsetDown, offsetThirdDown, offsetThirdUp, offsetUp, serviceRate } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, put, weighted } from "./simd";

/** Added to a choice that is not there. It is finite, so that zero times it is zero. */
const BARRED: f64 = 1e300;

/** Allows the making of any item that has an order, and rest nowhere. */
export function allowServices(): void {
  const inside = field(Field.Inside);
  const barrier = field(Field.Barrier);
  const restBarrier = field(Field.RestBarrier);
  const barred = f64x2.splat(BARRED);
  for (let n: usize = 0, end = cellCount * 8; n < end; n += 16) {
    put(barrier, n, f64x2.sub(barred, f64x2.mul(barred, at(inside, n))));
    put(restBarrier, n, barred);
  }
}

/** Gauss–Seidel value iteration at a fixed average cost, alternately down and up the lattice. */
export function sweepValues(gain: f64, roundTrips: i32): void {
  for (let sweep = 0; sweep < 2 * roundTrips; sweep++) {
    if (hasThird) inline.always(sweepRuns(gain, sweep % 2 == 0, true));
    else inline.always(sweepRuns(gain, sweep % 2 == 0, false));
  }
}

/** How fast h changes while an item is made, μᵢ·(h(n − eᵢ) − h(n)), if it has an order. */
function driftOf(rate: v128, here: v128, below: usize, toBarrier: usize): v128 {
  return addProduct<f64>(at(below, toBarrier), rate, f64x2.sub(at(below, 0), here));
}

function sweepRuns(gain: f64, downward: bool, three: bool): void {
  const h = field(Field.Unknowns);
  const toCost = field(Field.RightSide) - h;
  const toDuration = field(Field.Duration) - h;
  const toDemand = field(Field.Demand) - h;
  const toInside = field(Field.Inside) - h;
  const toBarrier = field(Field.Barrier) - h;
  const toRestBarrier = field(Field.RestBarrier) - h;
  const demand1 = f64x2.splat(demandRate(0));
  const demand2 = f64x2.splat(demandRate(1));
  const demand3 = f64x2.splat(demandRate(2));
  const service1 = f64x2.splat(serviceRate(0));
  const service2 = f64x2.splat(serviceRate(1));
  const service3 = f64x2.splat(serviceRate(2));
  const savings = f64x2.splat(-gain);
  for (let passed: usize = 0; passed < runsEnd - runs; passed += RUN_BYTES) {
    const run = downward ? runsEnd - RUN_BYTES - passed : runs + passed;
    const up = 8 * offsetUp(run);
    const down = 8 * offsetDown(run);
    const thirdUp = 8 * offsetThirdUp(run);
    const thirdDown = 8 * offsetThirdDown(run);
    for (let n = h + 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const here = at(n, 0);
      let above = weighted<f64>(demand1, at(n + up, 8), demand2, at(n, up));
      let best = f64x2.pmin(
        inline.always(driftOf(service1, here, n + down, toBarrier)),
        inline.always(driftOf(service2, here, n + down + 8, toBarrier)),
      );
      if (three) {
        above = addProduct<f64>(above, demand3, at(n, thirdUp));
        best = f64x2.pmin(best, inline.always(driftOf(service3, here, n + thirdDown, toBarrier)));
      }
      const cost = addProduct<f64>(at(n, toCost), at(n, toDuration), savings);
      const waiting = f64x2.add(cost, f64x2.sub(above, f64x2.mul(at(n, toDemand), here)));
      const change = f64x2.add(waiting, f64x2.pmin(best, at(n, toRestBarrier)));
      put(n, 0, addProduct<f64>(here, change, at(n, toInside)));
    }
  }
}

/** Sets the equations to those of the policy that takes the best step. The first item wins a tie. */
export function chooseGreedily(): void {
  const h = field(Field.Unknowns);
  const toInside = field(Field.Inside) - h;
  const toBarrier = field(Field.Barrier) - h;
  const toRestBarrier = field(Field.RestBarrier) - h;
  const toChosen = field(Field.Down) - h;
  const nextItem = field(Field.Down + 1) - field(Field.Down);
  const service1 = f64x2.splat(serviceRate(0));
  const service2 = f64x2.splat(serviceRate(1));
  const service3 = f64x2.splat(serviceRate(2));
  const three = hasThird;
  for (let run = runs; run < runsEnd; run += RUN_BYTES) {
    const down = 8 * offsetDown(run);
    const thirdDown = 8 * offsetThirdDown(run);
    for (let n = h + 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
      const here = at(n, 0);
      const first = inline.always(driftOf(service1, here, n + down, toBarrier));
      const second = inline.always(driftOf(service2, here, n + down + 8, toBarrier));
      const rest = at(n, toRestBarrier);
      const best = f64x2.pmin(rest, first);
      const secondLeads = f64x2.lt(second, best);
      const chosen = n + toChosen;
      let open = f64x2.gt(at(n, toInside), f64x2.splat(0));
      if (three) {
        const third = inline.always(driftOf(service3, here, n + thirdDown, toBarrier));
        const thirdWins = f64x2.lt(third, f64x2.pmin(best, second));
        put(chosen, 2 * nextItem, v128.and(service3, v128.and(open, thirdWins)));
        open = v128.andnot(open, thirdWins);
      }
      const firstWins = v128.andnot(f64x2.lt(first, rest), secondLeads);
      put(chosen, 0, v128.and(service1, v128.and(open, firstWins)));
      put(chosen, nextItem, v128.and(service2, v128.and(open, secondLeads)));
    }
  }
}
