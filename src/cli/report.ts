/** An answer as text to read: its headline figures, then a row for each item. */
import {
  estimateOf,
  itemEstimateOf,
  MEASURES,
  WEIGHTING_NAMES,
  type Estimate,
  type ItemKey,
} from "../engine/objectives/index.ts";
import { labelOf } from "../engine/policies/index.ts";
import {
  formatAmount,
  formatInterval,
  formatNumber,
  formatPercent,
  formatShare,
  NO_INTERVAL,
} from "../engine/text/index.ts";
import type { Answer } from "./lines.ts";
import { inColumns, printable } from "./terminal.ts";

type SummaryLine = [label: string, value: string | undefined];

const LABEL_WIDTH = 14;
/** Above this, one decimal would hide the stockouts. */
const NEARLY_ALL = 0.995;
/** A cost rests on a solve, which supports about five digits. An investment is a plain sum. */
const COST_DIGITS = 5;
const INVESTMENT_DIGITS = 15;

export function report(answer: Answer): string {
  const lines = [
    ...fillRateLines(answer),
    ...moneyLines(answer),
    ...runLines(answer),
    ...trustLines(answer),
  ];
  const summary = lines.flatMap(([label, value]) =>
    value === undefined ? [] : label.padEnd(LABEL_WIDTH) + printable(value),
  );
  return `${summary.join("\n")}\n\n${itemTable(answer)}`;
}

/** A simulated figure has one number of decimals down its column, and its interval is rounded up to them. */
function inColumn({ value, error }: Estimate, decimals: number): string {
  const margin = Math.ceil(error * 10 ** decimals) / 10 ** decimals;
  return `${formatNumber(value, decimals)} ± ${formatNumber(margin, decimals)}`;
}

function itemFigure(result: Answer["result"], i: number, key: ItemKey = "fillRate"): string {
  const found = itemEstimateOf(result, i, key);
  const { value, error } = found;
  const hasInterval = result.trust.basis === "simulated" && error > 0;
  if (key === "inventory" || key === "backorders") {
    const decimals = value < 0.1 ? 3 : 2;
    if (Number.isNaN(error)) return `about ${formatNumber(value, decimals)}`;
    return hasInterval ? inColumn(found, decimals) : formatAmount(found, result.trust);
  }
  if (!hasInterval || value > NEARLY_ALL) return formatShare(found, result.trust);
  return `${inColumn({ value: 100 * value, error: 100 * error }, 1)}\u00a0%`;
}

function fillRateLines(answer: Answer): SummaryLine[] {
  const { policy, fillRate, halfWidth, classes, cost, errorEstimate, classErrorEstimate } =
    answer.result;
  const { weighting, demandMet, worstItem } = answer.notes;
  const delta = policy?.delta === undefined ? "" : `, Δ = ${policy.delta}`;
  const headline =
    answer.result.trust.basis !== "simulated"
      ? formatPercent(fillRate, cost === undefined ? errorEstimate : classErrorEstimate, 4)
      : `${formatInterval(fillRate, halfWidth!)} (95 % interval)`;
  const { result } = answer;
  const error = result.demandMetHalfWidth ?? estimateOf(result, MEASURES.demandMet.of).error;
  const worst = worstItem && itemFigure(result, worstItem.index);
  return [
    ["Policy", policy ? labelOf(policy) + delta : "Cheapest (π*)"],
    ["Fill rate", worstItem ? `${headline}, with ${WEIGHTING_NAMES[weighting]}` : headline],
    [
      "Demand met",
      demandMet === undefined ? undefined : formatShare({ value: demandMet, error }, result.trust),
    ],
    ["Worst item", worstItem && `${worst} (${classes[worstItem.index].name})`],
  ];
}

function moneyLines({ result: { cost, investment, holdingCost, bound } }: Answer): SummaryLine[] {
  const amount = (value: number | undefined, digits = COST_DIGITS): string | undefined =>
    value?.toLocaleString("en", { maximumSignificantDigits: digits, useGrouping: false });
  return [
    ["Cost", amount(cost)],
    ["Investment", amount(investment, INVESTMENT_DIGITS)],
    ["Holding cost", amount(holdingCost)],
    ["Lower bound", amount(bound?.lowerBound)],
  ];
}

function runLines({ result }: Answer): SummaryLine[] {
  const { setupShare, meanRunLength, setupCost, demands, trust } = result;
  const estimate = (key: "setupShare" | "meanRunLength" | "setupCost"): Estimate => ({
    value: result[key]!,
    error: result[`${key}HalfWidth`] ?? estimateOf(result, (measures) => measures[key]).error,
  });
  return [
    [
      "Set-ups",
      setupShare ? `${formatShare(estimate("setupShare"), trust)} of the time` : undefined,
    ],
    ["Set-up cost", setupCost ? formatAmount(estimate("setupCost"), trust) : undefined],
    [
      "Mean run",
      meanRunLength ? `${formatAmount(estimate("meanRunLength"), trust, 2)} units` : undefined,
    ],
    [
      "Simulated",
      demands && trust.basis === "simulated"
        ? `${demands.toLocaleString("en")} demands`
        : undefined,
    ],
  ];
}

function trustLines({ result: { provenOptimal, trust } }: Answer): SummaryLine[] {
  const proof = provenOptimal ? "proven optimal" : "best found";
  return [
    ["Plan", provenOptimal === undefined ? undefined : proof],
    ["Reliable", trust.reliable ? undefined : "no"],
    ...trust.warnings.map((warning): SummaryLine => ["Warning", warning]),
  ];
}

function itemTable({ result }: Answer): string {
  const { classes } = result;
  const hasSizes = classes.some((item) => item.orderFillRate !== undefined);
  const table = inColumns([
    [
      "Class",
      "Base stock",
      "Fill rate",
      "Stock",
      "Backorders",
      ...(hasSizes ? ["Whole orders"] : []),
    ],
    ...classes.map(({ name, baseStock }, i) => [
      name,
      String(baseStock),
      itemFigure(result, i),
      itemFigure(result, i, "inventory"),
      itemFigure(result, i, "backorders"),
      ...(hasSizes
        ? [
            itemFigure(
              result,
              i,
              classes[i].orderFillRate === undefined ? "fillRate" : "orderFillRate",
            ),
          ]
        : []),
    ]),
  ]);
  return classes.some((item) => item.tooFewStockouts) ? `${table}\n\n${NO_INTERVAL}` : table;
}
