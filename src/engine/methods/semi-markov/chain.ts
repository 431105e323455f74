/** One lattice of the semi-Markov method: the optimum on it, and the long run of any policy. */
import { dot, integers, type Effort } from "../../common/index.ts";
import { gainersOf, type Chooser, type SetupTable } from "../../policies/index.ts";
import { firstSetup, forEachCell, workPerStep, type System } from "../../process/index.ts";
import { accelerate, MEMORY } from "./acceleration.ts";
import { BARRED, decisionsOf, type AddFlow, type Decisions } from "./decisions.ts";
import { Space, type Vector } from "./space.ts";

/** A step goes this share of the shortest action, so that no chain is periodic. */
const DAMPING = 0.97;
/** Past this many states, fewer rounds are remembered, to save memory. */
const LARGE = 300_000;
/** Actions that differ by less than so many residuals are tied. */
const RESIDUALS_IN_A_TIE = 4;
const ROUNDING = 1e-13;

/** A term of a step streams through the kernel, at about this share of the cost of a visit to a state. */
const VISITS_PER_TERM = 0.25;

export function visitsPerStep(system: System, tops: readonly number[]): number {
  return VISITS_PER_TERM * workPerStep(system, tops);
}

export class Chain {
  readonly space: Space;
  readonly decisions: Decisions;
  /**
   * For each set-up: the optimum's relative values, and the share of time that follows a decision
   * in each state.
   */
  readonly values: Vector;
  readonly shares: Vector;
  /** The least long-run share of weighted stockouts lies within these (Odoni's bounds). */
  bounds: [number, number] = [0, 1];
  /** What is left of the balance equations, summed over the states. */
  imbalance = Infinity;
  private readonly system: System;
  /** For each set-up and action, the rate at which it is begun while the share of its state is 1. */
  private readonly rates: Vector;
  private readonly change: Vector;
  private readonly history: { count: number; spare: Vector; memory: number };
  private readonly step: number;
  private readonly spend: (steps: number) => void;

  constructor(
    system: System,
    tops: readonly number[],
    tail: number,
    effort: Effort,
    givenUp?: readonly number[],
  ) {
    this.system = system;
    const space = (this.space = new Space(system, tops, givenUp));
    const { setups, timeOf } = (this.decisions = decisionsOf(system, space, tail));
    const actions = integers(0, system.items.length);
    const memory = space.lattice.size > LARGE ? 3 : MEMORY;
    [this.values, this.shares, this.change] = [0, 1, 2].map(() => space.allocate(setups));
    this.rates = space.allocate(setups * actions.length);
    this.history = { count: setups, memory, spare: space.allocate(setups * (2 * memory + 4)) };
    this.step = DAMPING * Math.min(...actions.map((action) => timeOf(action, action)));
    const work = visitsPerStep(system, tops);
    this.spend = (steps) => effort.spend(steps * work);
    space.view(space.part(this.shares, system.machine ? firstSetup(system) : 0))[0] = 1;
  }

  /** Value iteration, with each action's step in proportion to its rate (Schweitzer's transformation). */
  optimize(tolerance: number, shareOfStockouts: number): void {
    const { space, decisions, values, change } = this;
    const { setups, timeOf } = decisions;
    accelerate(space, values, this.history, (steps) => {
      this.spend(steps);
      for (let step = 0; step < steps; step++) {
        for (let k = 0; k < setups; k++) {
          space.keepRising(space.part(values, k));
          space.view(space.part(change, k)).fill(BARRED);
        }
        decisions.lookAhead(values, (k, action, worth) =>
          space.kernel.keepLeast(
            space.part(change, k),
            worth,
            space.part(values, k),
            1 / timeOf(k, action),
            space.bytes,
          ),
        );
        space.add(values, change, this.step, setups);
      }
      const origin = space.view(values)[0];
      let [low, high] = [Infinity, -Infinity];
      for (let k = 0; k < setups; k++) {
        const [own, changes] = [values, change].map((vector) => space.view(space.part(vector, k)));
        for (let n = 0; n < own.length; n++) {
          own[n] -= origin;
          if (changes[n] < low) low = changes[n];
          if (changes[n] > high) high = changes[n];
        }
      }
      this.bounds = [low, high];
      return high - low <= Math.max(ROUNDING, Math.min(tolerance, shareOfStockouts * high));
    });
  }

  /** Visits each action with how much worse it is than the best, in weighted stockouts: 0 in a tie. */
  forEachExcess(
    visit: (setup: number, action: number, excess: (n: number) => number) => void,
  ): void {
    const { space, decisions, values, change, bounds } = this;
    const gain = (bounds[0] + bounds[1]) / 2;
    const tie = RESIDUALS_IN_A_TIE * (bounds[1] - bounds[0]) * this.step + ROUNDING;
    for (let k = 0; k < decisions.setups; k++) space.view(space.part(change, k)).fill(BARRED);
    for (const isFinal of [false, true])
      decisions.lookAhead(values, (k, action, vector) => {
        const [worth, least] = [space.view(vector), space.view(space.part(change, k))];
        const allowance = gain * decisions.timeOf(k, action);
        if (!isFinal)
          for (let n = 0; n < least.length; n++)
            least[n] = Math.min(least[n], worth[n] - allowance);
        else
          visit(k, action, (n) => {
            const excess = worth[n] - allowance - least[n];
            return excess > BARRED / 2 ? Infinity : excess > tie ? excess : 0;
          });
      });
  }

