/** Production rates, and the load that they give. */
import { LIMITS, ScenarioError, sum } from "../common/index.ts";

/** The fields of a scenario that hold its rates. */
export interface RateFields {
  serviceRate: number;
  classes: readonly { demandRate: number; serviceRate?: number; shortage?: string }[];
}

/** The rate at which item `index` is made: its own, or else the machine's. */
export function serviceRateOf({ classes, serviceRate }: RateFields, index: number): number {
  return classes[index].serviceRate ?? serviceRate;
}

export function serviceRatesOf(scenario: RateFields): number[] {
  return scenario.classes.map((_, i) => serviceRateOf(scenario, i));
}

export function loadOf(scenario: RateFields): number {
  return sum(scenario.classes.map((item, i) => item.demandRate / serviceRateOf(scenario, i)));
}

/** The top-level rate of a scenario that gives none: that of its fastest item. */
export function impliedServiceRate(items: RateFields["classes"]): number {
  const rates = items.flatMap((item) => item.serviceRate ?? []);
  if (rates.length === items.length) return Math.max(...rates);
  const bare = items.findIndex((item) => item.serviceRate === undefined);
  throw new ScenarioError(
    "serviceRate",
    rates.length === 0
      ? "serviceRate is missing. It must be a finite number above zero."
      : `serviceRate is missing, and classes[${bare}] has no serviceRate of its own. Give either.`,
  );
}

export function checkRates(scenario: RateFields): void {
  const rates = serviceRatesOf(scenario);
  const slowest = Math.min(...rates);
  checkLoad(loadOf(scenario), scenario);
  if (Math.max(...rates) / slowest <= LIMITS.timeRatio) return;
  const index = rates.indexOf(slowest);
  const field = scenario.classes[index].serviceRate
    ? `classes[${index}].serviceRate`
    : "serviceRate";
  throw new ScenarioError(
    field,
    `${field} is more than ${LIMITS.timeRatio.toLocaleString("en")} times slower than the ` +
      `fastest item's rate. Check that all rates are in one unit of time.`,
  );
}

/** Only the items whose customers wait can outrun the machine. `scenario` tells their part of the load. */
export function checkLoad(whole: number, scenario?: RateFields): void {
  const waiting = scenario?.classes.map((item) =>
    item.shortage === "lost" ? { ...item, demandRate: 0 } : item,
  );
  const share = scenario ? loadOf({ ...scenario, classes: waiting! }) / loadOf(scenario) : 1;
  const load = share < 1 ? share * whole : whole;
  const name = share < 1 ? "load of the backordered items" : "load ρ";
  const refuse = (message: string): never => {
    throw new ScenarioError("serviceRate", message);
  };
  const shown = Number(load.toPrecision(10));
  if (load >= 1) {
    refuse(
      `Demand outruns the machine: the ${name} is ${shown}, and orders would pile up without end. ` +
        `Keep ρ at ${LIMITS.load} or below.`,
    );
  }
  if (shown > LIMITS.load) refuse(`The ${name} is ${shown}. Keep it at ${LIMITS.load} or below.`);
  if (whole > LIMITS.lostLoad)
    refuse(`The load ρ is ${whole}. Keep it at ${LIMITS.lostLoad} or below.`);
  if (!(whole > 0)) refuse("There is no demand. The load ρ must be above zero.");
}
