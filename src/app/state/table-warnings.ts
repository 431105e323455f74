/**
 * What reading a table assumed or left out. It holds for as long as that table's items are in use,
 * and is kept in the browser, so that it outlives a reload.
 */
import * as z from "zod/mini";
import { create } from "zustand";
import { hashOf, type Scenario } from "../../engine/model/index.ts";
import { readPreference, writePreference } from "./storage.ts";
import { useStore } from "./store.ts";

const tablesSchema = z.array(z.object({ items: z.number(), warnings: z.array(z.string()) }));
type Tables = z.output<typeof tablesSchema>;

/** Enough for a table in each of several tabs. */
const MOST_TABLES = 10;
const NONE: string[] = [];

function storedTables(): Tables {
  try {
    return tablesSchema.parse(JSON.parse(readPreference("table-warnings") ?? "[]"));
  } catch {
    return [];
  }
}

const useTables = create<Tables>(storedTables);

/**
 * A hash that changes when the items are edited. It leaves out the base stocks, rates and weights,
 * which a plan, the load slider and the weights switch set with no edit of the table.
 */
function itemsOf({ classes }: Scenario): number {
  const text = classes
    .map((item) => ({ ...item, baseStock: 0, serviceRate: 0, weight: 0 }))
    .map((item) => JSON.stringify(item, Object.keys(item).sort()))
    .join();
  return hashOf(text);
}

function warningsOf(scenario: Scenario, tables: Tables): string[] {
  if (tables.length === 0) return NONE;
  const items = itemsOf(scenario);
  return tables.find((table) => table.items === items)?.warnings ?? NONE;
}

/** Ties the warnings to the items that are now in use. */
export function keepTableWarnings(warnings: string[]): void {
  const items = itemsOf(useStore.getState().scenario);
  const updated = (tables: Tables): Tables =>
    [{ items, warnings }, ...tables.filter((table) => table.items !== items)]
      .filter((table) => table.warnings.length > 0)
      .slice(0, MOST_TABLES);
  useTables.setState(updated, true);
  // Another tab may have stored a table since this one read them.
  writePreference("table-warnings", JSON.stringify(updated(storedTables())));
}

export function useTableWarnings(): string[] {
  const tables = useTables();
  return useStore(({ scenario }) => warningsOf(scenario, tables));
}
