/** The three output formats. Each writes a scenario's text as soon as it is answered. */
import type { CostResult, PlanResult, SimulateResult, SolveResult } from "../engine/index.ts";
import type { Failure } from "../engine/model/errors.ts";
import { POLICIES } from "../engine/model/policies.ts";
import { toCsv, type Cell } from "../engine/text/csv.ts";
import { formatInterval, formatNumber, formatPercent } from "../engine/text/digits.ts";
import type { AnswerRequest, Format } from "./arguments.ts";

type AnyResult = Partial<SolveResult & PlanResult & CostResult & SimulateResult> &
  Pick<SolveResult, "fillRate" | "classes">;
type Command = AnswerRequest["command"];

interface Writer {
  result(result: AnyResult, index: number): string;
  failure(failure: Failure, index: number): string;
}

export const WRITERS: Record<Format, (command: Command) => Writer> = {
  json: () => ({
    result: (result) => `${JSON.stringify(result)}\n`,
    failure: (error) => `${JSON.stringify({ error })}\n`,
  }),
  csv: csvWriter,
  table: () => ({
    result: (result, index) =>
      `${index > 0 ? "\n" : ""}${summary(result)}\n\n${itemTable(result)}\n`,
    failure: () => "",
  }),
};

const CSV_FIELDS = {
  solve: ["errorEstimate", "converged"],
  plan: ["investment", "holdingCost", "provenOptimal", "errorEstimate", "halfWidth"],
  cost: ["cost", "holdingCost", "errorEstimate", "converged"],
  simulate: ["halfWidth", "demands", "reliable"],
} as const;

/** One row a class, with the scenario's own figures repeated on each. */
function csvWriter(command: Command): Writer {
  const fields = ["fillRate", ...CSV_FIELDS[command], "milliseconds"] as const;
  const header = [
    "scenario",
    "class",
    "baseStock",
    "classFillRate",
    "inventory",
    "backorders",
    ...fields,
    "error",
  ];
  const write = (rows: Cell[][], index: number): string =>
    toCsv(index === 0 ? [header, ...rows] : rows);
  return {
    result: (result, index) =>
      write(
        result.classes.map(({ name, baseStock, fillRate, inventory, backorders }) => [
          ...[index + 1, name, baseStock, fillRate, inventory, backorders],
          ...fields.map((field) => result[field]),
          "",
        ]),
        index,
      ),
    failure: ({ message }, index) =>
      write([[index + 1, ...header.slice(2).fill(""), message]], index),
  };
}

function summary(result: AnyResult): string {
  const {
    policy,
    fillRate,
    halfWidth,
    errorEstimate,
    cost,
    holdingCost,
    investment,
    provenOptimal,
    bound,
  } = result;
  const amount = (value?: number): string | undefined =>
    value === undefined ? undefined : String(Number(value.toPrecision(5)));
  const error = cost === undefined ? errorEstimate : result.classErrorEstimate;
  const lines = [
    [
      "Policy",
      policy
        ? POLICIES[policy.name].label + (policy.delta === undefined ? "" : `, Δ = ${policy.delta}`)
        : "Cheapest (π*)",
    ],
    [
      "Fill rate",
      halfWidth === undefined
        ? formatPercent(fillRate, error, 4)
        : `${formatInterval(fillRate, halfWidth)} (95 % interval)`,
    ],
    ["Cost", amount(cost)],
    ["Investment", investment?.toPrecision(12).replace(/\.?0+$/, "")],
    ["Holding cost", amount(holdingCost)],
    ["Lower bound", amount(bound?.lowerBound)],
    [
      "Plan",
      provenOptimal === undefined ? undefined : provenOptimal ? "proven optimal" : "best found",
    ],
  ];
  return lines
    .flatMap(([label, value]) => (value === undefined ? [] : label!.padEnd(14) + value))
    .join("\n");
}

function itemTable({ classes, classErrorEstimate = 0, halfWidth = 0 }: AnyResult): string {
  const error = classErrorEstimate + halfWidth / 10;
  const rows = [
    ["Class", "Base stock", "Fill rate", "Stock", "Backorders"],
    ...classes.map(({ name, baseStock, fillRate, inventory, backorders }) => [
      printable(name),
      String(baseStock),
      formatPercent(fillRate, error),
      ...[inventory, backorders].map((value) => formatNumber(value, 3, error * (1 + value))),
    ]),
  ];
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  return rows
    .map((row) =>
      row
        .map((cell, k) => (k === 0 ? cell.padEnd(widths[k]) : cell.padStart(widths[k])))
        .join("  "),
    )
    .join("\n");
}

/** Users' text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
