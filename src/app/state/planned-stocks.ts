/** Where the base stocks in use came from, and why they may not be final. */
import { hashOf } from "../../engine/common/index.ts";
import type { Policy } from "../../engine/policies/index.ts";
import {
  machineOf,
  serviceRatesOf,
  warningAbout,
  warningTexts,
  type Scenario,
} from "../../engine/scenario/index.ts";
import { counted } from "../words/format.ts";
import { withBaseStocks } from "./edits.ts";
import type { Place } from "./link.ts";
import { stocksOf } from "./scenarios.ts";
import { hasOwnSystems, type PlanRecord, type View } from "./view.ts";

/** For items that come with no base stock: enough to give a map, and quick to solve. */
export const STAND_IN_STOCK = 5;

export interface Caution {
  /** A few words, for a heading. */
  mark: string;
  reason: string;
}

/** Changes with whatever a plan's fill rate rests on, apart from its stocks and its rule. */
export function systemHash(scenario: Scenario): number {
  const items = scenario.classes.map((item) => [item.demandRate, item.weight, item.setupTime ?? 0]);
  return hashOf(JSON.stringify([items, serviceRatesOf(scenario), machineOf(scenario)]));
}

export function ruleHash({ name, index, parameters, order }: Policy): number {
  return hashOf(JSON.stringify([name, index, parameters, order]));
}

const DOUBTS = {
  unfinished: {
    mark: "unfinished search",
    reason: "The base stocks are from a search that did not finish. Plan them again.",
  },
  unreliable: {
    mark: "unreliable plan",
    reason: "The base stocks are from a plan that is not reliable.",
  },
} satisfies Record<string, Caution>;

function doubtIn(warning: string): Caution | undefined {
  return Object.values(DOUBTS).find(({ reason }) => warning.startsWith(reason));
}

/** The scenario with a plan's stocks. A doubt about them becomes its warning, and goes wherever it does. */
export function withPlan(scenario: Scenario, { stocks, doubt, warnings }: PlanRecord): Scenario {
  const next = withBaseStocks(scenario, stocks);
  const kept = next.warnings?.filter(({ text }) => !doubtIn(text));
  if (!doubt) return { ...next, warnings: kept };
  const text = [DOUBTS[doubt].reason, ...warnings].join(" ");
  return { ...next, warnings: [warningAbout(text, ["baseStock"], next), ...(kept ?? [])] };
}

function standInCaution({ standIns = [] }: View): Caution | undefined {
  if (standIns.length === 0) return undefined;
  return {
    mark: "stand-in stocks",
    reason: `${counted(standIns.length, "item")} came with no base stock, and ${standIns.length > 1 ? "have" : "has"} a stand-in of ${STAND_IN_STOCK}. The Plan tab finds the best stocks.`,
  };
}

/** Why the base stocks are not final. Dismissing a plan's warning does not make them so. */
export function stockCaution({ scenario, view }: Place): Caution | undefined {
  const { doubt, stocks } = view.planTaken ?? {};
  const [warned] = warningTexts(scenario).flatMap((reason) => {
    const mark = doubtIn(reason)?.mark;
    return mark ? { mark, reason } : [];
  });
  const isTaken = doubt && stocks?.join() === stocksOf(scenario).join();
  return standInCaution(view) ?? warned ?? (isTaken ? DOUBTS[doubt] : undefined);
}

/** For a page whose answers rest on the base stocks. A plan finds its own. */
export function standInWarning({ view }: Place): string | undefined {
  return view.tab === "plan" || hasOwnSystems(view) ? undefined : standInCaution(view)?.reason;
}
