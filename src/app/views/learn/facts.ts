/** The numbers that lessons quote. Each is computed for the system that is on screen. */
import { cross, max, mean, range } from "d3";
import { sum } from "../../../engine/common/index.ts";
import { meanWait } from "../../../engine/objectives/index.ts";
import {
  advantageAt,
  OPTIMAL,
  type Point,
  type Policy,
  type PolicyName,
} from "../../../engine/policies/index.ts";
import { indexOf } from "../../../engine/process/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { windowFor, type TracedMap } from "../../charts/plane.ts";
import { forSearch } from "../../figures/plans.ts";
import { fillRateText } from "../../words/fill-rate.ts";
import { significant, withZeros } from "../../words/format.ts";
import type { Ask } from "../../workers/jobs.ts";
import type { MappedEvaluation } from "../../workers/map-jobs.ts";
import { forEvaluation } from "../../workers/tasks.ts";
import { scenarioOf, type Setting } from "./setting.ts";
import { sketchedShare } from "./sketch.ts";

export interface Fact {
  value: number;
  text: string;
}

export type Finder = (ask: Ask, setting: Setting) => Promise<Fact>;
export type Facts = Record<string, Fact>;
type Measure = (ask: Ask, setting: Setting) => Promise<number>;
type Rule = PolicyName | Policy;

export async function findFacts(
  finders: Record<string, Finder> = {},
  ask: Ask,
  setting: Setting,
): Promise<Facts> {
  const found = Object.entries(finders).map(async ([name, find]) => [
    name,
    await find(ask, setting),
  ]);
  return Object.fromEntries(await Promise.all(found));
}

function fact(write: (value: number) => string, find: Measure): Finder {
  return async (ask, setting) => {
    const value = await find(ask, setting);
    return { value, text: write(value) };
  };
}

/** The same fact of a system that differs in these ways. */
export const at =
  (change: Partial<Setting>, find: Finder): Finder =>
  (ask, setting) =>
    find(ask, { ...setting, ...change });

const percent = (share: number): string =>
  share === 1 ? "100\u00a0%" : share === 0 ? "0\u00a0%" : formatPercent(share, 0, 0);
const twoDigits = (value: number): string => withZeros(value, 2);
const itemName = (item: number): string => (item === 0 ? "either item" : `Item ${item}`);

/** A policy's long-run performance, with its map. */
export function solved(
  ask: Ask,
  setting: Setting,
  rule: Rule = OPTIMAL,
): Promise<MappedEvaluation> {
  const scenario = scenarioOf(setting);
  return ask("evaluate", {
    scenario: forEvaluation(scenario, typeof rule === "string" ? { name: rule } : rule),
    window: windowFor(scenario),
  });
}

async function optimalMap(ask: Ask, setting: Setting, periods?: number): Promise<TracedMap> {
  if (!periods) return (await solved(ask, setting)).map!;
  const scenario = forEvaluation(scenarioOf(setting));
  return (await ask("horizon", { scenario, window: windowFor(scenario), periods })).map;
}

/** The states of a map from these orders outward. */
function statesFrom([x, y]: Point, { lattice }: TracedMap): Point[] {
  return cross(range(x, lattice.tops[0] + 1), range(y, lattice.tops[1] + 1));
}

const firstShare = (map: TracedMap, orders: Point): number =>
  map.shares[0][indexOf(map.lattice, orders)];

export const fillRate = (rule: Rule): Finder =>
  fact(formatPercent, async (ask, setting) => (await solved(ask, setting, rule)).fillRate);

export const itemFillRate = (index: number): Finder =>
  fact(formatPercent, async (ask, setting) => (await solved(ask, setting)).classes[index].fillRate);

export const demandRate = (index: number): Finder =>
  fact(significant, async (_, setting) => scenarioOf(setting).classes[index].demandRate);

/** In points. A fill rate is solved to about 1e-7, so a far smaller gap has no digits to show. */
export const gap = (rule: Rule): Finder =>
  fact(
    (points) => (points < 0.001 ? "under 0.001" : twoDigits(points)),
    async (ask, setting) =>
      100 * ((await solved(ask, setting)).fillRate - (await solved(ask, setting, rule)).fillRate),
  );

export const backorders = (rule: Rule): Finder =>
  fact(significant, async (ask, setting) =>
    sum((await solved(ask, setting, rule)).classes.map((item) => item.backorders)),
  );

