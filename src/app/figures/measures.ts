/** The measures by which policies are compared, as tables and sweeps show them. */
import { isExact } from "../../engine/methods/choose.ts";
import {
  combinedTrust,
  estimateOf,
  gapOf,
  itemEstimateOf,
  MEASURES,
  type Estimate,
  type Evaluation,
  type Measure,
  type MeasureName,
  type Trust,
} from "../../engine/objectives/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import { formatAmount, formatShare } from "../../engine/text/index.ts";
import type { View } from "../state/view.ts";
import { namesOf } from "../words/describe.ts";
import { shorten } from "../words/format.ts";

export interface Measured {
  scenario: Scenario;
  run: Evaluation;
  /** What its gap is from. */
  reference?: Evaluation;
}

export interface ShownMeasure {
  title(scenario: Scenario): string;
  /** Shares are in percent. Undefined where the measure has no meaning. */
  value(measured: Measured): number | undefined;
  /** How far off the value may be, in the same unit, if that is known. */
  error(measured: Measured): number | undefined;
  text(measured: Measured): string;
  /** The values that are possible. */
  limits: readonly [number, number];
  /** The last decimal place that is ever shown. A chart does not magnify what is smaller. */
  resolution: number;
}

function shown(
  title: (scenario: Scenario) => string,
  isShare: boolean,
  estimate: (measured: Measured) => Estimate,
): ShownMeasure {
  const scaled = (figure: number): number | undefined =>
    Number.isNaN(figure) ? undefined : (isShare ? 100 : 1) * figure;
  return {
    title: (scenario) => title(scenario) + (isShare ? " (%)" : ""),
    value: (measured) => scaled(estimate(measured).value),
    error: (measured) => scaled(estimate(measured).error),
    text(measured) {
      const [found, { trust }] = [estimate(measured), measured.run];
      if (Number.isNaN(found.value)) return "–";
      if (isShare) return formatShare(found, trust).replace(/\s%$/, "");
      return formatAmount(found, trust, found.value < 1 ? 3 : found.value < 100 ? 2 : 0);
    },
    limits: [0, isShare ? 100 : Infinity],
    resolution: isShare ? 0.01 : 0.001,
  };
}

function fromTable({ title, isShare = false, hasLongTail, of }: Measure): ShownMeasure {
  return shown(
    () => title,
    isShare,
    ({ run, scenario }) =>
      of === MEASURES.fillRate.of
        ? { value: run.fillRate, error: run.trust.error }
        : estimateOf(run, (measures) => of(measures, scenario.classes), hasLongTail),
  );
}

export function itemFillRate(i: number): ShownMeasure {
  return shown(
    (scenario) => shorten(namesOf(scenario)[i] ?? "", 24),
    true,
    ({ run }) => itemEstimateOf(run, i),
  );
}

/** A gap in points: with its interval if simulated, or else to the digits that its error supports. */
export function formatGap(gap: number, error: number, trust: Trust, decimals = 3): string {
  return formatAmount({ value: 100 * gap, error: 100 * error }, trust, decimals);
}

const GAP: ShownMeasure = {
  title: (scenario) => (isExact(scenario) ? "Gap (points)" : "Gap from best (points)"),
  /** A gap within its error is none. */
  value({ run, reference }) {
    const found = reference && gapOf(run, reference);
    return found && (found.level ? 0 : 100 * found.gap);
  },
  error: ({ run, reference }) => reference && 100 * gapOf(run, reference).gapError,
  text({ run, reference }) {
    if (!reference) return "–";
    if (run === reference && !run.isOptimum) return "best";
    const { gap, gapError, level } = gapOf(run, reference);
    const trust = combinedTrust([run.trust, reference.trust]);
    if (trust.basis !== "simulated") return formatGap(level ? 0 : gap, gapError, trust);
    return `${level ? "level, " : ""}${formatGap(gap, gapError, trust)}`;
  },
  limits: [0, 100],
  resolution: 0.001,
};

const { fillRate, ...others } = Object.fromEntries(
  Object.entries(MEASURES).map(([name, measure]) => [name, fromTable(measure)]),
) as Record<MeasureName, ShownMeasure>;

export const SHOWN_MEASURES: Record<View["measure"], ShownMeasure> = {
  fillRate,
  gap: GAP,
  first: itemFillRate(0),
  second: itemFillRate(1),
  ...others,
};
