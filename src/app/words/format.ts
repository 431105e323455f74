/** Numbers, symbols and long names as the page writes them. */

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

/** A symbol with an item's number, such as S₂. */
export function indexed(symbol: string, index: number): string {
  return symbol + String(index + 1).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}

export function significant(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const text =
    rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
  return text.replaceAll("-", "−");
}

/** Keeps trailing zeros, so that a column's figures line up. */
export function withZeros(value: number, digits: number): string {
  const text = value.toPrecision(digits);
  return value === 0 || text.includes("e") ? significant(value, digits) : text;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Drops the middle, because names that begin alike tend to differ at the end. It cuts within a word
 * only if whole words would fill less than half the room.
 */
export function shorten(text: string, length: number): string {
  const letters = [...text];
  if (letters.length <= length) return text;
  const ends = (head: number, tail: number): string =>
    `${letters.slice(0, head).join("").trimEnd()}…${letters.slice(tail).join("").trimStart()}`;
  const breaks = letters.flatMap((letter, k) => (letter === " " ? k : []));
  // The text is kept up to `breaks[first]` and from `breaks[last]`, and each end grows in turn.
  const kept = (first: number, last: number): number =>
    breaks[first] + letters.length - breaks[last];
  let [first, last] = [0, breaks.length - 1];
  while (kept(first + 1, last) <= length || kept(first, last - 1) <= length) {
    const isHeadShorter = 2 * breaks[first] <= kept(first, last);
    if (kept(first + 1, last) <= length && (isHeadShorter || kept(first, last - 1) > length))
      first++;
    else last--;
  }
  if (kept(first, last) <= length && 2 * kept(first, last) >= length)
    return ends(breaks[first], breaks[last]);
  const tail = Math.floor((length - 1) / 2);
  return ends(length - 1 - tail, letters.length - tail);
}

const LIST = new Intl.ListFormat("en");

/** “a, b, and c”. */
export function listed(parts: readonly string[]): string {
  return LIST.format(parts);
}
