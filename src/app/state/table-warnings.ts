/** What reading a table assumed or left out. It holds for as long as that table's items are in use. */
import { create } from "zustand";
import type { Scenario } from "../../engine/model/index.ts";
import { useStore } from "./store.ts";

const useImported = create<{ items?: string; warnings: string[] }>(() => ({ warnings: [] }));

/**
 * Text that changes when the items are edited. It leaves out the base stocks, rates and weights,
 * which a plan, the load slider and the weights switch set with no edit of the table.
 */
function itemsOf({ classes }: Scenario): string {
  return JSON.stringify(
    classes
      .map((item) => ({ ...item, baseStock: 0, serviceRate: 0, weight: 0 }))
      .map((item) => Object.entries(item).sort()),
  );
}

/** Ties the warnings to the items that are now in use. */
export function keepTableWarnings(warnings: string[]): void {
  useImported.setState({ items: itemsOf(useStore.getState().scenario), warnings });
}

export function useTableWarnings(): string[] {
  const { items, warnings } = useImported();
  const hold = useStore(({ scenario }) => warnings.length > 0 && itemsOf(scenario) === items);
  return hold ? warnings : [];
}
