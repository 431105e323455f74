import { create } from "zustand";
import { parseScenario, type Scenario } from "../../engine/model/scenario.ts";
import { weightMode, withItems, withWeights } from "./edits.ts";
import type { Place } from "./link.ts";
import { DEFAULT_SCENARIO } from "./scenarios.ts";
import { DEFAULT_VIEW, type Control, type View } from "./view.ts";

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

export type DialogName = "presets" | "items" | "share" | "export";

/** The scenario here is always a valid one. Text that is not yet valid stays in its field. */
interface Store extends Place {
  past: Scenario[];
  future: Scenario[];
  /** Counts the changes that Back should return from. */
  steps: number;
  notice?: Notice;
  /** For the export dialog, `subject` is the one figure that it was opened from. */
  dialog?: { name: DialogName; subject?: string };
}

export const useStore = create<Store>(() => ({
  scenario: DEFAULT_SCENARIO,
  view: DEFAULT_VIEW,
  past: [],
  future: [],
  steps: 0,
}));

const UNDO_DEPTH = 100;
const GESTURE_PAUSE = 1000;
const STAND_IN_STOCK = 5;
let gesture: { name?: string; at: number } = { at: 0 };

/**
 * Throws a ScenarioError, and changes nothing, if the scenario is not valid. Changes that follow
 * closely under one `gestureName`, such as a drag, are undone as one.
 */
export function setScenario(next: Scenario, gestureName?: string): void {
  const scenario = parseScenario(next);
  const { scenario: before, past, steps } = useStore.getState();
  if (JSON.stringify(scenario) === JSON.stringify(before)) return;
  const continues =
    gestureName !== undefined &&
    gestureName === gesture.name &&
    performance.now() - gesture.at < GESTURE_PAUSE;
  gesture = { name: gestureName, at: performance.now() };
  const history = continues ? {} : { past: [...past, before].slice(-UNDO_DEPTH), steps: steps + 1 };
  useStore.setState({ scenario, future: [], ...history });
}

/** As `setScenario`, for the scenario's own fields: weights that follow demand go on doing so. */
export function editScenario(next: Scenario, gestureName?: string): void {
  const { scenario, view } = useStore.getState();
  const weightsKept =
    next.classes.length !== scenario.classes.length ||
    next.classes.every((item, i) => item.weight === scenario.classes[i].weight);
  const follows = weightsKept && weightMode(scenario, view.weights) === "demand";
  setScenario(follows ? withWeights(next, "demand") : next, gestureName);
}

export function setView(change: Partial<View>): void {
  useStore.setState(({ view, steps }) => {
    const moves = (["tab", "lesson", "step", "table"] as const).some(
      (key) => key in change && change[key] !== view[key],
    );
    return { view: { ...view, ...change }, steps: steps + Number(moves) };
  });
}

/** Opens a scenario from outside. Its window and horizon become the view's. */
export function openScenario(
  { window, horizon, ...scenario }: Scenario,
  view: Partial<View> = {},
): void {
  const unstocked = scenario.classes.some((item) => item.baseStock === undefined);
  setScenario(withItems(scenario, ({ baseStock = STAND_IN_STOCK }) => ({ baseStock })));
  setView({ window, horizon, cursor: undefined, ...view });
  if (unstocked)
    notify({
      text: `Items with no base stock were given ${STAND_IN_STOCK}. The Plan tab finds the best stocks.`,
    });
}

/** The scenario as it is saved: the reverse of `openScenario`. */
export function scenarioToSave(): Scenario {
  const { scenario, view } = useStore.getState();
  return { ...scenario, window: view.window, horizon: view.horizon };
}

export function travel(direction: "undo" | "redo"): void {
  gesture = { at: 0 };
  useStore.setState(({ scenario, past, future }) => {
    if (direction === "undo")
      return past.length
        ? { scenario: past.at(-1), past: past.slice(0, -1), future: [scenario, ...future] }
        : {};
    return future.length
      ? { scenario: future[0], past: [...past, scenario], future: future.slice(1) }
      : {};
  });
}

export function notify(notice?: Notice): void {
  useStore.setState({ notice });
}

export function openDialog(name?: DialogName, subject?: string): void {
  useStore.setState({ dialog: name && { name, subject } });
}

export const useScenario = (): Scenario => useStore((store) => store.scenario);
export const useView = (): View => useStore((store) => store.view);

/** Whether a control is on offer. An embed link offers only those that it lists. */
export function useOffers(): (control: Control) => boolean {
  const embed = useStore((store) => store.view.embed);
  return (control) => embed?.includes(control) ?? true;
}
