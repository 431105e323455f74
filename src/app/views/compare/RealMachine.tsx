/** Whether the rules and their ranking survive set-ups and other unit times. */
import type { ReactNode } from "react";
import type { Evaluation } from "../../../engine/objectives/index.ts";
import { POLICIES, type Policy } from "../../../engine/policies/index.ts";
import { hasIdealMachine, machineOf, type Scenario } from "../../../engine/scenario/index.ts";
import {
  askAll,
  assemble,
  type Comparison,
  type ComparisonRequest,
  type Entrant,
  type Entry,
} from "../../figures/comparison.ts";
import { SHOWN_MEASURES } from "../../figures/measures.ts";
import { measureColumn, MeasuresTable } from "../../figures/MeasuresTable.tsx";
import { withMachine, withSetupTimes } from "../../state/edits.ts";
import { idealOf } from "../../state/scenarios.ts";
import { editScenario, useScenario } from "../../state/store.ts";
import type { Column } from "../../ui/DataTable.tsx";
import { Work } from "../../ui/Work.tsx";
import { describeMachine, policyLabel, whyRulesAgree } from "../../words/describe.ts";
import { missingAnswer } from "../../words/warnings.ts";
import type { Task } from "../../workers/channel.ts";
import type { MappedEvaluation } from "../../workers/map-jobs.ts";
import { forEvaluation, gather, type Slot } from "../../workers/tasks.ts";
import { useTask } from "../../workers/use-task.ts";
import { describeLeader, describeTurnover } from "./ranking.ts";
import { SweepChart } from "./SweepChart.tsx";
import {
  defaultSetupTime,
  sweepTask,
  VARIABLES,
  type SweepPoint,
  type SweepRequest,
} from "./sweeps.ts";

/** A chart takes some thirty runs, and needs fewer digits than the table. */
const SHARE_OF_DEMANDS = 1 / 5;

/** The user's machine, or if that is the ideal one, a trial machine with set-ups. */
export function machineToTry(scenario: Scenario): Scenario {
  if (!hasIdealMachine(scenario)) return scenario;
  const timed = withSetupTimes(scenario, () => defaultSetupTime(scenario));
  return withMachine(timed, { switching: "after-unit" });
}

/**
 * The chosen policies, and the cyclic rule in runs: with set-ups, whether to work in runs often
 * matters more than which rule is used. A machine that does so already is also tried unit by unit.
 */
export function entrantsFor(scenario: Scenario, policies: readonly Policy[]): Entrant[] {
  if (machineOf(scenario).switching !== "after-run")
    return [...policies, { name: "cyclic", label: "Cyclic, in runs", switching: "after-run" }];
  const rules = policies.filter(({ name }) => name !== "cyclic");
  const unitByUnit = rules
    .filter(({ name }) => name !== "best")
    .slice(0, 1)
    .map((rule): Entrant => {
      const name = rule.name === "optimal" ? "Ideal optimum" : policyLabel(rule);
      return { ...rule, label: `${name}, unit by unit`, switching: "after-unit" };
    });
  return [...rules, { name: "cyclic" }, ...unitByUnit];
}

interface MachineComparison extends Comparison {
  /** For each entry that has a meaning on the ideal machine. */
  ideal: (Slot<Evaluation> | undefined)[];
}

export const machineTask: Task<ComparisonRequest, MachineComparison> = async (
  request,
  { ask, publish },
) => {
  const { scenario, policies } = request;
  const onIdeal = policies.filter(
    ({ name, switching }) => !switching && !POLICIES[name].needsWholeUnits,
  );
  const asked = [
    ...onIdeal.map(async (policy) =>
      ask("evaluate", { scenario: forEvaluation(idealOf(scenario), policy) }),
    ),
    ...askAll(ask, request),
  ];
  const result = (slots: Slot<MappedEvaluation>[]): MachineComparison => ({
    ...assemble(request, slots.slice(onIdeal.length)),
    ideal: policies.map((policy) => slots[onIdeal.indexOf(policy)]),
  });
  return result(await gather(asked, (slots, progress) => publish(result(slots), progress)));
};

