/** What reading a table assumed or left out. It is part of the scenario. */
import { useMemo } from "react";
import * as z from "zod/mini";
import { hashOf } from "../../engine/common/index.ts";
import { warningAbout, warningTexts, type Scenario } from "../../engine/scenario/index.ts";
import { readPreference } from "./storage.ts";
import { setScenario, useStore } from "./store.ts";

export function useTableWarnings(): string[] {
  const warnings = useStore(({ scenario }) => scenario.warnings);
  return useMemo(() => warningTexts({ warnings }), [warnings]);
}

/** Undo brings it back. */
export function dismissWarning(text: string): void {
  const { scenario } = useStore.getState();
  setScenario({ ...scenario, warnings: scenario.warnings?.filter((one) => one.text !== text) });
}

/** Earlier versions kept the warnings in the browser, under a hash of the table's items. */
const storedSchema = z.array(z.object({ items: z.number(), warnings: z.array(z.string()) }));

function storedWarnings({ classes }: Scenario): string[] | undefined {
  const stored = readPreference("table-warnings");
  if (!stored) return undefined;
  const text = classes
    .map((item) => ({ ...item, baseStock: 0, serviceRate: 0, weight: 0 }))
    .map((item) => JSON.stringify(item, Object.keys(item).sort()))
    .join();
  const hash = hashOf(text);
  try {
    return storedSchema.parse(JSON.parse(stored)).find(({ items }) => items === hash)?.warnings;
  } catch {
    return undefined;
  }
}

// A scenario from such a version takes them over when it is opened. They stay stored, since
// other links and kept scenarios may have the same items.
useStore.subscribe(({ scenario }, before) => {
  if (scenario === before.scenario || scenario.warnings) return;
  const warnings = storedWarnings(scenario)?.map((text) =>
    warningAbout(text, ["demandRate"], scenario),
  );
  if (warnings) useStore.setState({ scenario: { ...scenario, warnings } });
});
