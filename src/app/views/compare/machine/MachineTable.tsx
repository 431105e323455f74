import type { ReactNode } from "react";
import type { Scenario } from "../../../../engine/model/index.ts";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import {
  formatInterval,
  formatNumber,
  formatPercent,
  supportedDecimals,
} from "../../../../engine/text/index.ts";
import { DataTable, type Column } from "../../../controls/DataTable.tsx";
import { PolicyTag } from "../../../controls/Names.tsx";
import { fillRateColumns } from "../../../figures/fill-rate-columns.ts";
import { describeScenario, whyRulesAgree } from "../../../words/describe.ts";
import { counted, significant } from "../../../words/format.ts";
import { explainWeighting } from "../../../words/fill-rate.ts";
import { missingAnswer, type Answer } from "../../../words/warnings.ts";
import { entrantLabel, labelledPolicy } from "./entrants.ts";
import type { IdealRun, MachineRow } from "./machine-table.ts";

const NONE = "–";

function errorOf(run: IdealRun): number {
  return "halfWidth" in run ? run.halfWidth : run.errorEstimate;
}

function writeFillRate(run: IdealRun): string {
  return ("halfWidth" in run ? formatInterval : formatPercent)(run.fillRate, errorOf(run));
}

/** A machine that is unstable, or that can collapse, has no long-run measures. */
function stableRun({ value }: MachineRow): SimulatedMeasures | undefined {
  return value?.unstable || value?.collapses ? undefined : value;
}

function measure(
  title: string,
  value: (row: MachineRow) => number | undefined,
  write: (value: number, row: MachineRow) => string,
): Column<MachineRow> {
  const finite = (row: MachineRow): number | undefined =>
    Number.isFinite(value(row)) ? value(row) : undefined;
  return {
    title,
    value: finite,
    text: (row) => (finite(row) === undefined ? NONE : write(finite(row)!, row)),
  };
}

function unlessUnstable({ title, value, text }: Column<MachineRow>): Column<MachineRow> {
  return {
    title,
    value: (row) => stableRun(row) && value(row),
    text: text && ((row) => (stableRun(row) ? text(row) : NONE)),
  };
}

function change(row: MachineRow): number | undefined {
  const [run, ideal] = [stableRun(row), row.ideal?.value];
  return run && ideal && 100 * (run.fillRate - ideal.fillRate);
}

function columnsFor(machineName: string): Column<MachineRow>[] {
  return [
    {
      title: "Policy",
      value: entrantLabel,
      text: entrantLabel,
      render: (row) => <PolicyTag policy={labelledPolicy(row)} />,
    },
    {
      title: machineName,
      value: (row) => stableRun(row)?.fillRate,
      text: ({ value }) =>
        value!.unstable ? "Unstable" : value!.collapses ? "Can collapse" : writeFillRate(value!),
    },
    measure(
      "Ideal machine",
      ({ ideal }) => ideal?.value?.fillRate,
      (_, { ideal }) => writeFillRate(ideal!.value!),
    ),
    measure("Change (points)", change, (points, { value, ideal }) =>
      formatNumber(points, supportedDecimals(value!.halfWidth + errorOf(ideal!.value!), 2)),
    ),
    measure(
      "Time in set-ups",
      (row) => stableRun(row)?.setupShare,
      (share) => `${(100 * share).toFixed(1)}\u00a0%`,
    ),
    measure(
      "Mean run (units)",
      (row) => stableRun(row)?.meanRunLength,
      (units) => (units < 100 ? units.toFixed(1) : significant(units, 2)),
    ),
    { title: "Half-width", value: (row) => stableRun(row)?.halfWidth },
    {
      title: "Error estimate or half-width on the ideal machine",
      value: ({ ideal }) => ideal?.value && errorOf(ideal.value),
    },
  ];
}

function answersOf(row: MachineRow): Answer[] {
  const label = entrantLabel(row);
  const { value, ideal } = row;
  return [
    ...[value, ideal?.value].flatMap((run) => (run ? { trust: run.trust, label } : [])),
    ...(ideal?.failure ? [missingAnswer(ideal.failure.message, label)] : []),
  ];
}

interface Props {
  scenario: Scenario;
  rows: readonly MachineRow[];
  /** Whether the machine is one made up for a user who has given none. */
  isTrial: boolean;
}

export function MachineTable({ scenario, rows, isTrial }: Props): ReactNode {
  const accuracy = `Simulated, with 95 % intervals, from ${counted(scenario.demands, "demand")} with seed ${scenario.seed}.`;
  const weighting = explainWeighting(
    scenario,
    rows.flatMap((row) => stableRun(row) ?? []),
  );
  const inRuns = rows.some(({ switching }) => switching === "after-run");
  return (
    <div className="group machine-table">
      <DataTable
        sortable
        title={`Fill rates on ${isTrial ? "the trial" : "your"} machine and the ideal`}
        caption={`${describeScenario(scenario)}. ${accuracy} ${weighting}`.trim()}
        columns={[
          ...columnsFor(isTrial ? "Trial machine" : "Your machine"),
          ...fillRateColumns(scenario, rows, stableRun).map(unlessUnstable),
        ]}
        rows={rows}
        answersOf={answersOf}
        whyEmpty={({ value, failure }) => (value ? undefined : (failure?.message ?? "Working…"))}
      />
      <p className="hint">
        {accuracy} {whyRulesAgree(scenario)}{" "}
        {rows.at(-1)?.switching &&
          `“${entrantLabel(rows.at(-1)!)}” shows another way to work: it ${inRuns ? "clears an item's orders before it changes" : "may change item after any unit"}.`}{" "}
        {weighting}
      </p>
    </div>
  );
}
