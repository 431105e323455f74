/**
 * What a demand, a unit and a set-up do to the state. The kernel and the simulators restate this
 * for speed, and test/engine/process/dynamics.test.ts holds each of them to it.
 */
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
export type ShopEvent = { kind: "demand"; item: number } | { kind: "finish" };

/** A policy's choice among the items that have orders. */
export type Choose = (orders: readonly number[]) => number;

/** A demand is met if the shelf has a unit. Either way it places an order. */
export function serve({ baseStock }: Item, orders: number): { orders: number; met: boolean } {
  return { orders: orders + 1, met: orders < baseStock };
}

export function nextState(
  system: System,
  state: ShopState,
  event: ShopEvent,
  choose: Choose,
): ShopState {
  const { item, phase } = state;
  const switching = switchingOf(system);
  const turnTo = (next: number, orders: readonly number[]): ShopState => {
    const needsSetup = next !== item && (system.machine?.setupTimes[next] ?? 0) > 0;
    return { orders, item: next, phase: needsSetup ? "setting-up" : "making" };
  };

  if (event.kind === "demand") {
    const served = serve(system.items[event.item], state.orders[event.item]);
    const orders = state.orders.with(event.item, served.orders);
    const isFree = phase === "idle" || switching === "any-time";
    return isFree ? turnTo(choose(orders), orders) : { ...state, orders };
  }
  if (phase === "setting-up") return { ...state, phase: "making" };
  const orders = state.orders.with(item, state.orders[item] - 1);
  if (orders.every((count) => count === 0)) return { orders, item, phase: "idle" };
  return turnTo(switching === "after-run" && orders[item] > 0 ? item : choose(orders), orders);
}
