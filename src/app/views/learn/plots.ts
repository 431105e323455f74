/** The line charts of the lessons. Each finds its own numbers, for the system that is on screen. */
import { range } from "d3";
import { sum } from "../../../engine/common/index.ts";
import { meanWait } from "../../../engine/objectives/index.ts";
import type { PolicyName } from "../../../engine/policies/index.ts";
import { indexOf } from "../../../engine/process/index.ts";
import type { Rule, Series } from "../../charts/LineChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import type { AxisSpec } from "../../charts/plot-scales.ts";
import { forSearch } from "../../figures/plans.ts";
import { policyLabel } from "../../words/describe.ts";
import type { Answer } from "../../words/warnings.ts";
import type { Ask } from "../../workers/jobs.ts";
import type { MappedEvaluation } from "../../workers/map-jobs.ts";
import { onMachine, solved } from "./facts.ts";
import { scenarioOf, type Setting } from "./setting.ts";

/** A series, with the answers that it rests on. */
export interface Line extends Series {
  answers: Answer[];
}

export interface Plot {
  title: string;
  x: AxisSpec;
  y: AxisSpec;
  rules?: Rule[];
  find(ask: Ask, setting: Setting): Promise<Line[]>;
}

/** A plot's `find` that draws one line for each policy. */
function byPolicy(
  names: PolicyName[],
  find: (ask: Ask, setting: Setting, name: PolicyName) => Promise<Pick<Line, "data" | "answers">>,
): Plot["find"] {
  return (ask, setting) =>
    Promise.all(
      names.map(async (name) => ({
        label: policyLabel({ name }),
        ...policyLook({ name }),
        ...(await find(ask, setting, name)),
      })),
    );
}

/** The percentage of the time that is spent in each way to split `total` orders. */
function splitsOf({ map }: MappedEvaluation, total: number): number[] {
  return range(total + 1).map(
    (n) => 100 * map!.probability![indexOf(map!.lattice, [n, total - n])],
  );
}

export const totalOrders = (names: PolicyName[], most: number): Plot => ({
  title: "The total of orders",
  x: { title: "Orders of both items, k" },
  y: { title: "Share of the time (%)", domain: [0, 50] },
  find: byPolicy(names, async (ask, setting, name) => {
    const run = await solved(ask, setting, name);
    return { answers: [run], data: range(most + 1).map((x) => ({ x, y: sum(splitsOf(run, x)) })) };
  }),
});

export const splitOfOrders = (names: PolicyName[], total: number): Plot => ({
  title: `How a total of ${total} is split`,
  x: { title: "Orders of Item 1" },
  y: { title: "Share of that time (%)", domain: [0, 50] },
  find: byPolicy(names, async (ask, setting, name) => {
    const run = await solved(ask, setting, name);
    const splits = splitsOf(run, total);
    return {
      answers: [run],
      data: splits.map((time, x) => ({ x, y: (100 * time) / sum(splits) })),
    };
  }),
});

const BY_LOAD = {
  "Fill rate (%)": (run: MappedEvaluation) => 100 * run.fillRate,
  "Mean wait of those who wait": (run: MappedEvaluation, setting: Setting) =>
    meanWait(
      run.classes,
      scenarioOf(setting).classes.map((item) => item.demandRate),
    )!,
};

export const byLoad = (
  measure: keyof typeof BY_LOAD,
  names: PolicyName[],
  loads: readonly number[],
): Plot => ({
  title: `${measure}, by load`,
  x: { title: "Load ρ" },
  y: { title: measure },
  find: byPolicy(names, async (ask, setting, name) => {
    const settings = loads.map((load) => ({ ...setting, load }));
    const runs = await Promise.all(settings.map((loaded) => solved(ask, loaded, name)));
    const data = runs.map((run, k) => ({ x: loads[k], y: BY_LOAD[measure](run, settings[k]) }));
    return { answers: runs, data };
  }),
});

/** How far past the target the lines go, so that their crossing it is well inside the chart. */
const PAST_TARGET = 0.05;

export const byStock = (names: PolicyName[], target: number): Plot => ({
  title: "The best fill rate for each total of stock",
  x: { title: "Base stocks of both items, in units" },
  y: { title: "Fill rate (%)", domain: [50, 100] },
  rules: [{ kind: "goal", y: 100 * target }],
  find: byPolicy(names, async (ask, setting, name) => {
    const survey = await ask("survey", {
      scenario: forSearch(scenarioOf(setting), { name }),
      objective: "investment",
      topFillRate: target + PAST_TARGET,
    });
    const data = survey.frontier.map((point) => ({ x: point.investment, y: 100 * point.fillRate }));
    return { answers: [survey], data };
  }),
});

const WAYS_TO_SWITCH = [
  { switching: "after-unit", label: "Follow the curves", look: policyLook({ name: "optimal" }) },
  { switching: "after-run", label: "Finish each run", look: policyLook({ name: "cyclic" }) },
] as const;

export const bySetup = (setups: readonly number[]): Plot => ({
  title: "Fill rates with set-ups",
  x: { title: "Set-up time, in mean production times" },
  y: { title: "Fill rate (%)" },
  find: (ask, setting) =>
    Promise.all(
      WAYS_TO_SWITCH.map(async ({ switching, label, look }) => {
        const runs = await Promise.all(
          setups.map((setup) => onMachine(ask, { ...setting, setup }, switching)),
        );
        const data = runs.map(({ fillRate, trust }, k) => ({
          x: setups[k],
          y: 100 * fillRate,
          margin: 100 * trust.error,
        }));
        return { label, ...look, data, answers: runs };
      }),
    ),
});
