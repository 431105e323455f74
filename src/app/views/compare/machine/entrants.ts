/** The machine that the rules are tried on, and the rules that are tried. */
import {
  dot,
  hasIdealMachine,
  normalize,
  machineOf,
  sum,
  loadOf,
  type Policy,
  type Scenario,
  type Switching,
} from "../../../../engine/model/index.ts";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { policyLook, type Look } from "../../../charts/palette.ts";
import { withMachine, withSetupTimes } from "../../../state/edits.ts";
import { policyLabel } from "../../../words/describe.ts";
import type { Ask } from "../../../workers/jobs.ts";
import { forPerformance } from "../../../workers/tasks.ts";

export interface Entrant {
  policy: Policy;
  /** Given, the machine changes item at these times instead of its own. */
  switching?: Switching;
}

export interface MachineRequest {
  scenario: Scenario;
  entrants: Entrant[];
}

/** Rules that level the queues change item about every other unit, however uneven the demand. */
const LEAST_CHANGES_PER_UNIT = 0.5;

/**
 * A set-up time that tells, but leaves most rules stable: under first come, first served, set-ups
 * would take about half of the spare capacity. One digit keeps it easy to read.
 */
export function tellingSetupTime(scenario: Scenario): number {
  const demands = scenario.classes.map((item) => item.demandRate);
  const shares = normalize(demands);
  const changesPerUnit = Math.max(LEAST_CHANGES_PER_UNIT, 1 - dot(shares, shares));
  const halfOfSpare = (1 - loadOf(scenario)) / 2;
  return Number((halfOfSpare / (sum(demands) * changesPerUnit)).toPrecision(1));
}

/** The user's machine, or if that is the ideal one, a trial machine with set-ups. */
export function machineToTry(scenario: Scenario): Scenario {
  if (!hasIdealMachine(scenario)) return scenario;
  const timed = withSetupTimes(scenario, () => tellingSetupTime(scenario));
  return withMachine(timed, { switching: "after-unit" });
}

/**
 * The chosen policies, and the cyclic rule in runs: with set-ups, whether to work in runs often
 * matters more than which rule is used. A machine that does so already is also tried unit by unit.
 */
export function entrantsFor(scenario: Scenario, policies: readonly Policy[]): Entrant[] {
  const chosen = policies.map((policy) => ({ policy }));
  const cyclic: Entrant = { policy: { name: "cyclic" } };
  if (machineOf(scenario).switching !== "after-run")
    return [...chosen, { ...cyclic, switching: "after-run" }];
  const rules = chosen.filter(({ policy }) => policy.name !== "cyclic");
  const unitByUnit = rules
    .slice(0, 1)
    .map((rule): Entrant => ({ ...rule, switching: "after-unit" }));
  return [...rules, cyclic, ...unitByUnit];
}

/** The policy under a label that also says when it changes item, if that is not as the machine does. */
export function labelledPolicy({ policy, switching }: Entrant): Policy {
  if (!switching) return policy;
  const manner = switching === "after-run" ? "in runs" : "unit by unit";
  const rule = policy.name === "optimal" ? "Ideal optimum" : policyLabel(policy);
  return { ...policy, label: `${rule}, ${manner}` };
}

export function entrantLabel(entrant: Entrant): string {
  return policyLabel(labelledPolicy(entrant));
}

export function entrantLook({ policy, switching }: Entrant): Look {
  return { ...policyLook(policy), dashed: switching !== undefined };
}

export function askRun(
  ask: Ask,
  scenario: Scenario,
  { policy, switching }: Entrant,
): Promise<SimulatedMeasures> {
  const machine = switching ? withMachine(scenario, { switching }) : scenario;
  // A run has a seed and a length even on the ideal machine, where `forPerformance` drops them.
  const { seed, demands } = scenario;
  return ask("machineRun", { ...forPerformance(machine, policy), seed, demands });
}
