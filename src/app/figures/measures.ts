/** The measures by which policies are compared, in tables and in sweeps alike. */
import { sum } from "../../engine/model/arithmetic.ts";
import { meanWait } from "../../engine/model/measures.ts";
import type { Scenario } from "../../engine/model/scenario.ts";
import {
  formatInterval,
  formatNumber,
  formatPercent,
  percentDigits,
  supportedDecimals,
} from "../../engine/text/digits.ts";
import type { View } from "../state/view.ts";
import { namesOf, shorten } from "../words/describe.ts";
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
  text(measured: Measured): string;
}

/** A simulated amount has no interval of its own, and is given to two or three digits. */
function amount(
  title: string,
  value: Measure["value"],
  errorScale: (measured: Measured) => number = () => 1,
): Measure {
  return {
    title: () => title,
    value,
    text(measured) {
      const number = value(measured);
      if (number === undefined) return "–";
      const { simulation, classErrorEstimate } = measured.run;
      const decimals = Math.max(0, 2 - Math.floor(Math.log10(Math.max(number, 0.1))));
      const error = simulation
        ? number / 500
        : classErrorEstimate * (1 + number) * errorScale(measured);
      return formatNumber(number, Math.max(decimals, number < 100 ? 2 : 0), error);
    },
  };
}

function itemFillRate(i: number): Measure {
  return {
    title: (scenario) => `${shorten(namesOf(scenario)[i] ?? "", 24)} (%)`,
    value: ({ run }) => run.classes[i] && 100 * run.classes[i].fillRate,
    text: ({ run }) => percentDigits(run.classes[i].fillRate, 2 * run.classErrorEstimate),
  };
}

export const THIRD_FILL_RATE = itemFillRate(2);

export const MEASURES: Record<View["measure"], Measure> = {
  fillRate: {
    title: () => "Fill rate (%)",
    value: ({ run }) => 100 * run.fillRate,
    text: ({ run }) => fillRateText(run).replace(/\s%$/, ""),
  },
  gap: {
    title: () => "Gap (points)",
    value: ({ run, reference }) => reference && 100 * (reference.fillRate - run.fillRate),
    text({ run, reference }) {
      if (!reference) return "–";
      const gap = 100 * (reference.fillRate - run.fillRate);
      const margin = 100 * (run.simulation?.differenceHalfWidth ?? 0);
      if (!run.simulation || run === reference)
        return formatNumber(
          gap,
          3,
          run === reference ? 0 : 100 * (run.errorEstimate + reference.errorEstimate),
        );
      const decimals = supportedDecimals(margin / 100, 4);
      return `${formatNumber(gap, decimals)} ± ${formatNumber(margin, decimals)}`;
    },
  },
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
    // It is a quotient, and its divisor is the share of demands that wait.
    ({ run }) => 1 / Math.max(1e-7, 1 - run.fillRate),
  ),
};

export function fillRateText({ fillRate, errorEstimate, simulation }: Performance): string {
  return simulation
    ? formatInterval(fillRate, errorEstimate)
    : formatPercent(fillRate, errorEstimate);
}
