/** Writes numbers with no more digits than their error supports. */

/** The most decimals, up to `most`, whose last place is still larger than twice the error. */
export function supportedDecimals(error: number, most: number): number {
  return Math.max(0, Math.min(most, Math.floor(-Math.log10(2 * error))));
}

export function formatNumber(value: number, decimals: number, error = 0): string {
  const text = value.toFixed(supportedDecimals(error, decimals));
  return Number(text) === 0 ? text.replace("-", "") : text.replace("-", "−");
}

/** A fraction as a percentage, without the sign. One below 1 gains decimals rather than read 100. */
export function percentDigits(fraction: number, error = 0, decimals = 2): string {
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
