import { shorten } from "../words/format.ts";
import { shortNames } from "../words/short-names.ts";

const FONT = `100px "Inter Variable", Helvetica, Arial, sans-serif`;
/** About eight letters. With fewer, a name says nothing. */
const LEAST_NAME_WIDTH = 56;
let context: CanvasRenderingContext2D | undefined;

/**
 * A little generous, as an exported figure may be opened with another font. For that reason too,
 * subscripts are measured as plain digits. Hinting is off, as it rounds widths on some machines.
 */
export function textWidth(text: string, size: number): number {
  context ??= Object.assign(document.createElement("canvas").getContext("2d")!, {
    font: FONT,
    textRendering: "geometricPrecision",
  });
  const loaded = document.fonts.status === "loaded";
  return (context.measureText(text.normalize("NFKC")).width * size * (loaded ? 1.04 : 1.1)) / 100;
}

/** Drops the end: whole words, unless that would leave less than half of what fits. */
export function fitText(text: string, size: number, width: number): string {
  const letters = [...text];
  if (textWidth(text, size) <= width) return text;
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, size) > width) letters.pop();
  const wordEnd = [...text].lastIndexOf(" ", letters.length);
  if (2 * wordEnd >= letters.length) letters.length = wordEnd;
  return `${letters.join("").trimEnd()}…`;
}

export function fitName(name: string, size: number, width: number): string {
  let length = [...name].length;
  while (length > 2 && textWidth(shorten(name, length), size) > width) length--;
  return shorten(name, length);
}

/** Names that stand together, and so must stay apart from each other. */
export function fitNames(names: readonly string[], size: number, width: number): string[] {
  const fits = (name: string): boolean => textWidth(name, size) <= width;
  if (names.every(fits)) return [...names];
  // Few names average less than 0.4 em a letter.
  let length = Math.ceil(width / (0.4 * size));
  while (length > 4 && !shortNames(names, length).every(fits)) length--;
  return shortNames(names, length);
}

export function wrapText(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, size) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => fitText(line, size, width));
}

/** An axis title such as “Bolt: orders”, with the first of the `endings` that leaves the name whole. */
export function namedTitle(name: string, endings: readonly string[], width: number): string {
  const ending = endings.find((text) => textWidth(name + text, 12) <= width) ?? endings.at(-1)!;
  return fitName(name, 12, Math.max(LEAST_NAME_WIDTH, width - textWidth(ending, 12))) + ending;
}
