/** The output formats. Each writes a scenario's text as soon as it is answered. */
import type { ItemMeasures } from "../engine/objectives/index.ts";
import type { Policy } from "../engine/policies/index.ts";
import { toCsv, type Cell } from "../engine/text/index.ts";
import type { Format } from "./arguments.ts";
import { ComparisonReport } from "./comparison-report.ts";
import type { Command } from "./flags.ts";
import type { Answer, Line } from "./lines.ts";
import { report } from "./report.ts";

interface Writer {
  scenario(lines: readonly Line[], index: number): string;
  /** What follows the last scenario. */
  end?(): string;
}

export const WRITERS: Record<Format, (command: Command) => Writer> = {
  json: (command) =>
    jsonWriter((answer) => ({ ...answer.result, ...explanation(answer) }), command === "compare"),
  scenario: () => jsonWriter(plannedScenario),
  csv: csvWriter,
  table: (command) =>
    command === "compare"
      ? new ComparisonReport()
      : {
          scenario: ([line], index) =>
            "error" in line ? "" : `${index > 0 ? "\n" : ""}${report(line)}\n`,
        },
};

/** Where a scenario has many lines, each is numbered with its scenario. */
function jsonWriter(objectOf: (answer: Answer) => object, numbered = false): Writer {
  const write = (line: Line, index: number): string =>
    JSON.stringify({
      ...(numbered && { scenario: index + 1 }),
      ...("error" in line ? line : objectOf(line)),
    });
  return { scenario: (lines, index) => lines.map((line) => `${write(line, index)}\n`).join("") };
}

/** The scenario with the plan's stocks, and the policy whose figures the plan gave. */
function plannedScenario({ scenario, result }: Answer): object {
  const classes = scenario.classes.map((item, i) => ({
    ...item,
    baseStock: result.classes[i].baseStock,
  }));
  return { ...scenario, classes, policy: result.policy ?? scenario.policy };
}

/** The weighting and the worst item, or undefined if every item gets the overall fill rate. */
function explanation({
  result,
  notes: { weighting, worstItem },
}: Answer): { weighting: string; worstItem: { name: string; fillRate: number } } | undefined {
  if (!worstItem) return undefined;
  const { name, fillRate } = result.classes[worstItem.index];
  return { weighting, worstItem: { name, fillRate } };
}

/** The columns of format version 1, which end with `error`. They keep their places. */
const FIRST_FIELDS = {
  solve: ["errorEstimate", "converged"],
  plan: ["investment", "holdingCost", "provenOptimal", "errorEstimate", "halfWidth"],
  cost: ["cost", "holdingCost", "errorEstimate", "converged"],
  simulate: ["halfWidth", "demands", "reliable"],
  compare: ["gap", "gapFrom", "gapError", "level", "errorEstimate", "halfWidth"],
} as const;

/** The columns after `error`. A new one goes last. */
const LATER_COLUMNS: Record<string, (answer: Answer, item?: ItemMeasures) => Cell> = {
  demandMet: ({ result }) => result.demandMet,
  weighting: ({ notes }) => notes.weighting,
  worstItem: (answer) => explanation(answer)?.worstItem.name,
  worstFillRate: ({ notes }) => notes.worstItem?.fillRate,
  basis: ({ result }) => result.trust.basis,
  reliable: ({ result }) => result.reliable,
  warning: ({ result }) => result.warning,
  setupShare: ({ result }) => result.setupShare,
  meanRunLength: ({ result }) => result.meanRunLength,
  demands: ({ result }) => result.demands,
  classHalfWidth: (_, item) => item?.halfWidth,
  inventoryHalfWidth: (_, item) => item?.inventoryHalfWidth,
  backordersHalfWidth: (_, item) => item?.backordersHalfWidth,
  orderFillRate: (_, item) => item?.orderFillRate,
  setupCost: ({ result }) => result.setupCost,
};

/** One row an item, with the scenario's own figures repeated on each. Under `compare`, one row a policy. */
function csvWriter(command: Command): Writer {
  const byPolicy = command === "compare";
  const fields = ["fillRate", ...FIRST_FIELDS[command], "milliseconds"] as const;
  const subject = byPolicy
    ? ["policy", "delta"]
    : ["class", "baseStock", "classFillRate", "inventory", "backorders"];
  const first = ["scenario", ...subject, ...fields];
  const later = Object.entries(LATER_COLUMNS).filter(([name]) => !first.includes(name));
  const header = [...first, "error", ...later.map(([name]) => name)];

  const rowsOf = (line: Line, index: number): Cell[][] => {
    if ("error" in line) {
      const cells: Record<string, Cell> = {
        scenario: index + 1,
        policy: line.policy && flagValueOf(line.policy),
        error: line.error.message,
      };
      return [header.map((name) => cells[name])];
    }
    const { policy, classes } = line.result;
    const subjects = byPolicy
      ? [[flagValueOf(policy!), policy!.delta]]
      : classes.map((item) => [
          item.name,
          item.baseStock,
          item.fillRate,
          item.inventory,
          item.backorders,
        ]);
    return subjects.map((cells, i) => [
      index + 1,
      ...cells,
      ...fields.map((field) => line.result[field]),
      "",
      ...later.map(([, cellOf]) => cellOf(line, byPolicy ? undefined : classes[i])),
    ]);
  };
  return {
    scenario: (lines, index) =>
      toCsv([...(index === 0 ? [header] : []), ...lines.flatMap((line) => rowsOf(line, index))]),
  };
}

/** The policy as `--policy` takes it. */
function flagValueOf({ name, index }: Policy): string {
  return index === undefined ? name : `${name}:${index}`;
}
