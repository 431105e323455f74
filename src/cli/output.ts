/** The three output formats. Each writes a scenario's text as soon as it is answered. */
import type { CostResult, PlanResult, SimulateResult, SolveResult } from "../engine/index.ts";
import type { Failure, FillRateNotes } from "../engine/model/index.ts";
import type { Result } from "../engine/results.ts";
import { toCsv, type Cell } from "../engine/text/index.ts";
import type { Format } from "./arguments.ts";
import type { Command } from "./flags.ts";
import { report } from "./report.ts";

export interface Answer {
  result: Partial<SolveResult & PlanResult & CostResult & SimulateResult> & Result;
  notes: FillRateNotes;
}

interface Writer {
  answer(answer: Answer, index: number): string;
  failure(failure: Failure, index: number): string;
}

export const WRITERS: Record<Format, (command: Command) => Writer> = {
  json: () => ({
    answer: (answer) => `${JSON.stringify({ ...answer.result, ...explanation(answer) })}\n`,
    failure: (error) => `${JSON.stringify({ error })}\n`,
  }),
  csv: csvWriter,
  table: () => ({
    answer: (answer, index) => `${index > 0 ? "\n" : ""}${report(answer)}\n`,
    failure: () => "",
  }),
};

/** What the fill rate is a mean of. There is none to give if every item gets that fill rate. */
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
} as const;

/** The columns after `error`. A new one goes last. */
const LATER_COLUMNS: Record<string, (answer: Answer) => Cell> = {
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
};

/** One row an item, with the scenario's own figures repeated on each. */
function csvWriter(command: Command): Writer {
  const fields = ["fillRate", ...FIRST_FIELDS[command], "milliseconds"] as const;
  const first = [
    "scenario",
    "class",
    "baseStock",
    "classFillRate",
    "inventory",
    "backorders",
    ...fields,
  ];
  const later = Object.entries(LATER_COLUMNS).filter(([name]) => !first.includes(name));
  const header = [...first, "error", ...later.map(([name]) => name)];
  const write = (rows: Cell[][], index: number): string =>
    toCsv(index === 0 ? [header, ...rows] : rows);
  return {
    answer: (answer, index) =>
      write(
        answer.result.classes.map(({ name, baseStock, fillRate, inventory, backorders }) => [
          ...[index + 1, name, baseStock, fillRate, inventory, backorders],
          ...fields.map((field) => answer.result[field]),
          "",
          ...later.map(([, cellOf]) => cellOf(answer)),
        ]),
        index,
      ),
    failure: ({ message }, index) => {
      const cells: Record<string, Cell> = { scenario: index + 1, error: message };
      return write([header.map((name) => cells[name])], index);
    },
  };
}
