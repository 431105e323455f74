/** A comparison as text to read: a table for each scenario, and the ranking over them all. */
import { isExact } from "../engine/methods/choose.ts";
import type { Gap } from "../engine/objectives/index.ts";
import { isOptimumOf, labelOf, type Policy } from "../engine/policies/index.ts";
import { systemOf } from "../engine/scenario/index.ts";
import { rankRules } from "../engine/studies/testbed/index.ts";
import { formatInterval, formatNumber, formatPercent } from "../engine/text/index.ts";
import type { Answer, Line } from "./lines.ts";
import { inColumns, printable } from "./terminal.ts";

const GAP_DECIMALS = 3;

type Outcome = (Gap & Pick<Answer["result"], "trust">) | { error: unknown };

export class ComparisonReport {
  /** Every policy met so far, by its title. */
  private readonly titles: string[] = [];
  private readonly scenarios: { gaps: Outcome[] }[] = [];

  scenario(lines: readonly Line[], index: number): string {
    const entries = lines.flatMap((line) => {
      const policy = "error" in line ? line.policy : line.result.policy;
      return policy ? { policy, line } : [];
    });
    if (entries.length === 0) return "";
    const gaps: Outcome[] = [];
    for (const { policy, line } of entries) {
      const title = titleOf(policy);
      if (!this.titles.includes(title)) this.titles.push(title);
      gaps[this.titles.indexOf(title)] = "error" in line ? line : outcomeOf(line);
    }
    this.scenarios[index] = { gaps };

    const gapError = largestError(gaps);
    const rows = entries.map(({ policy, line }) => [
      titleOf(policy) + (policy.delta === undefined ? "" : `, Δ = ${policy.delta}`),
      ...("error" in line ? ["none", "", ""] : figures(line, gapError)),
    ]);
    const notes = entries.flatMap(({ policy, line }) =>
      ("error" in line ? [line.error.message] : line.result.trust.warnings).map((text) => ({
        text,
        title: titleOf(policy),
      })),
    );
    const remarks = [...new Set(notes.map(({ text }) => text))].map((text) => {
      const titles = notes.filter((note) => note.text === text).map(({ title }) => title);
      return `${printable(`${titles.length === entries.length ? "Warning" : titles.join("; ")}: ${text}`)}\n`;
    });
    const table = inColumns([["Policy", "Fill rate", "Gap", ""], ...rows]);
    return `Scenario ${index + 1}${referenceOf(lines)}\n${table}\n${remarks.join("")}\n`;
  }

  end(): string {
    if (this.titles.length === 0) return "";
    const ranking = rankRules(this.titles.length, this.scenarios).filter(
      ({ measured }) => measured > 0,
    );
    const meanError = Math.max(...ranking.map((entry) => entry.meanError));
    const worstError = largestError(
      ranking.map(({ rule, worstSystem }) => this.scenarios[worstSystem!].gaps[rule]),
    );
    const isPartial = ranking.some(({ measured }) => measured < ranking[0].measured);
    const rows = ranking.map(({ rule, meanGap, worstGap, worstSystem, measured, level, trust }) => [
      this.titles[rule],
      points(meanGap, meanError),
      points(worstGap, worstError),
      worstGap > 0 ? String(worstSystem! + 1) : "",
      String(measured),
      [level && "level", !trust.reliable && "in doubt"].filter(Boolean).join(", "),
    ]);
    const table = inColumns([
      ["Policy", "Mean gap", "Worst gap", "Worst in", "Scenarios", ""],
      ...rows,
    ]);
    const notes = [
      "Gaps are in points of fill rate. “level” means that a policy cannot be told from the best.",
      ...(isPartial
        ? ["A policy that lacks a gap on some scenario comes last, whatever its mean."]
        : []),
    ];
    return `Ranking\n${table}\n\n${notes.join("\n")}\n`;
  }
}

/** The same in every scenario, so it leaves out a Δ that was searched for. */
function titleOf(policy: Policy): string {
  const machine = policy.name === "best" ? " on this machine" : "";
  return labelOf(policy) + machine + (policy.painted?.length ? ", painted" : "");
}

/** A column has one number of decimals: those of its least certain gap. */
function largestError(outcomes: readonly Outcome[]): number {
  return Math.max(0, ...outcomes.flatMap((outcome) => ("gap" in outcome ? outcome.gapError : [])));
}

function outcomeOf({ result: { gap, gapError, level, trust, collapses } }: Answer): Outcome {
  if (collapses) return { error: trust.warnings };
  return { gap: gap!, gapError: gapError!, level: level!, trust };
}

function figures(
  { result: { fillRate, trust, gap, level, collapses } }: Answer,
  gapError: number,
): string[] {
  return [
    trust.basis !== "simulated"
      ? formatPercent(fillRate, trust.error, GAP_DECIMALS)
      : formatInterval(fillRate, trust.error),
    collapses ? "" : points(gap!, gapError),
    collapses ? "can collapse" : level ? "level" : "",
  ];
}

function points(gap: number, error: number): string {
  // A simulated gap gets as many decimals as `formatInterval` gives the fill rate beside it.
  return formatNumber(100 * gap, GAP_DECIMALS, error);
}

function referenceOf(lines: readonly Line[]): string {
  const answers = lines.filter((line) => "result" in line);
  if (answers.length === 0) return "";
  const [{ result, scenario }] = answers;
  if (isOptimumOf(systemOf(scenario), { name: result.gapFrom! }) && isExact(scenario))
    return ", with gaps from the optimum";
  const leaders = answers.filter(({ result: { gap, level } }) => gap === 0 && !level);
  const best = leaders.find(({ result }) => !result.collapses) ?? leaders[0];
  return `, with gaps from the best here, ${printable(titleOf(best.result.policy!))}, as the optimum is out of reach`;
}
