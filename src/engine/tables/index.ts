/** Item tables and stock reports. The reader is large, so it is fetched only when there is a table to read. */
export type * from "./reader.ts";

export type TableReader = typeof import("./reader.ts");

export function loadTableReader(): Promise<TableReader> {
  return import("./reader.ts");
}
