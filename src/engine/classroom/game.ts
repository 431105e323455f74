/** Plays a round with given choices. */
import { integers, ScenarioError } from "../common/index.ts";
import { nextState, serve, type ShopEvent } from "../process/index.ts";
import { systemOf } from "../scenario/index.ts";
import { stepsOf, type Round } from "./demands.ts";

/** A demand that is met from the shelf, one that has to wait, or a finished unit. */
export interface RoundEvent {
  kind: "met" | "backordered" | "made";
  item: number;
}

/** The stretch from one event to the next. */
export interface Turn {
  /** As the turn begins. */
  orders: number[];
  /** The item of the oldest order, and the one on the machine. Absent while nothing is on order. */
  oldest?: number;
  making?: number;
  /** Whether two or more items had orders, so that the player chose. */
  isChoice: boolean;
  event: RoundEvent;
}

export interface Game {
  turns: Turn[];
  /** After the last turn. */
  orders: number[];
  /** False if the game waits for a choice. */
  finished: boolean;
}

/** Picks an item that has an order, or nothing to stop the game there. */
export type Player = (orders: readonly number[], oldest: number) => number | undefined;

export function playRound(round: Round, player: Player): Game {
  const system = systemOf(round.scenario);
  const { items } = system;
  const steps = stepsOf(round);
  let orders = round.start;
  const queue = interleaved(round.start);
  const turns: Turn[] = [];
  for (let next = 0; next < steps.length;) {
    const oldest = queue.at(0);
    const isChoice = orders.filter((count) => count > 0).length > 1;
    const making = isChoice ? player(orders, oldest!) : oldest;
    if (isChoice && making === undefined) return { turns, orders, finished: false };

    const rate = making === undefined ? 0 : items[making].serviceRate;
    let step = steps[next++];
    // The last step is a demand, so this ends.
    while ("rateNeeded" in step && step.rateNeeded >= rate) step = steps[next++];
    const item = "demandFor" in step ? step.demandFor : making!;
    const event: ShopEvent = "demandFor" in step ? { kind: "demand", item } : { kind: "finish" };
    const { met } = serve(items[item], orders[item]);
    const kind = event.kind === "finish" ? "made" : met ? "met" : "backordered";
    turns.push({ orders, oldest, making, isChoice, event: { kind, item } });
    // The player chooses afresh at the start of each turn.
    orders = [
      ...nextState(system, { orders, item, phase: "making" }, event, { choose: () => item }).orders,
    ];
    if (kind === "made") queue.splice(queue.indexOf(item), 1);
    else queue.push(item);
  }
  return { turns, orders, finished: true };
}

/** The opening orders from oldest to newest, with each item's spread evenly among the others. */
function interleaved(start: readonly number[]): number[] {
  return start
    .flatMap((count, item) => integers(1, count).map((k) => ({ item, age: (k - 0.5) / count })))
    .sort((a, b) => a.age - b.age)
    .map(({ item }) => item);
}

/**
 * Plays as far as the moves go. Each is one digit, the number of the item that was chosen.
 * Throws a ScenarioError if they could not have been made in this round.
 */
export function replay(round: Round, moves: string): Game {
  let used = 0;
  const game = playRound(round, (orders) => {
    if (used === moves.length) return undefined;
    const item = Number(moves[used++]) - 1;
    if (orders[item] > 0) return item;
    throw new ScenarioError("moves", `Move ${used} makes an item that has no order.`);
  });
  if (used < moves.length)
    throw new ScenarioError("moves", `The round ends after ${used} of the ${moves.length} moves.`);
  return game;
}

/** The reverse of `replay`. */
export function movesOf({ turns }: Game): string {
  return turns.flatMap(({ isChoice, making }) => (isChoice ? making! + 1 : [])).join("");
}

export function countEvents(turns: readonly Turn[], kind: RoundEvent["kind"]): number {
  return turns.filter(({ event }) => event.kind === kind).length;
}

export const oldestFirst: Player = (_, oldest) => oldest;
