/** The numbers that lessons quote. Each is computed when its lesson opens. */
import {
  indexOf,
  meanWait,
  sum,
  type PolicyMap,
  type PolicyName,
  type Scenario,
} from "../../../engine/model/index.ts";
import { formatNumber, formatPercent } from "../../../engine/text/index.ts";
import { windowFor } from "../../charts/plane.ts";
import { forSearch } from "../../figures/plans.ts";
import { significant } from "../../words/describe.ts";
import type { Ask, Performance } from "../../workers/jobs.ts";
import { forPerformance } from "../../workers/tasks.ts";

export interface Fact {
  value: number;
  text: string;
}

export type Finder = (ask: Ask) => Promise<Fact>;
export type Facts = Record<string, Fact>;

export async function findFacts(finders: Record<string, Finder>, ask: Ask): Promise<Facts> {
  return Object.fromEntries(
    await Promise.all(Object.entries(finders).map(async ([name, find]) => [name, await find(ask)])),
  );
}

function fact(write: (value: number) => string, find: (ask: Ask) => Promise<number>): Finder {
  return async (ask) => {
    const value = await find(ask);
    return { value, text: write(value) };
  };
}

const run = (ask: Ask, scenario: Scenario, name: PolicyName): Promise<Performance> =>
  ask("performance", { scenario: forPerformance(scenario, { name }) });

async function optimalMap(ask: Ask, scenario: Scenario, periods?: number): Promise<PolicyMap> {
  const request = { scenario: forPerformance(scenario), window: windowFor(scenario) };
  return (await (periods ? ask("horizon", { ...request, periods }) : ask("performance", request)))
    .map!;
}

export const fillRate = (scenario: Scenario, name: PolicyName): Finder =>
  fact(formatPercent, async (ask) => (await run(ask, scenario, name)).fillRate);

export const itemFillRate = (scenario: Scenario, index: number): Finder =>
  fact(formatPercent, async (ask) => (await run(ask, scenario, "optimal")).classes[index].fillRate);

/** In points. */
export const gap = (scenario: Scenario, name: PolicyName): Finder =>
  fact(
    (points) => formatNumber(points, 3),
    async (ask) =>
      100 *
      ((await run(ask, scenario, "optimal")).fillRate - (await run(ask, scenario, name)).fillRate),
  );

export const backorders = (scenario: Scenario, name: PolicyName): Finder =>
  fact(significant, async (ask) =>
    sum((await run(ask, scenario, name)).classes.map((item) => item.backorders)),
  );

export const wait = (scenario: Scenario, name: PolicyName): Finder =>
  fact(significant, async (ask) =>
    meanWait(
      (await run(ask, scenario, name)).classes,
      scenario.classes.map((item) => item.demandRate),
    )!,
  );

/** The number of the item that the optimum makes in a state, or 0 for a tie. */
export const choice = (scenario: Scenario, orders: number[], periods?: number): Finder =>
  fact(
    (item) => (item === 0 ? "either item" : `Item ${item}`),
    async (ask) => {
      const { lattice, shares } = await optimalMap(ask, scenario, periods);
      return shares.findIndex((share) => share[indexOf(lattice, orders)] === 1) + 1;
    },
  );

export const timeAt = (scenario: Scenario, orders: number[]): Finder =>
  fact(
    (share) => formatPercent(share, 0, 0),
    async (ask) => {
      const { lattice, probability } = await optimalMap(ask, scenario);
      return probability![indexOf(lattice, orders)];
    },
  );

/** The share of the map's states with a choice in which that choice is a tie. */
export const tied = (scenario: Scenario, periods: number): Finder =>
  fact(
    (share) => formatPercent(share, 0, 0),
    async (ask) => {
      const { shares, lattice } = await optimalMap(ask, scenario, periods);
      return shares[0].filter((share) => share === 0.5).length / lattice.tops[0] ** 2;
    },
  );

export const unitsFor = (scenario: Scenario, name: PolicyName, targetFillRate: number): Finder =>
  fact(
    String,
    async (ask) =>
      (await ask("plan", forSearch(scenario, { name }, { minimize: "investment", targetFillRate })))
        .investment,
  );

export const hedgingUnits = (scenario: Scenario): Finder =>
  fact(String, async (ask) =>
    sum((await ask("cost", scenario)).classes.map((item) => item.baseStock)),
  );
