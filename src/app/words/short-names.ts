import { shorten } from "./format.ts";

/**
 * Names of at most `length` letters: whole words if those tell a name from the rest, or else its
 * two ends. If shortening would make two alike, each gets its number.
 */
export function shortNames(names: readonly string[], length: number): string[] {
  const short = names.map((name) => {
    const letters = [...name];
    if (letters.length <= length) return name;
    const words = letters.slice(0, Math.max(0, letters.lastIndexOf(" ", length - 1))).join("");
    const isTelling =
      2 * words.length >= length && names.filter((other) => other.startsWith(words)).length === 1;
    return isTelling ? `${words}…` : shorten(name, length);
  });
  if (new Set(short).size === names.length) return short;
  return names.map((name, i) => `${shorten(name, length - 2)} ${i + 1}`);
}