  /** The optimum's choices. In a tie the machine stays on its item, and it waits only if that is better. */
  table(): SetupTable {
    const { lattice } = this.space;
    const { items, machine } = this.system;
    const bySetup = integers(1, this.decisions.setups).map(() => new Int32Array(lattice.size));
    this.forEachExcess((k, action, excess) => {
      if (action < items.length)
        for (let n = 0; n < lattice.size; n++) if (excess(n) === 0) bySetup[k][n] |= 1 << action;
    });
    const gainers = gainersOf(this.system);
    return {
      lattice,
      bySetup: bySetup.map((choices, k) =>
        choices.map((choice) => (machine && choice & (1 << k)) || choice & gainers || choice),
      ),
    };
  }

  /** Takes this policy. On the ideal machine a tie splits the time, and on any other it is a draw. */
  follow(choose: Chooser): void {
    const { space, decisions, system } = this;
    const wait = system.items.length;
    const chances = new Float64Array(wait);
    for (let k = 0; k < decisions.setups; k++) {
      const rates = integers(0, wait).map((action) => space.view(this.ratesOf(k, action)).fill(0));
      const times = rates.map((_, action) => decisions.timeOf(k, action));
      forEachCell(space.lattice, (n, orders) => {
        choose(orders, chances, system.machine ? k : undefined);
        const time = dot(chances, times);
        if (time === 0) rates[wait][n] = 1 / times[wait];
        else
          for (let i = 0; i < wait; i++)
            rates[i][n] = chances[i] / (system.machine ? time : times[i]);
      });
    }
  }

  /** Solves the balance equations of the policy that is followed, unless `mostSteps` are too few. */
  balance(tolerance: number, mostSteps = Infinity): void {
    const { space, decisions, shares, change } = this;
    const { setups } = decisions;
    let taken = 0;
    accelerate(space, shares, this.history, (steps) => {
      this.spend(steps);
      for (let step = 0; step < steps; step++) {
        space.clear(change, setups);
        decisions.addInflow(change, this.addFlow);
        for (let k = 0; k < setups; k++)
          for (let action = 0; action <= this.system.items.length; action++)
            this.addFlow(space.part(change, k), k, action, -1);
        space.add(shares, change, this.step, setups);
      }
      const changes = space.view(change, setups);
      this.imbalance = 0;
      for (let n = 0; n < changes.length; n++) this.imbalance += Math.abs(changes[n]);
      return this.imbalance <= tolerance || (taken += steps) >= mostSteps;
    });
  }

  /** The share of all time at each count of orders. At the edges it also stands for what lies past them. */
  occupancy(): Float64Array {
    this.decisions.setOccupancy(this.change, this.addFlow);
    return this.space.view(this.change).slice();
  }

  /** In each state, the rate at which an action is begun. It is valid until the next call. */
  flowOf(setup: number, action: number): Float64Array {
    this.space.clear(this.change);
    this.addFlow(this.change, setup, action);
    return this.space.view(this.change);
  }

  /** Starts from what was found on a smaller lattice. The values go on in straight lines. */
  startFrom(smaller: Chain): void {
    const [from, to] = [smaller.space, this.space];
    const { tops, strides } = from.lattice;
    for (let k = 0; k < this.decisions.setups; k++) {
      const [values, shares] = [this.values, this.shares].map((vector) =>
        to.view(to.part(vector, k)),
      );
      const [oldValues, oldShares] = [smaller.values, smaller.shares].map((vector) =>
        from.view(from.part(vector, k)),
      );
      forEachCell(to.lattice, (n, orders) => {
        let [source, past] = [0, -1];
        for (let i = 0; i < tops.length; i++) {
          source += orders[i] * strides[i];
          if (orders[i] > tops[i]) past = i;
        }
        const back = to.lattice.strides[past];
        values[n] = past < 0 ? oldValues[source] : 2 * values[n - back] - values[n - 2 * back];
        shares[n] = past < 0 ? oldShares[source] : 0;
      });
    }
  }

  private ratesOf(setup: number, action: number): Vector {
    return this.space.part(this.rates, setup * (this.system.items.length + 1) + action);
  }

  private readonly addFlow: AddFlow = (to, setup, action, factor = 1) => {
    const { space } = this;
    space.kernel.addProducts(
      to,
      space.part(this.shares, setup),
      this.ratesOf(setup, action),
      factor,
      space.bytes,
    );
  };
}
