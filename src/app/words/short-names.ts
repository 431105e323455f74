import { shorten } from "./format.ts";

/**
 * Names of at most `length` letters: whole words, or as much of the first as fits, if that tells a
 * name from the rest, or else its two ends. If shortening would make two alike, each gets its number.
 */
export function shortNames(names: readonly string[], length: number): string[] {
  const short = names.map((name) => {
    const letters = [...name];
    if (letters.length <= length) return name;
    const wordEnd = letters.lastIndexOf(" ", length - 1);
    const start = letters.slice(0, wordEnd < 0 ? length - 1 : wordEnd).join("");
    const isTelling =
      2 * start.length >= length && names.filter((other) => other.startsWith(start)).length === 1;
    return isTelling ? `${start.replace(/[,;:]$/, "")}…` : shorten(name, length);
  });
  if (new Set(short).size === names.length) return short;
  return names.map((name, i) => `${shorten(name, length - 2)} ${i + 1}`);
}