export function RealMachine({ policies: chosen }: { policies: Policy[] }): ReactNode {
  const own = useScenario();
  const scenario = machineToTry(own);
  const policies = entrantsFor(scenario, chosen);
  const task = useTask(machineTask, { scenario, policies });
  const { input: request, output: comparison } = task.shown ?? {};
  const isTrial = scenario !== own;
  const verdict =
    comparison && !task.partial
      ? describeLeader(
          comparison.entries,
          comparison.entries.map(({ policy }) => policyLabel(policy)),
        )
      : "";
  const shortened = { ...scenario, demands: Math.ceil(SHARE_OF_DEMANDS * scenario.demands) };
  return (
    <>
      <Work task={task} className="stack" announcement={verdict}>
        {request && comparison && (
          <>
            <p className="verdict result" data-testid="verdict">
              <strong>{verdict || "Working…"}</strong>{" "}
              <span>
                {isTrial ? "Your machine is the ideal one, so this tries" : "Your machine has"}{" "}
                {describeMachine(request.scenario)}.{" "}
                {isTrial && (
                  <button className="link" onClick={() => editScenario(scenario)}>
                    Make it mine
                  </button>
                )}
              </span>
            </p>
            <MachineTable scenario={request.scenario} comparison={comparison} />
          </>
        )}
      </Work>
      <div className="pair">
        <MachineChart scenario={shortened} policies={policies} against="setup" />
        <MachineChart scenario={shortened} policies={policies} against="variability" />
      </div>
    </>
  );
}

function MachineTable({
  scenario,
  comparison,
}: {
  scenario: Scenario;
  comparison: MachineComparison;
}): ReactNode {
  const { entries, ideal } = comparison;
  const slotOf = (entry: Entry): Slot<Evaluation> => ideal[entries.indexOf(entry)] ?? {};
  const { fillRate, setupShare, meanRunLength } = SHOWN_MEASURES;
  const onIdeal: Column<Entry> = {
    title: "Ideal machine (%)",
    value: (entry) => slotOf(entry).value && 100 * slotOf(entry).value!.fillRate,
    text: (entry) =>
      slotOf(entry).value ? fillRate.text({ scenario, run: slotOf(entry).value! }) : "–",
  };
  const { policy: last } = entries.at(-1)!;
  const manner =
    last.switching === "after-run"
      ? "clears an item's orders before it changes"
      : "may change item after any unit";
  return (
    <MeasuresTable
      {...{ scenario, comparison }}
      title="Fill rates on this machine and the ideal"
      columns={[
        onIdeal,
        ...[setupShare, meanRunLength].map((measure) =>
          measureColumn(measure, scenario, comparison),
        ),
      ]}
      moreAnswers={(entry) => {
        const { value, failure } = slotOf(entry);
        const label = `${policyLabel(entry.policy)}, on the ideal machine`;
        return value
          ? [{ trust: value.trust, label }]
          : failure
            ? [missingAnswer(failure.message, label)]
            : [];
      }}
      hint={`${whyRulesAgree(scenario)} ${last.switching ? `“${policyLabel(last)}” shows another way to work: it ${manner}.` : ""}`}
    />
  );
}

function MachineChart(request: Omit<SweepRequest, "byDemand">): ReactNode {
  const own = useScenario();
  const task = useTask(sweepTask, { ...request, byDemand: false });
  const { input, output: points } = task.shown ?? {};
  const finding = (all: SweepPoint[]): string =>
    describeTurnover(
      all.map(({ at, entries }) => ({ at, runs: entries })),
      input!.policies.map(policyLabel),
      `a ${VARIABLES[request.against].symbol}`,
    );
  return (
    <Work task={task}>
      {input && points && (
        <SweepChart
          request={input}
          points={points}
          measure={SHOWN_MEASURES.fillRate}
          finding={task.partial ? "" : finding(points)}
          onPick={({ at }) => editScenario(VARIABLES[request.against].apply(machineToTry(own), at))}
        />
      )}
    </Work>
  );
}
