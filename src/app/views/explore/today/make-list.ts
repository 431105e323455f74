/** The order in which a rule would make the items today, and the words that go with it. */
import { normalize } from "../../../../engine/common/index.ts";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import type { NextItem, WhatToMake } from "../../../../engine/studies/index.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import type { View } from "../../../state/view.ts";
import { namesOf } from "../../../words/describe.ts";
import { counted, significant } from "../../../words/format.ts";
import type { Task } from "../../../workers/channel.ts";
import { forEvaluation } from "../../../workers/tasks.ts";
import type { NetStocks } from "./read-stocks.ts";

export interface TodayRequest {
  scenario: Scenario;
  policy: Policy;
  stocks: NetStocks;
}

/** Stock levels do not say which order is oldest, so that rule's list says only what is short. */
const IN_TABLE_ORDER: Policy = { name: "priority" };

/** The rules that go by what only the shop floor knows, and so have no first item. */
const UNRANKED: Partial<Record<Policy["name"], { headline: string; directions: string }>> = {
  fcfs: {
    headline: "Make the item with the oldest order.",
    directions:
      "This list says what is short, and not in which order: stock levels do not say which order is oldest.",
  },
  cyclic: {
    headline: "Make the next item on this list.",
    directions: "Keep to this order, and never make more than an item is short.",
  },
};

export const todayTask: Task<TodayRequest, WhatToMake> = async (
  { scenario, policy, stocks },
  { ask },
) =>
  ask("whatToMake", {
    scenario: forEvaluation(scenario, policy.name === "fcfs" ? IN_TABLE_ORDER : policy),
    netStocks: stocksOf(scenario).map((baseStock, i) => stocks[i] ?? baseStock),
  });

export interface Line extends NextItem {
  baseStock: number;
  /** As a share of all the weights. */
  weight: number;
  /** Such as “3”, or “3=” in a tie. */
  rank: string;
  reason: string;
}

export interface MakeList {
  /** The items with something to make, in order. */
  lines: Line[];
  rule: Policy["name"];
  /** Whether the rule's index puts them in that order. */
  isRanked: boolean;
  /** What the list rests on, and what it leaves out. */
  notes: string[];
}

export function makeListOf(
  { scenario, policy, stocks }: TodayRequest,
  answer: WhatToMake,
  per: View["per"],
): MakeList {
  const [names, baseStocks] = [namesOf(scenario), stocksOf(scenario)];
  const weights = normalize(scenario.classes.map((item) => item.weight));
  const waiting = answer.items.filter(({ place }) => place !== undefined);
  const lines = waiting.map((item) => {
    const isTied = waiting.some((other) => other !== item && other.place === item.place);
    return {
      ...item,
      name: names[item.item],
      baseStock: baseStocks[item.item],
      weight: weights[item.item],
      rank: policy.name === "fcfs" ? "–" : `${item.place}${isTied ? "=" : ""}`,
      reason: reasonFor(item, per),
    };
  });
  const unknown = stocks.filter((stock) => stock === null).length;
  const full = names.length - lines.length - unknown;
  const notes = [
    ...answer.warnings,
    full > 0 && `Full, and not listed: ${counted(full, "item")}.`,
    unknown > 0 && `Given no stock, and taken to be full: ${counted(unknown, "item")}.`,
  ];
  return {
    lines,
    rule: policy.name,
    isRanked: !UNRANKED[policy.name],
    notes: notes.filter((note) => note !== false),
  };
}

function reasonFor({ netStock, time }: NextItem, per: View["per"]): string {
  if (netStock === 0) return "Empty: one unit puts it back in stock";
  if (netStock < 0) return `${-netStock} owed: ${1 - netStock} units put it back in stock`;
  if (!Number.isFinite(time)) return "Has no demand";
  const when = significant(time, 2);
  return `Runs out in about ${when} ${per}${when === "1" ? "" : "s"}`;
}

export function headline({ lines, rule }: MakeList): string {
  const first = lines.filter(({ place }) => place === 1);
  if (first.length === 0) return "Every shelf is full, so the machine rests.";
  if (UNRANKED[rule]) return UNRANKED[rule].headline;
  if (first.length === 1) return `Make ${first[0].name} now.`;
  if (first.length === 2) return `Make ${first[0].name} or ${first[1].name} now.`;
  return `Make ${first[0].name} now, or any of the ${first.length - 1} that tie with it.`;
}

export function directionsFor({ name }: Policy): string {
  return (
    UNRANKED[name]?.directions ??
    "Start at the top, and never make more than an item is short. This order is for the stock shown. Each unit made or sold can change it, so look again often."
  );
}
