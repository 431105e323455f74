/** The changes that the controls make. Each returns a scenario that is still to be checked. */
import { integers, normalize, ScenarioError } from "../../engine/common/index.ts";
import { POLICIES } from "../../engine/policies/index.ts";
import {
  checkLoad,
  loadOf,
  machineOf,
  type Scenario,
  type ScenarioItem,
} from "../../engine/scenario/index.ts";
import { tidy } from "./scenarios.ts";
import type { View } from "./view.ts";

/** The name of the gesture that types the machine's rate. */
export const MACHINE_RATE = "machine rate";
/** Where the load slider ends. */
const FULL_LOAD = 0.99;
/** Small, so that several items can be added before their real demand is typed. */
const SHARE_OF_SPARE = 0.1;

export function withItems(
  scenario: Scenario,
  change: (item: ScenarioItem, i: number) => Partial<ScenarioItem>,
): Scenario {
  return {
    ...scenario,
    classes: scenario.classes.map((item, i) => ({ ...item, ...change(item, i) })),
  };
}

export function withItem(
  scenario: Scenario,
  index: number,
  change: Partial<ScenarioItem>,
): Scenario {
  return withItems(scenario, (_, i) => (i === index ? change : {}));
}

/** Brings the names in a task's output up to date, as renaming an item does not run it again. */
export function withNamesOf(source: Scenario, scenario: Scenario): Scenario {
  return withItems(scenario, (_, i) => ({ name: source.classes[i].name }));
}

export function withBaseStocks(scenario: Scenario, stocks: readonly number[]): Scenario {
  return withItems(scenario, (_, i) => ({ baseStock: stocks[i] }));
}

export function withEveryStock(scenario: Scenario, baseStock: number): Scenario {
  return withItems(scenario, () => ({ baseStock }));
}

/** Sets the load by the production rates, so that demand, which may be real data, is never rewritten. */
export function atLoad(scenario: Scenario, load: number): Scenario {
  checkLoad(load, scenario);
  const factor = loadOf(scenario) / load;
  const scaled = <T extends { serviceRate?: number }>(owner: T): T =>
    owner.serviceRate ? { ...owner, serviceRate: tidy(owner.serviceRate * factor) } : owner;
  return { ...scaled(scenario), classes: scenario.classes.map(scaled) };
}

/** Keeps the load. */
export function withDemandRatio(scenario: Scenario, ratio: number): Scenario {
  if (ratio < 0) throw new ScenarioError("", "A demand ratio must be zero or more.");
  const shares = normalize([ratio, 1]);
  const loadOfUnitDemand = loadOf(withItems(scenario, (_, i) => ({ demandRate: shares[i] })));
  const total = loadOf(scenario) / loadOfUnitDemand;
  return withItems(scenario, (_, i) => ({ demandRate: tidy(total * shares[i]) }));
}

/** Makes the first item `ratio` times as fast as the second. Keeps the demand and the load. */
export function withSpeedRatio(scenario: Scenario, ratio: number): Scenario {
  if (!(ratio > 0)) throw new ScenarioError("", "A speed ratio must be above zero.");
  const rates = [ratio, 1];
  const rated = withItems(scenario, (_, i) => ({
    serviceRate: ratio === 1 ? undefined : rates[i],
  }));
  return atLoad({ ...rated, serviceRate: Math.max(...rates) }, tidy(loadOf(scenario)));
}

/** Changes how the machine works. Defaults are left out, so the ideal machine has no fields. */
export function withMachine(scenario: Scenario, change: Scenario["machine"]): Scenario {
  const { switching, serviceTimeCv, setupTimeCv } = { ...scenario.machine, ...change };
  const implied = machineOf({ classes: scenario.classes });
  const machine = {
    // A choice of whole units or runs is kept even where it is implied, and so outlasts the set-ups.
    switching: switching === "any-time" && switching === implied.switching ? undefined : switching,
    serviceTimeCv: serviceTimeCv === implied.serviceTimeCv ? undefined : serviceTimeCv,
    setupTimeCv: setupTimeCv === implied.setupTimeCv ? undefined : setupTimeCv,
  };
  const isDefault = Object.values(machine).every((value) => value === undefined);
  const next = { ...scenario, machine: isDefault ? undefined : machine };
  const { name } = next.policy;
  const suits = !POLICIES[name].needsWholeUnits || machineOf(next).switching !== "any-time";
  return suits ? next : { ...next, policy: { name: "lq" } };
}

export function withSetupTimes(scenario: Scenario, timeOf: (i: number) => number): Scenario {
  // The first call drops an explicit `any-time`, which would forbid the set-ups.
  const timed = withItems(withMachine(scenario, {}), (_, i) => ({
    setupTime: timeOf(i) || undefined,
  }));
  return withMachine(timed, {});
}

export function withWeightRatio(scenario: Scenario, ratio: number): Scenario {
  if (ratio < 0) throw new ScenarioError("", "A weight ratio must be zero or more.");
  return withItems(scenario, (_, i) => ({ weight: i === 0 ? ratio : 1 }));
}

export function withWeights(scenario: Scenario, mode: View["weights"]): Scenario {
  if (mode === "custom") return scenario;
  return withItems(scenario, (item) => ({ weight: mode === "equal" ? 1 : item.demandRate }));
}

/** Well above the rounding of `tidy`, and far below any difference that a user would type. */
const SAME_SHARE = 1e-10;

/** The `preferred` way to describe the weights if it is true of them, and otherwise one that is. */
export function weightMode(scenario: Scenario, preferred: View["weights"]): View["weights"] {
  const shares = ({ classes }: Scenario): number[] => normalize(classes.map((item) => item.weight));
  const holds = (mode: View["weights"]): boolean => {
    const wanted = shares(withWeights(scenario, mode));
    return shares(scenario).every((share, i) => Math.abs(share - wanted[i]) < SAME_SHARE);
  };
  return ([preferred, "equal", "demand", "custom"] as const).find(holds)!;
}

export function rateFollowsItems({ classes }: Scenario, rateGiven: boolean): boolean {
  return !rateGiven && classes.every((item) => item.serviceRate === undefined);
}

/**
 * Adds or removes items. Those that stay must be the scenario's own objects. The machine's rate
 * follows, to keep the load, only if the user gave no rate. Otherwise new items that would
 * overload the machine get the demand that fills a little of its spare time.
 */
export function withItemList(
  scenario: Scenario,
  classes: ScenarioItem[],
  rateGiven = false,
): Scenario {
  const { policy: old } = scenario;
  const numbers = old.order?.map((number) => classes.indexOf(scenario.classes[number - 1]) + 1);
  const order = numbers && [...new Set([...numbers, ...integers(1, classes.length)])];
  const policy: Scenario["policy"] =
    old.name === "delta"
      ? { name: "lq" }
      : { ...old, order: order?.filter((number) => number > 0), painted: undefined };
  const next = { ...scenario, classes, policy };
  const [before, after] = [loadOf(scenario), loadOf(next)];
  if (after === 0) throw new ScenarioError("", "That would leave no item with any demand.");
  if (rateFollowsItems(scenario, rateGiven)) return atLoad(next, tidy(before));
  if (tidy(after) < FULL_LOAD || classes.every((item) => item.shortage === "lost")) return next;
  const share = Math.min(1, (SHARE_OF_SPARE * (1 - before)) / (after - before));
  const fitted = (item: ScenarioItem): ScenarioItem =>
    scenario.classes.includes(item)
      ? item
      : { ...item, demandRate: Number((share * item.demandRate).toPrecision(2)) };
  return { ...next, classes: classes.map(fitted) };
}
