/**
 * What a demand, a unit and a set-up do to the state. The kernel and the simulators restate this
 * for speed, and test/engine/process/dynamics.test.ts holds each of them to it.
 */
import { clamp } from "../common/index.ts";
import { switchingOf, type Item, type System } from "./system.ts";

/** What a machine is doing. An idle one stays set up for the item that it made last. */
export type Phase = "idle" | "setting-up" | "making";

export interface ShopState {
  /** For each item, the units that it is short of its base stock. */
  orders: readonly number[];
  item: number;
  phase: Phase;
}

/** A customer for an item, or the end of the unit or set-up that is under way. */
export type ShopEvent = { kind: "demand"; item: number; size?: number } | { kind: "finish" };

/** What a policy answers if it would have the machine stand idle. */
export const WAIT = -1;

export interface Controller {
  /** An item that has orders, or WAIT. `current` is the item that the machine is set up for. */
  choose(orders: readonly number[], current: number): number;
  /** Whether it is asked after every unit even on a machine that works in runs, as the optimum is. */
  endsRuns?: boolean;
}

/** A customer takes what the shelf has. The rest is backordered or lost, and what is lost places no order. */
export function serve(
  { baseStock, isLost }: Item,
  orders: number,
  size = 1,
): { orders: number; met: number } {
  const met = clamp(baseStock - orders, 0, size);
  return { orders: orders + (isLost ? met : size), met };
}

/** Whether a rule may turn to an item. The one that the machine is set up for needs only one order. */
export function isDue({ minRun }: Item, orders: number, isCurrent: boolean): boolean {
  return orders >= (isCurrent ? 1 : minRun);
}

export function nextState(
  system: System,
  state: ShopState,
  event: ShopEvent,
  { choose, endsRuns }: Controller,
): ShopState {
  const { item, phase } = state;
  const switching = switchingOf(system);
  const decide = (orders: readonly number[]): ShopState => {
    const next = orders.some((count) => count > 0) ? choose(orders, item) : WAIT;
    if (next === WAIT) return { orders, item, phase: "idle" };
    const needsSetup = next !== item && (system.machine?.setupTimes[next] ?? 0) > 0;
    return { orders, item: next, phase: needsSetup ? "setting-up" : "making" };
  };

  if (event.kind === "demand") {
    const served = serve(system.items[event.item], state.orders[event.item], event.size);
    const orders = state.orders.with(event.item, served.orders);
    return phase === "idle" || switching === "any-time" ? decide(orders) : { ...state, orders };
  }
  if (phase === "setting-up") return { ...state, phase: "making" };
  const orders = state.orders.with(item, state.orders[item] - 1);
  const staysOn = switching === "after-run" && !endsRuns && orders[item] > 0;
  return staysOn ? { ...state, orders } : decide(orders);
}
