/** The optimality equations. The unknowns are the relative values h, and the right side is the cost. */
import { Field, field, firstCell, itemCount, lengthOf, offsetDown, offsetUp } from "./memory";
import { RUN_BYTES, runs, runsEnd } from "./memory";
import { addProduct, at, put } from "./simd";

/** Gauss–Seidel value iteration at a fixed average cost, alternately down and up the lattice. */
export function sweepValues(gain: f64, roundTrips: i32): void {
  for (let trip = 0; trip < roundTrips; trip++) {
    for (let run = runsEnd - RUN_BYTES; run >= runs; run -= RUN_BYTES) updateRun(run, gain);
    for (let run = runs; run < runsEnd; run += RUN_BYTES) updateRun(run, gain);
  }
}

/** Sets the equations to those of the policy that takes the best step. The first item wins a tie. */
export function chooseGreedily(): void {
  for (let run = runs; run < runsEnd; run += RUN_BYTES) chooseInRun(run);
}

/** How fast h changes while an item is made, μᵢ·(h(n − eᵢ) − h(n)), or Infinity if it has no order. */
function driftOf(serviceRate: v128, below: v128, here: v128): v128 {
  const drift = f64x2.mul(serviceRate, f64x2.sub(below, here));
  return v128.bitselect(drift, f64x2.splat(Infinity), f64x2.gt(serviceRate, f64x2.splat(0)));
}

function updateRun(run: usize, gain: f64): void {
  const h = field(Field.Unknowns);
  const cost = field(Field.RightSide);
  const duration = field(Field.Duration);
  const idlePenalty = field(Field.IdlePenalty);
  const demand = field(Field.Up);
  const service = field(Field.ServiceRate);
  const nextItem = field(Field.Up + 1) - demand;
  const hasThird = itemCount == 3;
  const aboveFirst = h + 8 * offsetUp(run, 0);
  const aboveSecond = h + 8 * offsetUp(run, 1);
  const aboveThird = h + 8 * offsetUp(run, 2);
  const belowFirst = h + 8 * offsetDown(run, 0);
  const belowSecond = h + 8 * offsetDown(run, 1);
  const belowThird = h + 8 * offsetDown(run, 2);
  const savings = f64x2.splat(-gain);
  for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
    const here = at(h, n);
    const second = n + nextItem;
    let change = addProduct<f64>(at(cost, n), at(duration, n), savings);
    change = addProduct<f64>(change, at(demand, n), f64x2.sub(at(aboveFirst, n), here));
    change = addProduct<f64>(change, at(demand, second), f64x2.sub(at(aboveSecond, n), here));
    let best = at(idlePenalty, n);
    best = f64x2.pmin(best, driftOf(at(service, n), at(belowFirst, n), here));
    best = f64x2.pmin(best, driftOf(at(service, second), at(belowSecond, n), here));
    if (hasThird) {
      const third = second + nextItem;
      change = addProduct<f64>(change, at(demand, third), f64x2.sub(at(aboveThird, n), here));
      best = f64x2.pmin(best, driftOf(at(service, third), at(belowThird, n), here));
    }
    put(h, n, f64x2.add(here, f64x2.add(change, best)));
  }
}

function chooseInRun(run: usize): void {
  const h = field(Field.Unknowns);
  const diagonal = field(Field.Diagonal);
  const idlePenalty = field(Field.IdlePenalty);
  const demand = field(Field.Up);
  const service = field(Field.ServiceRate);
  const chosen = field(Field.Down);
  const nextItem = field(Field.Up + 1) - demand;
  const belowFirst = h + 8 * offsetDown(run, 0);
  const belowSecond = h + 8 * offsetDown(run, 1);
  const belowThird = h + 8 * offsetDown(run, 2);
  for (let n = 8 * firstCell(run), end = n + 8 * lengthOf(run); n < end; n += 16) {
    const here = at(h, n);
    const second = n + nextItem;
    const third = second + nextItem;
    const firstDrift = driftOf(at(service, n), at(belowFirst, n), here);
    const secondDrift = driftOf(at(service, second), at(belowSecond, n), here);
    const thirdDrift = driftOf(at(service, third), at(belowThird, n), here);
    let best = at(idlePenalty, n);
    const firstLeads = f64x2.lt(firstDrift, best);
    best = f64x2.pmin(best, firstDrift);
    const secondLeads = f64x2.lt(secondDrift, best);
    const thirdWins = f64x2.lt(thirdDrift, f64x2.pmin(best, secondDrift));
    const firstRate = v128.andnot(
      v128.and(at(service, n), firstLeads),
      v128.or(secondLeads, thirdWins),
    );
    const secondRate = v128.andnot(v128.and(at(service, second), secondLeads), thirdWins);
    const thirdRate = v128.and(at(service, third), thirdWins);
    put(chosen, n, firstRate);
    put(chosen, second, secondRate);
    put(chosen, third, thirdRate);
    const demands = f64x2.add(f64x2.add(at(demand, n), at(demand, second)), at(demand, third));
    put(diagonal, n, f64x2.add(demands, v128.or(v128.or(firstRate, secondRate), thirdRate)));
  }
}
