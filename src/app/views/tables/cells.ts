/** The thesis's printed values, and how each one is recomputed. */
import { csvParseRows, mean, sum } from "d3";
import {
  parseScenario,
  type Measures,
  type Policy,
  type PolicyName,
  type Scenario,
  type Trust,
} from "../../../engine/model/index.ts";
import type { Ask } from "../../workers/jobs.ts";
import { forPerformance } from "../../workers/tasks.ts";
import printed from "./printed.csv?raw";

/** One line of printed.csv. Lists are separated by spaces. */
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
}

const [header, ...lines] = csvParseRows(printed);
export const CELLS = lines.map(
  (line) => Object.fromEntries(header.map((key, k) => [key, line[k]])) as unknown as PrintedCell,
);

export function numbers(list: string): number[] {
  return list === "" ? [] : list.split(" ").map(Number);
}

/** The thesis's time unit is the one in which Σλ + μ = 1. */
export function scenarioOf(cell: PrintedCell): Scenario {
  const load = Number(cell.rho);
  const serviceRate = 1 / (1 + load);
  const shares = numbers(cell.demandShares);
  const classes = shares.map((share, i) => ({
    demandRate: (load * serviceRate * share) / sum(shares),
    weight: numbers(cell.weights)[i],
    baseStock: numbers(cell.baseStock)[i],
    holdingCost: numbers(cell.holdingCost)[i],
    backorderCost: numbers(cell.backorderCost)[i],
  }));
  const policy: Policy = {
    name: cell.policy === "costOptimal" ? "optimal" : (cell.policy as PolicyName),
    delta: numbers(cell.delta)[0],
  };
  return parseScenario({ serviceRate, classes, policy });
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
  trust: Trust;
}

export async function recompute(cell: PrintedCell, ask: Ask): Promise<Recomputed> {
  const scenario = scenarioOf(cell);
  const run = await (cell.policy === "costOptimal"
    ? ask("cost", scenario)
    : cell.target
      ? ask("evenStocks", {
          scenario: scenarioOf({ ...cell, baseStock: "" }),
          target: Number(cell.target),
          uneven: cell.table === "5.1",
        })
      : ask("performance", { scenario: forPerformance(scenario, scenario.policy) }));
  return {
    value: READINGS[cell.measure](run, scenario),
    stocks: run.classes.map((item) => item.baseStock),
    error: "error" in run ? run.error : run.errorEstimate,
    trust: run.trust,
  };
}
