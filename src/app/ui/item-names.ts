import { useShallow } from "zustand/react/shallow";
import { useStore } from "../state/store.ts";
import type { View } from "../state/view.ts";
import { namesOf } from "../words/describe.ts";

/** Lessons, the thesis and the test bed bring systems of their own. */
function hasOwnSystems({ tab, compare }: View): boolean {
  return tab === "learn" || tab === "thesis" || (tab === "compare" && compare === "testbed");
}

/** The names for a message to call the items by: none, if the view is not of the user's scenario. */
export function useItemNames(): readonly string[] {
  return useStore(
    useShallow(({ scenario, view }) => (hasOwnSystems(view) ? [] : namesOf(scenario))),
  );
}
