import { shorten } from "./format.ts";

/** Names of at most `length` letters. If shortening would make two alike, each gets its number. */
export function shortNames(names: readonly string[], length: number): string[] {
  const short = names.map((name) => shorten(name, length));
  if (new Set(short).size === names.length) return short;
  return names.map((name, i) => `${shorten(name, length - 2)} ${i + 1}`);
}
