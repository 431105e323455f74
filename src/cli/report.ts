/** An answer as text to read: its headline figures, then a row for each item. */
import { labelOf, WEIGHTING_NAMES } from "../engine/model/index.ts";
import { formatInterval, formatNumber, formatPercent } from "../engine/text/index.ts";
import type { Answer } from "./lines.ts";
import { inColumns, printable } from "./terminal.ts";

type SummaryLine = [label: string, value: string | undefined];

const LABEL_WIDTH = 14;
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

/** The error of one item's figures. A simulation has no interval for them, so this is a guide. */
function itemError({ result: { classErrorEstimate = 0, halfWidth = 0 } }: Answer): number {
  return classErrorEstimate + halfWidth / 10;
}

function fillRateLines(answer: Answer): SummaryLine[] {
  const { policy, fillRate, halfWidth, classes, cost, errorEstimate, classErrorEstimate } =
    answer.result;
  const { weighting, demandMet, worstItem } = answer.notes;
  const delta = policy?.delta === undefined ? "" : `, Δ = ${policy.delta}`;
  const headline =
    halfWidth === undefined
      ? formatPercent(fillRate, cost === undefined ? errorEstimate : classErrorEstimate, 4)
      : `${formatInterval(fillRate, halfWidth)} (95 % interval)`;
  const share = (value: number): string => formatPercent(value, itemError(answer));
  return [
    ["Policy", policy ? labelOf(policy) + delta : "Cheapest (π*)"],
    ["Fill rate", worstItem ? `${headline}, with ${WEIGHTING_NAMES[weighting]}` : headline],
    ["Demand met", demandMet === undefined ? undefined : share(demandMet)],
    ["Worst item", worstItem && `${share(worstItem.fillRate)} (${classes[worstItem.index].name})`],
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

function runLines({ result: { setupShare, meanRunLength, demands } }: Answer): SummaryLine[] {
  return [
    ["Set-ups", setupShare ? `about ${formatPercent(setupShare, 0, 1)} of the time` : undefined],
    ["Mean run", meanRunLength ? `about ${formatNumber(meanRunLength, 1)} units` : undefined],
    ["Simulated", demands ? `${demands.toLocaleString("en")} demands` : undefined],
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

function itemTable(answer: Answer): string {
  const error = itemError(answer);
  const rows = [
    ["Class", "Base stock", "Fill rate", "Stock", "Backorders"],
    ...answer.result.classes.map(({ name, baseStock, fillRate, inventory, backorders }) => [
      name,
      String(baseStock),
      formatPercent(fillRate, error),
      ...[inventory, backorders].map((value) => formatNumber(value, 3, error * (1 + value))),
    ]),
  ];
  return inColumns(rows);
}
