/** Writes numbers with no more digits than their error supports. */
import type { Estimate, Trust } from "../objectives/index.ts";

/** The most decimals, up to `most`, whose last place is still larger than twice the error. */
function supportedDecimals(error: number, most: number): number {
  return Math.max(0, Math.min(most, Math.floor(-Math.log10(2 * error))));
}

export function formatNumber(value: number, decimals: number, error = 0): string {
  const text = value.toFixed(supportedDecimals(error, decimals));
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

/** A fraction as a percentage, without the sign. One below 1 gains decimals rather than read 100. */
function percentDigits(fraction: number, error = 0, decimals = 2): string {
  const most = supportedDecimals(100 * error, Math.max(decimals, 5));
  for (let places = Math.min(decimals, most); places <= most; places++) {
    const text = (100 * fraction).toFixed(places);
    if (Number(text) < 100) return text;
  }
  return `> ${(100 - 10 ** -most).toFixed(most)}`;
}

export function formatPercent(fraction: number, error = 0, decimals = 2): string {
  return `${percentDigits(fraction, error, decimals)}\u00a0%`;
}

/** An estimate with its interval, to the interval's second digit at most. */
export function formatInterval(fraction: number, halfWidth: number): string {
  const decimals = supportedDecimals(halfWidth, 4);
  const margin = Math.ceil(100 * halfWidth * 10 ** decimals) / 10 ** decimals;
  return `${Math.min(100 * fraction, 100 - 10 ** -decimals).toFixed(decimals)} ± ${margin.toFixed(decimals)}\u00a0%`;
}

/** A figure with its interval, to the interval's second digit at most. */
export function withMargin(value: number, error: number): string {
  const decimals = supportedDecimals(error / 100, 4);
  const margin = Math.ceil(error * 10 ** decimals) / 10 ** decimals;
  return `${formatNumber(value, decimals)} ± ${formatNumber(margin, decimals)}`;
}

/** What “about” and “over” mean in the two functions below. */
export const NO_INTERVAL =
  "“About” and “over” mark a figure with too few stockouts for an interval.";

/** A solved share has the digits that its error supports, and a simulated one its interval. */
export function formatShare({ value, error }: Estimate, { basis }: Trust): string {
  // An item with no shelf meets no demand at once, whatever the error.
  if (value === 0) return "0\u00a0%";
  if (Number.isNaN(error))
    return `about ${formatPercent(value, 0.0004, 1)}`.replace("about >", "over");
  return (basis === "simulated" ? formatInterval : formatPercent)(value, error);
}

/** The same for an amount, such as a mean stock. A solved one has up to so many `decimals`. */
export function formatAmount({ value, error }: Estimate, { basis }: Trust, decimals = 3): string {
  if (value === Infinity) return "no limit";
  if (Number.isNaN(error)) return `about ${Number(value.toPrecision(2))}`;
  return basis === "simulated" && error > 0
    ? withMargin(value, error)
    : formatNumber(value, decimals, error);
}
