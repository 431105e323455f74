import { useMemo } from "react";
import { create } from "zustand";
import { parseScenario, type Policy, type Scenario } from "../../engine/model/index.ts";
import { weightMode, withItems, withWeights } from "./edits.ts";
import type { Place } from "./link.ts";
import { adoptFormulas } from "./rules.ts";
import { DEFAULT_SCENARIO, idealOf } from "./scenarios.ts";
import { DEFAULT_VIEW, isPageSetting, MOST_RULES, type Control, type View } from "./view.ts";

export interface Notice {
  text: string;
  isError?: boolean;
  /** The scenario that it speaks of. It goes when that is undone, or another is opened. */
  about?: Scenario;
  action?: { label: string; run(): void };
}

export type DialogName = "presets" | "items" | "share" | "export";

/** The part of the state space that the maps solve and show. */
type Framing = Pick<View, "window" | "zoom">;

/** What one Undo or Redo brings back. */
interface Step {
  scenario: Scenario;
  framing: Framing;
}

interface History {
  /** What Undo returns to, latest last, and what Redo goes on to, next first. */
  past: Step[];
  future: Step[];
}

/** The scenario here is always a valid one. Text that is not yet valid stays in its field. */
interface Store extends Place, History {
  /** Counts the changes that deserve an entry of their own in the browser's history. */
  navigations: number;
  notice?: Notice;
  /** For the export dialog, `subject` is the one figure that it was opened from. */
  dialog?: { name: DialogName; subject?: string };
}

export const useStore = create<Store>(() => ({
  scenario: DEFAULT_SCENARIO,
  view: DEFAULT_VIEW,
  past: [],
  future: [],
  navigations: 0,
}));

/** More steps than anyone retraces, and a few megabytes at most with 200 items. */
const UNDO_DEPTH = 100;
/** For items that come with no base stock: enough to give a map, and quick to solve. */
const STAND_IN_STOCK = 5;

/** The drag or the run of keystrokes that is under way, and the store as it was before it. */
let gesture: { name: string; before: Store } | undefined;

/**
 * Throws a ScenarioError, and changes nothing, if the scenario is not valid. Changes under one
 * `gestureName` are one step of undo until `endGesture` is called, however long they take.
 */
export function setScenario(next: Scenario, gestureName?: string): void {
  takeStep({ ...stepOf(useStore.getState()), scenario: parseScenario(next) }, gestureName);
}

/** A zoom or a pan is undone like a change of scenario, but adds no page to the browser's history. */
export function setFraming({ window, zoom }: Framing, gestureName?: string): void {
  takeStep({ ...stepOf(useStore.getState()), framing: { window, zoom } }, gestureName);
}

function takeStep(step: Step, gestureName?: string): void {
  const now = useStore.getState();
  if (isSame(step, stepOf(now))) return;
  const continued = gesture?.name === gestureName ? gesture : undefined;
  const before = continued?.before ?? now;
  gesture = gestureName === undefined ? undefined : { name: gestureName, before };
  if (isSame(step, stepOf(before))) return goTo(stepOf(before), before);
  const navigates = !continued && step.scenario !== now.scenario;
  const past = [...before.past, stepOf(before)].slice(-UNDO_DEPTH);
  goTo(step, { past, future: [] }, now.navigations + Number(navigates));
}

function stepOf({ scenario, view: { window, zoom } }: Place): Step {
  return { scenario, framing: { window, zoom } };
}

function goTo(
  { scenario, framing }: Step,
  { past, future }: History,
  navigations = useStore.getState().navigations,
): void {
  const { view } = useStore.getState();
  const moved = framing.window !== view.window || framing.zoom !== view.zoom;
  useStore.setState({
    scenario,
    past,
    future,
    navigations,
    view: moved ? { ...view, ...framing } : view,
  });
}

export function endGesture(): void {
  gesture = undefined;
}

/**
 * Returns a function that puts the scenario and its undo history back as they are now. That
 * function says whether there was anything to put back.
 */
