/** The dispatchers that go by what happened earlier, which the outstanding orders do not show. */
import { integers, leastBy } from "../../common/index.ts";
import { isDue, WAIT, type System } from "../../process/index.ts";
import type { Dispatcher } from "./dispatcher.ts";

/** A queue drops its served entries once they are this many, and at least half of it. */
const SERVED_BEFORE_COMPACTING = 4096;

/** Makes the oldest order. */
export function oldestFirst(): Dispatcher {
  const queue: number[] = [];
  let head = 0;
  return {
    ordered(index, units) {
      for (let unit = 0; unit < units; unit++) queue.push(index);
    },
    choose: () => queue[head],
    finished() {
      if (++head < SERVED_BEFORE_COMPACTING || 2 * head < queue.length) return;
      queue.splice(0, head);
      head = 0;
    },
  };
}

/**
 * Starts a run of the item with the oldest order. A run leaves its item no orders, so an item
 * joins the queue with its first order and leaves with its last.
 */
export function oldestRunFirst(itemCount: number): Dispatcher {
  const queue = oldestFirst();
  const orders = new Int32Array(itemCount);
  return {
    ordered(index, units) {
      if (orders[index] === 0 && units > 0) queue.ordered(index, 1);
      orders[index] += units;
    },
    finished: (index) => void (--orders[index] === 0 && queue.finished(index)),
    choose: queue.choose,
  };
}

/** Of the items that have their minimum run, takes the one with the oldest order. */
export function oldestDue({ items }: System): Dispatcher {
  // Each item's queue holds the numbers of its orders.
  const queues = items.map(oldestFirst);
  let customers = 0;
  return {
    ordered: (index, units) => queues[index].ordered(customers++, units),
    finished: (index) => queues[index].finished(index),
    choose(orders, current) {
      const due = integers(0, items.length - 1).filter((i) =>
        isDue(items[i], orders[i], i === current),
      );
      return leastBy(due, (i) => queues[i].choose(orders)) ?? WAIT;
    },
  };
}

const WORD_BITS = 32;

/** Takes the next item that has orders, after the one last made, in the table's order. */
export function inRotation(itemCount: number): Dispatcher {
  const orders = new Int32Array(itemCount);
  // One bit for each item that has orders, the first item of a word in its highest bit.
  const waiting = new Int32Array(Math.ceil(itemCount / WORD_BITS));
  const wordOf = (index: number): number => Math.floor(index / WORD_BITS);
  const toggle = (index: number): void => {
    waiting[wordOf(index)] ^= 1 << (WORD_BITS - 1 - (index % WORD_BITS));
  };
  let next = 0;
  return {
    ordered(index, units) {
      if (orders[index] === 0 && units > 0) toggle(index);
      orders[index] += units;
    },
    finished(index) {
      if (--orders[index] === 0) toggle(index);
      next = (index + 1) % itemCount;
    },
    choose() {
      let word = wordOf(next);
      let bits = waiting[word] & (-1 >>> (next % WORD_BITS));
      while (bits === 0) {
        word = (word + 1) % waiting.length;
        bits = waiting[word];
      }
      return word * WORD_BITS + Math.clz32(bits);
    },
  };
}
