import { paintOver } from "../model/chooser.ts";
import { isPlain, POLICIES, type Policy } from "../model/policies.ts";
import type { System } from "../model/system.ts";
import { tableChooser, type PolicyTable } from "../solver/decisions.ts";
import { uniformStream } from "./events.ts";

/** Decides which class a simulated machine works on. */
export interface Dispatcher {
  /** Hears of each new order, and of each unit finished. */
  ordered?(index: number): void;
  finished(): void;
  /** Asking changes nothing, so a run is the same whether or not it is watched. */
  choose(orders: Int32Array): number;
}

/** The optimum has no rule of its own, so it needs its solved `table`. */
export function dispatcherFor(
  system: System,
  policy: Policy,
  seed: number,
  table?: PolicyTable,
): Dispatcher {
  if (isPlain(policy, "fcfs")) return oldestFirst();
  const rule = POLICIES[policy.name].chooser?.(system, policy) ?? tableChooser(table!);
  const chooser = paintOver(rule, policy.painted);
  const shares = new Float64Array(system.items.length);
  // Ties draw on a stream of their own, so that they leave the demands as they are.
  const random = uniformStream(seed, "ties");
  let draw = random();
  return {
    finished: () => void (draw = random()),
    choose(orders) {
      chooser(orders, shares);
      let choice = 0;
      while (shares[choice] === 0) choice++;
      if (shares[choice] === 1) return choice;
      let left = draw - shares[choice];
      for (let i = choice + 1; i < shares.length && left >= 0; i++) {
        if (shares[i] > 0) choice = i;
        left -= shares[i];
      }
      return choice;
    },
  };
}

function oldestFirst(): Dispatcher {
  const queue: number[] = [];
  let head = 0;
  return {
    ordered: (index) => queue.push(index),
    choose: () => queue[head],
    finished() {
      if (++head < 4096) return;
      queue.splice(0, head);
      head = 0;
    },
  };
}