export function checkpoint(): () => boolean {
  const saved = useStore.getState();
  return () => {
    if (useStore.getState().scenario === saved.scenario) return false;
    goTo(stepOf(saved), saved);
    return true;
  };
}

function isSame(a: Step, b: Step): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Like `setScenario`, but weights that are set “by demand” are updated to the new demand. */
export function editScenario(next: Scenario, gestureName?: string): void {
  const { scenario, view } = useStore.getState();
  const weightsKept =
    next.classes.length !== scenario.classes.length ||
    next.classes.every((item, i) => item.weight === scenario.classes[i].weight);
  const follows = weightsKept && weightMode(scenario, view.weights) === "demand";
  setScenario(follows ? withWeights(next, "demand") : next, gestureName);
}

export function setView(change: Partial<View>): void {
  const { view, navigations } = useStore.getState();
  const changed = (Object.keys(change) as (keyof View)[]).filter(
    (key) => change[key] !== view[key],
  );
  if (changed.length === 0) return;
  useStore.setState({
    view: { ...view, ...change },
    navigations: navigations + Number(changed.some(isPageSetting)),
  });
}

/** Opens a scenario from a link, a file or a preset. Its window and horizon become the view's. */
export function openScenario(
  { window, horizon, ...scenario }: Scenario,
  view: Partial<View> = {},
): void {
  const unstocked = scenario.classes.some((item) => item.baseStock === undefined);
  const before = useStore.getState();
  setScenario(withItems(scenario, ({ baseStock = STAND_IN_STOCK }) => ({ baseStock })));
  const opened = useStore.getState().scenario;
  if (before.notice?.about && opened !== before.scenario) notify();
  setView({ window, horizon, cursor: undefined, zoom: undefined, today: undefined, ...view });
  // A link's own list of rules wins: a painted policy may hold an older version of one of them.
  if (!view.rules?.length) openRules([scenario.policy]);
  if (unstocked)
    notify({
      text: `Items with no base stock were given ${STAND_IN_STOCK}. The Plan tab finds the best stocks.`,
      about: opened,
    });
}

/** Adds the formulas among these policies to the user's rules. */
export function openRules(policies: readonly Policy[]): void {
  const { leftOut, ...adopted } = adoptFormulas(policies, useStore.getState().view);
  setView(adopted);
  if (leftOut > 0)
    notify({
      text: `There is room for ${MOST_RULES} rules of your own, so ${leftOut} more could not be added. Delete some in Compare, and open this again.`,
      isError: true,
    });
}

/** The scenario as it is saved: the reverse of `openScenario`. */
export function scenarioToSave(): Scenario {
  const { scenario, view } = useStore.getState();
  return { ...scenario, window: view.window, horizon: view.horizon };
}

export function undo(): void {
  endGesture();
  const now = useStore.getState();
  const { past, future } = now;
  if (past.length > 0)
    goTo(past.at(-1)!, { past: past.slice(0, -1), future: [stepOf(now), ...future] });
}

export function redo(): void {
  endGesture();
  const now = useStore.getState();
  const { past, future } = now;
  if (future.length > 0) goTo(future[0], { past: [...past, stepOf(now)], future: future.slice(1) });
}

export function notify(notice?: Notice): void {
  useStore.setState({ notice });
}

export function currentNotice({ notice, scenario, past }: Store): Notice | undefined {
  const about = notice?.about ?? scenario;
  return about === scenario || past.some((step) => step.scenario === about) ? notice : undefined;
}

export function openDialog(name?: DialogName, subject?: string): void {
  useStore.setState({ dialog: name && { name, subject } });
}

export const useScenario = (): Scenario => useStore((store) => store.scenario);
export const useView = (): View => useStore((store) => store.view);

export function useIdealScenario(): Scenario {
  const scenario = useScenario();
  return useMemo(() => idealOf(scenario), [scenario]);
}

/** Gives a test of whether a control is on offer. An embed link offers only those that it lists. */
export function useOffers(): (control: Control) => boolean {
  const embed = useStore((store) => store.view.embed);
  return (control) => embed?.includes(control) ?? true;
}
