import type { ScenarioItem } from "../model/scenario.ts";

export type Column = keyof ScenarioItem;

/** The headings that each column of an item table goes by. The first is the one that is written. */
export const HEADINGS: Record<Column, readonly string[]> = {
  name: ["name", "item", "item name", "product", "product name", "class", "sku", "part"],
  demandRate: ["demand rate", "demand", "arrival rate", "rate", "lambda", "λ"],
  baseStock: ["base stock", "base stock level", "stock", "s"],
  weight: ["weight", "w"],
  unitCost: ["unit cost", "cost", "c"],
  holdingCost: ["holding cost", "holding", "h"],
  backorderCost: ["backorder cost", "backorder", "b"],
};

export const COLUMNS = Object.keys(HEADINGS) as Column[];

/** Letters alone count, and not a unit such as "(per day)". */
function essence(heading: string): string {
  const bare = heading.slice(0, 100).replace(/[([].*|\sper\s.*|\/.*/is, "");
  return bare
    .normalize("NFKD")
    .toLowerCase()
    .replace(/ı/g, "i")
    .replace(/[^\p{L}\d]/gu, "");
}

const KNOWN = new Map(
  COLUMNS.flatMap((column) =>
    HEADINGS[column].map((heading, rank) => [essence(heading), { column, rank }]),
  ),
);

/** The column that a heading names. A `rank` of 0 is its proper name. */
export function columnOf(heading: string): { column: Column; rank: number } | undefined {
  const word = essence(heading);
  return KNOWN.get(word) ?? (word.length > 4 ? KNOWN.get(word.replace(/s$/, "")) : undefined);
}

/** The column that a heading is a slip of the keys away from. */
export function nearMiss(heading: string): Column | undefined {
  const word = essence(heading);
  const shortened = (text: string): string[] => [
    text,
    ...Array.from(text, (_, k) => text.slice(0, k) + text.slice(k + 1)),
  ];
  const forms = new Set(shortened(word));
  return COLUMNS.find((column) => {
    const proper = essence(HEADINGS[column][0]);
    return (
      word[0] === proper[0] &&
      proper.length > 4 &&
      shortened(proper).some((form) => forms.has(form))
    );
  });
}
