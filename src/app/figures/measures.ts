/** The measures by which policies are compared, in tables and in sweeps alike. */
import {
  hasExactOptimum,
  meanWait,
  sum,
  worstItem,
  type Scenario,
} from "../../engine/model/index.ts";
import {
  formatInterval,
  formatNumber,
  formatPercent,
  percentDigits,
  supportedDecimals,
} from "../../engine/text/index.ts";
import type { View } from "../state/view.ts";
import { namesOf } from "../words/describe.ts";
import { shorten } from "../words/format.ts";
import type { Performance } from "../workers/jobs.ts";

export interface Measured {
  scenario: Scenario;
  run: Performance;
  reference?: Performance;
}

export interface Measure {
  title(scenario: Scenario): string;
  /** Fill rates are in percent. Undefined where the measure has no meaning. */
  value(measured: Measured): number | undefined;
  /** How far off the value may be, in the same unit. */
  error(measured: Measured): number;
  text(measured: Measured): string;
  /** The values that are possible. */
  limits: readonly [number, number];
  /** The last decimal place that is ever shown. A chart does not magnify what is smaller. */
  resolution: number;
}

const PERCENT = { limits: [0, 100], resolution: 0.01 } as const;
/** A simulated amount has no interval of its own. This error gives it two or three digits. */
const SIMULATED_RELATIVE_ERROR = 1 / 500;
/** The least share of demands that must wait for `meanWait` to give a mean. */
const LEAST_WAITING_SHARE = 1e-7;

/** A measure that is zero or more. `errorFactor` is for one that magnifies the solver's error. */
function amount(
  title: string,
  value: Measure["value"],
  errorFactor: (measured: Measured) => number = () => 1,
): Measure {
  const error: Measure["error"] = (measured) => {
    const number = value(measured) ?? 0;
    const { simulation, classErrorEstimate } = measured.run;
    return simulation
      ? number * SIMULATED_RELATIVE_ERROR
      : classErrorEstimate * (1 + number) * errorFactor(measured);
  };
  return {
    title: () => title,
    value,
    error,
    text(measured) {
      const number = value(measured);
      if (number === undefined) return "–";
      return formatNumber(number, number < 1 ? 3 : number < 100 ? 2 : 0, error(measured));
    },
    limits: [0, Infinity],
    resolution: 0.001,
  };
}

/** A share of demands that follows from the items' own fill rates. */
function share(title: Measure["title"], read: (measured: Measured) => number | undefined): Measure {
  // The estimate is relative to 1 + the value, and a share is at most 1.
  const errorOf = ({ run }: Measured): number => 2 * run.classErrorEstimate;
  return {
    ...PERCENT,
    title,
    value(measured) {
      const fraction = read(measured);
      return fraction && 100 * fraction;
    },
    error: (measured) => 100 * errorOf(measured),
    text: (measured) => percentDigits(read(measured)!, errorOf(measured)),
  };
}

function itemFillRate(i: number): Measure {
  return share(
    (scenario) => `${shorten(namesOf(scenario)[i] ?? "", 24)} (%)`,
    ({ run }) => run.classes[i]?.fillRate,
  );
}

export const THIRD_FILL_RATE = itemFillRate(2);

/** An estimate in points with its interval, to the interval's second digit at most. */
export function withMargin(points: number, error: number): string {
  const decimals = supportedDecimals(error / 100, 4);
  const margin = Math.ceil(error * 10 ** decimals) / 10 ** decimals;
  return `${formatNumber(points, decimals)} ± ${formatNumber(margin, decimals)}`;
}

function gapError({ run, reference }: Measured): number {
  if (!reference || run === reference) return 0;
  return 100 * (run.simulation?.differenceHalfWidth ?? run.errorEstimate + reference.errorEstimate);
}

/** An exact gap within its error is none. A simulated one is kept, as it is shown with its interval. */
function gap(measured: Measured): number | undefined {
  const { run, reference } = measured;
  if (!reference) return undefined;
  const points = Math.max(0, 100 * (reference.fillRate - run.fillRate));
  return !hasExactOptimum(measured.scenario) || points > gapError(measured) ? points : 0;
}

export const MEASURES: Record<View["measure"], Measure> = {
  fillRate: {
    ...PERCENT,
    title: () => "Fill rate (%)",
    value: ({ run }) => 100 * run.fillRate,
    error: ({ run }) => 100 * run.errorEstimate,
    text: ({ run }) => fillRateText(run).replace(/\s%$/, ""),
  },
  gap: {
    title: (scenario) => (hasExactOptimum(scenario) ? "Gap (points)" : "Gap from best (points)"),
    value: gap,
    error: gapError,
    text(measured) {
      const [points, error] = [gap(measured), gapError(measured)];
      if (points === undefined) return "–";
      if (hasExactOptimum(measured.scenario)) return formatNumber(points, 3, error);
      if (measured.run === measured.reference) return "best";
      const interval = withMargin(points, error);
      return points <= error ? `level, ${interval}` : interval;
    },
    limits: [0, 100],
    resolution: 0.001,
  },
  demandMet: share(
    () => "Demand met (%)",
    ({ run }) => run.demandMet,
  ),
  worst: share(
    () => "Worst item (%)",
    ({ run, scenario }) => run.classes[worstItem(scenario.classes, run)].fillRate,
  ),
  first: itemFillRate(0),
  second: itemFillRate(1),
  inventory: amount("Mean stock", ({ run }) => sum(run.classes.map((item) => item.inventory))),
  backorders: amount("Mean backorders", ({ run }) =>
    sum(run.classes.map((item) => item.backorders)),
  ),
  wait: amount(
    "Backorder wait",
    ({ run, scenario }) =>
      meanWait(
        run.classes,
        scenario.classes.map((item) => item.demandRate),
      ) ?? undefined,
    // The wait is a quotient, and its divisor is the share of demands that wait.
    ({ run }) => 1 / Math.max(LEAST_WAITING_SHARE, 1 - run.demandMet),
  ),
};

export function fillRateText({ fillRate, errorEstimate, simulation }: Performance): string {
  return simulation
    ? formatInterval(fillRate, errorEstimate)
    : formatPercent(fillRate, errorEstimate);
}
