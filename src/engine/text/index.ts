/** Reading and writing text: numbers, CSV, scenario files and item tables. */
export { toCsv, type Cell } from "./csv.ts";
export { checkFileSize, decode, isArchive } from "./decode.ts";
export * from "./digits.ts";
export { inItemWords } from "./item-words.ts";
export { readTyped } from "./numbers.ts";
export { looksLikeJson, splitScenarios } from "./scenario-file.ts";
export type * from "./table/index.ts";

export type TableReader = typeof import("./table/index.ts");

/** The reader of item tables is large, so it is fetched only when there is a table to read. */
export function loadTableReader(): Promise<TableReader> {
  return import("./table/index.ts");
}
