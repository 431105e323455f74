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

/** Drops the middle, because names that begin alike tend to differ at the end. */
export function shorten(text: string, length: number): string {
  const letters = [...text];
  if (letters.length <= length) return text;
  const tail = Math.floor((length - 1) / 2);
  return `${letters
    .slice(0, length - 1 - tail)
    .join("")
    .trimEnd()}…${letters
    .slice(letters.length - tail)
    .join("")
    .trimStart()}`;
}
