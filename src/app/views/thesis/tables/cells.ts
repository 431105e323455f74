/** The thesis's printed values, and how each one is recomputed. */
import { csvParseRows, mean, sum } from "d3";
import { combinedTrust, type Measures, type Trust } from "../../../../engine/objectives/index.ts";
import type { PolicyName } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import type { Ask } from "../../../workers/jobs.ts";
import { forEvaluation } from "../../../workers/tasks.ts";
import { thesisScenario } from "../live.ts";
import text from "./cells.csv?raw";

/** One line of cells.csv. Lists are separated by spaces. */
export interface PrintedCell {
  table: string;
  /** A policy's name, or costOptimal for π*. */
  policy: string;
  delta: string;
  /** The fill rate for which the printed base stock was chosen. */
  target: string;
  rho: string;
  demandShares: string;
  weights: string;
  baseStock: string;
  holdingCost: string;
  backorderCost: string;
  measure: keyof typeof READINGS;
  printed: string;
  /** Why the printed value differs, if it does. */
  note: string;
  /** Makes the cell its measure less that of Heuristic 2. Such a cell has no printed value. */
  difference?: "plain" | "percent";
}

/** The page's security policy forbids `csvParse`, which compiles a function. */
const [header, ...lines] = csvParseRows(text);
/** The column `exact` is an independent solver's value. It is for the tests, and is dropped here. */
const PRINTED = lines.map((line) => {
  const fields = header.map((key, k) => [key, line[k]]).filter(([key]) => key !== "exact");
  return Object.fromEntries(fields) as PrintedCell;
});

/** The thesis derives two tables from J.1. */
const differences = (table: string, difference: PrintedCell["difference"]): PrintedCell[] =>
  PRINTED.filter((cell) => cell.table === "J.1" && cell.policy !== "h2").map((cell) => ({
    ...cell,
    table,
    difference,
    printed: "",
  }));

export const CELLS = [...PRINTED, ...differences("J.2", "plain"), ...differences("J.3", "percent")];

export function numbers(list: string): number[] {
  return list === "" ? [] : list.split(" ").map(Number);
}

export function scenarioOf(cell: PrintedCell): Scenario {
  return thesisScenario({
    load: Number(cell.rho),
    demand: numbers(cell.demandShares),
    weights: numbers(cell.weights),
    stocks: numbers(cell.baseStock),
    holding: numbers(cell.holdingCost),
    backorder: numbers(cell.backorderCost),
    policy: {
      name: cell.policy === "costOptimal" ? "optimal" : (cell.policy as PolicyName),
      delta: numbers(cell.delta)[0],
    },
  });
}

const READINGS = {
  fillRatePercent: ({ fillRate }: Measures) => 100 * fillRate,
  fillRate: ({ fillRate }: Measures) => fillRate,
  meanInventoryPerClass: ({ classes }: Measures) => mean(classes, (item) => item.inventory)!,
  meanBackordersPerClass: ({ classes }: Measures) => mean(classes, (item) => item.backorders)!,
  holdingCost: ({ classes }: Measures, scenario: Scenario) =>
    sum(classes, (item, i) => item.inventory * scenario.classes[i].holdingCost),
};

export interface Recomputed {
  value: number;
  /** The base stocks that were given, searched for, or found as the hedging point. */
  stocks: number[];
  /** The error estimate of the fill rate behind the value. */
  error: number;
  /** For a difference: how far off the value itself may be. */
  margin?: number;
  trust: Trust;
}

export async function recompute(cell: PrintedCell, ask: Ask): Promise<Recomputed> {
  if (cell.difference) return recomputeDifference(cell, ask);
  const scenario = scenarioOf(cell);
  const run = await (cell.policy === "costOptimal"
    ? ask("cost", scenario)
    : cell.target
      ? ask("evenStocks", {
          scenario: scenarioOf({ ...cell, baseStock: "" }),
          target: Number(cell.target),
          uneven: cell.table === "5.1",
        })
      : ask("evaluate", { scenario: forEvaluation(scenario, scenario.policy) }));
  return {
    value: READINGS[cell.measure](run, scenario),
    stocks: run.classes.map((item) => item.baseStock),
    error: "errorEstimate" in run ? run.errorEstimate : run.trust.error,
    trust: run.trust,
  };
}

async function recomputeDifference(cell: PrintedCell, ask: Ask): Promise<Recomputed> {
  const scenario = scenarioOf(cell);
  const runs = await Promise.all(
    [scenario.policy, { name: "h2" } as const].map((policy) =>
      ask("evaluate", { scenario: forEvaluation(scenario, policy) }),
    ),
  );
  const values = runs.map((run) => READINGS[cell.measure](run, scenario));
  const [ownMargin, baseMargin] = runs.map((run, k) =>
    cell.measure === "fillRate" ? run.trust.error : run.classErrorEstimate! * (1 + values[k]),
  );
  const [own, base] = values;
  return {
    ...(cell.difference === "plain"
      ? { value: own - base, margin: ownMargin + baseMargin }
      : {
          value: 100 * (own / base - 1),
          margin: (100 * (ownMargin + (baseMargin * own) / base)) / base,
        }),
    stocks: numbers(cell.baseStock),
    error: sum(runs, (run) => run.trust.error),
    trust: combinedTrust(runs.map((run) => run.trust)),
  };
}
