/** Short descriptions of scenarios and policies, for captions and labels. */
import { LIMITS, normalize } from "../../engine/common/index.ts";
import { labelOf, POLICIES, type Policy } from "../../engine/policies/index.ts";
import { hasSetups, type Switching } from "../../engine/process/index.ts";
import {
  itemName,
  loadOf,
  machineOf,
  serviceRatesOf,
  unstockedSystemOf,
  type Scenario,
} from "../../engine/scenario/index.ts";
import { weightingName } from "./fill-rate.ts";
import { counted, listed, significant } from "./format.ts";

export function namesOf({ classes }: Scenario): string[] {
  return classes.map((_, i) => itemName(classes, i));
}

/** Such as “9 of Item 1 and 8 of Item 2”. */
export function describeStocks(scenario: Scenario, stocks: readonly number[]): string {
  const names = namesOf(scenario);
  return listed(stocks.map((stock, i) => `${stock} of ${names[i]}`));
}

export function describeScenario(
  scenario: Scenario,
  { stocks = true, machine: named = true } = {},
): string {
  const { classes } = scenario;
  const load = `ρ = ${significant(loadOf(scenario), 4)}`;
  const machine = named
    ? [describeMachine(scenario) || "ideal machine", ...customerTraits(scenario)]
    : [];
  if (classes.length > LIMITS.mappedItems)
    return [`${classes.length} items`, load, weightingName(scenario), ...machine].join(", ");
  const rates = serviceRatesOf(scenario);
  const list = (values: number[]): string =>
    `(${values.map((value) => significant(value)).join(", ")})`;
  return [
    load,
    `λ = ${list(classes.map((item) => item.demandRate))}`,
    `μ = ${new Set(rates).size === 1 ? significant(rates[0], 4) : list(rates)}`,
    ...(stocks ? [`S = ${list(classes.map((item) => item.baseStock ?? 0))}`] : []),
    `w = ${list(normalize(classes.map((item) => item.weight)))}`,
    ...machine,
  ].join(", ");
}

const SWITCHING_NAMES: Record<Switching, string[]> = {
  "any-time": [],
  "after-unit": ["changes of item between units"],
  "after-run": ["changes of item between runs"],
};

/** Such as “2”, or “1 to 3”. */
function describeRange(values: readonly number[]): string {
  return [
    ...new Set([Math.min(...values), Math.max(...values)].map((value) => significant(value))),
  ].join(" to ");
}

function describeSetups({ setupTimes, setupTimeCv }: ReturnType<typeof machineOf>): string {
  return `set-up times of ${describeRange(setupTimes)}${setupTimeCv ? ` (variability ${significant(setupTimeCv)})` : ""}`;
}

/** The ways in which the customers differ from the thesis's, who each wait for one unit. */
export function customerTraits(scenario: Scenario): string[] {
  const { items } = unstockedSystemOf(scenario);
  const lost = namesOf(scenario).filter((_, i) => items[i].isLost);
  const whose =
    lost.length === items.length
      ? ""
      : ` of ${lost.length > 2 ? `${lost.length} items` : listed(lost)}`;
  const sizes = items.map(({ sizes }) => sizes?.mean ?? 1);
  return [
    ...(lost.length > 0 ? [`lost sales${whose}`] : []),
    ...(sizes.some((size) => size > 1) ? [`mean order sizes of ${describeRange(sizes)}`] : []),
  ];
}

/** The ways in which the machine differs from the ideal one. */
function machineTraits(scenario: Scenario): string[] {
  const machine = machineOf(scenario);
  const { switching, serviceTimeCv } = machine;
  const times =
    serviceTimeCv === 0
      ? "fixed unit times"
      : `unit times of variability ${significant(serviceTimeCv)}`;
  const runs = scenario.classes.map(({ minRun = 1 }) => minRun);
  return [
    ...(hasSetups(machine) ? [describeSetups(machine)] : []),
    ...(runs.some((run) => run > 1) ? [`minimum runs of ${describeRange(runs)}`] : []),
    ...(serviceTimeCv === 1 ? [] : [times]),
    ...SWITCHING_NAMES[switching],
  ];
}

/** Such as “fixed unit times and changes of item between runs”. Empty for the ideal machine. */
export function describeMachine(scenario: Scenario): string {
  return listed(machineTraits(scenario));
}

/** A sentence, if the machine leaves a rule nothing to decide. */
export function whyRulesAgree(scenario: Scenario): string {
  return scenario.classes.length === 2 && machineOf(scenario).switching === "after-run"
    ? "When a run ends there is only one other item to turn to, so every rule acts alike."
    : "";
}

/** The start of a sentence that says why a scenario has no exact optimum. */
export function whyNoOptimum(scenario: Scenario): string {
  const count = scenario.classes.length;
  const causes = [
    ...(count > LIMITS.mappedItems ? [counted(count, "item")] : []),
    ...(count > LIMITS.mappedItems
      ? []
      : [`${count === 3 ? "three items and " : ""}this much stock`]),
    ...machineTraits(scenario),
    ...customerTraits(scenario),
  ];
  return `With ${listed(causes)} the optimum is out of reach`;
}

export function policyLabel(policy: Policy): string {
  const { name, label, delta, painted } = policy;
  if (painted?.length) return "Your painted policy";
  if (label) return label;
  return delta === undefined
    ? labelOf(policy)
    : POLICIES[name].label.replace("Δ", `Δ = ${significant(delta, 6)}`);
}

export function describeError(error: number): string {
  return `error estimate ${error.toExponential(0)}`;
}