export const wait = (rule: Rule): Finder =>
  fact(significant, async (ask, setting) =>
    meanWait(
      (await solved(ask, setting, rule)).classes,
      scenarioOf(setting).classes.map((item) => item.demandRate),
    )!,
  );

/** The number of the item that the optimum makes in a state, or 0 for a tie. */
export const choice = (orders: Point): Finder =>
  fact(itemName, async (ask, setting) => {
    const { lattice, shares } = await optimalMap(ask, setting);
    return shares.findIndex((share) => share[indexOf(lattice, orders)] === 1) + 1;
  });

/** What the wrong choice costs in a state, or with no state, the most that it costs on the map. */
export const stake = (orders?: Point): Finder =>
  fact(twoDigits, async (ask, setting) => {
    const map = await optimalMap(ask, setting);
    return max(orders ? [orders] : statesFrom([1, 1], map), (state) =>
      Math.abs(advantageAt(map.excess!, indexOf(map.lattice, state), 0, 1)),
    )!;
  });

export const timeAt = (orders: Point): Finder =>
  fact(percent, async (ask, setting) => {
    const { lattice, probability } = await optimalMap(ask, setting);
    return probability![indexOf(lattice, orders)];
  });

/** The share of the time for which neither shelf is empty, or both are. */
export const timeWith = (empty: "neither" | "both", rule: Rule): Finder =>
  fact(
    (share) => formatPercent(share, 0, 1),
    async (ask, setting) => {
      const { map, classes } = await solved(ask, setting, rule);
      const [first, second] = classes.map((item) => range(item.baseStock));
      const neither = sum(
        cross(first, second, (x, y) => map!.probability![indexOf(map!.lattice, [x, y])]),
      );
      return empty === "neither"
        ? neither
        : 1 - classes[0].fillRate - classes[1].fillRate + neither;
    },
  );

/** The share of the map's states with a choice in which that choice is a tie. */
export const tied = (periods: number): Finder =>
  fact(percent, async (ask, setting) => {
    const map = await optimalMap(ask, setting, periods);
    return mean(statesFrom([1, 1], map), (orders) => Number(firstShare(map, orders) === 0.5))!;
  });

/** The share of the map's region 3 in which the optimum makes Item 1. */
export const firstInRegion3: Finder = fact(percent, async (ask, setting) => {
  const map = await optimalMap(ask, setting);
  const [x, y] = scenarioOf(setting).classes.map((item) => item.baseStock!);
  return mean(statesFrom([x, y], map), (orders) => firstShare(map, orders))!;
});

/** The share of the optimum's choices on the map that the hand sketch has right. */
export const sketchedRightly: Finder = fact(percent, async (ask, setting) => {
  const [map, sketched] = [await optimalMap(ask, setting), sketchedShare(scenarioOf(setting))];
  return mean(
    statesFrom([1, 1], map),
    (state) => 1 - Math.abs(sketched(state) - firstShare(map, state)),
  )!;
});

export const unitsFor = (name: PolicyName, targetFillRate: number): Finder =>
  fact(String, async (ask, setting) => {
    const goal = { minimize: "investment" as const, targetFillRate };
    return (await ask("plan", forSearch(scenarioOf(setting), { name }, goal))).investment;
  });

export const hedgingUnits: Finder = fact(String, async (ask, setting) =>
  sum((await ask("cost", scenarioOf(setting))).classes.map((item) => item.baseStock)),
);

/** Enough to tell the lesson's two ways of switching apart on any seed, in a tenth of a second. */
const SIMULATED_DEMANDS = 200_000;

/** The ideal machine's optimum on a machine that may switch after each unit, or after each run. */
export async function onMachine(
  ask: Ask,
  setting: Setting,
  switching: "after-unit" | "after-run",
): Promise<MappedEvaluation> {
  const scenario = { ...scenarioOf(setting), machine: { switching }, demands: SIMULATED_DEMANDS };
  return ask("evaluate", { scenario: forEvaluation(scenario, OPTIMAL) });
}

export const fillRateOnMachine =
  (switching: "after-unit" | "after-run"): Finder =>
  async (ask, setting) => {
    const run = await onMachine(ask, setting, switching);
    return { value: run.fillRate, text: fillRateText(run) };
  };
