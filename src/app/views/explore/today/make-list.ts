/** The order in which a rule would make the items today, and the words that go with it. */
import type { NextItem, WhatToMake } from "../../../../engine/comparison/index.ts";
import type { Policy, Scenario } from "../../../../engine/model/index.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import { counted, namesOf, significant } from "../../../words/describe.ts";
import type { Task } from "../../../workers/channel.ts";
import { forPerformance } from "../../../workers/tasks.ts";
import type { NetStocks } from "./read-stocks.ts";

export interface TodayRequest {
  scenario: Scenario;
  policy: Policy;
  stocks: NetStocks;
}

export const todayTask: Task<TodayRequest, WhatToMake> = async (
  { scenario, policy, stocks },
  { ask },
) =>
  ask("whatToMake", {
    scenario: forPerformance(scenario, policy),
    netStocks: stocksOf(scenario).map((baseStock, i) => stocks[i] ?? baseStock),
  });

export interface Line extends NextItem {
  baseStock: number;
  /** Such as “3”, or “3=” in a tie. */
  rank: string;
  reason: string;
}

export interface MakeList {
  /** The items with something to make, in order. */
  lines: Line[];
  /** What the list rests on, and what it leaves out. */
  notes: string[];
}

export const TIME_NOTE = "Times are averages, in the unit of time of your demand rates.";

export function makeListOf({ scenario, stocks }: TodayRequest, answer: WhatToMake): MakeList {
  const [names, baseStocks] = [namesOf(scenario), stocksOf(scenario)];
  const waiting = answer.items.filter(({ place }) => place !== undefined);
  const lines = waiting.map((item) => {
    const isTied = waiting.some((other) => other !== item && other.place === item.place);
    return {
      ...item,
      name: names[item.item],
      baseStock: baseStocks[item.item],
      rank: `${item.place}${isTied ? "=" : ""}`,
      reason: reasonFor(item),
    };
  });
  const unknown = stocks.filter((stock) => stock === null).length;
  const full = names.length - lines.length - unknown;
  const notes = [
    ...answer.warnings,
    full > 0 && `Full, and not listed: ${counted(full, "item")}.`,
    unknown > 0 && `Given no stock, and taken to be full: ${counted(unknown, "item")}.`,
  ];
  return { lines, notes: notes.filter((note) => note !== false) };
}

function reasonFor({ netStock, time }: NextItem): string {
  const when = significant(time, 2);
  if (netStock > 0) return Number.isFinite(time) ? `Runs out in ${when}` : "Has no demand";
  const state = netStock < 0 ? `${-netStock} owed` : "Empty";
  return `${state}; back in stock in ${when} if made now`;
}

export function headline({ lines }: MakeList): string {
  const first = lines.filter(({ place }) => place === 1);
  if (first.length === 0) return "Every shelf is full, so the machine rests.";
  if (first.length === 1) return `Make ${first[0].name} now.`;
  if (first.length === 2) return `Make ${first[0].name} or ${first[1].name} now.`;
  return `Make ${first[0].name} now, or any of the ${first.length - 1} that tie with it.`;
}
