import { useMemo } from "react";
import { create } from "zustand";
import type { Policy } from "../../engine/policies/index.ts";
import { parseScenario, type Scenario } from "../../engine/scenario/index.ts";
import { MACHINE_RATE, weightMode, withItems, withWeights } from "./edits.ts";
import {
  countsOf,
  followItems,
  idsAfterEdit,
  idsOnOpening,
  newItemId,
  rememberCounts,
  rememberNames,
  type Items,
} from "./item-ids.ts";
import { STAND_IN_STOCK, withPlan } from "./planned-stocks.ts";
import { adoptFormulas } from "./rules.ts";
import { DEFAULT_SCENARIO, mappedOf } from "./scenarios.ts";
import {
  DEFAULT_VIEW,
  isPageSetting,
  MOST_RULES,
  type Control,
  type PlanRecord,
  type View,
} from "./view.ts";

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

export type DialogName = "presets" | "items" | "share" | "export";

/** The settings that go with a scenario, and so with every step of undo. */
const STEP_SETTINGS = ["window", "zoom", "rateGiven", "standIns", "planTaken"] as const;

/** What one Undo or Redo brings back. Its view has STEP_SETTINGS, and any others that it changed. */
interface Step extends Items {
  view: Partial<View>;
  /** While a system of the test bed stands in for the user's scenario: its number, and that scenario. */
  visit?: { system: number; own: Step };
}

/** What the store knows of a scenario that no link holds. */
export type Identity = Pick<Step, "itemIds" | "visit">;

interface History {
  /** What Undo returns to, latest last, and what Redo goes on to, next first. */
  past: Step[];
  future: Step[];
}

/** The scenario here is always a valid one. Text that is not yet valid stays in its field. */
interface Store extends Step, History {
  view: View;
  /** Counts the changes that deserve an entry of their own in the browser's history. */
  navigations: number;
  notice?: Notice;
  /** For the export dialog, `subject` is the one figure that it was opened from. */
  dialog?: { name: DialogName; subject?: string };
}

export const useStore = create<Store>(() => ({
  scenario: DEFAULT_SCENARIO,
  itemIds: DEFAULT_SCENARIO.classes.map(newItemId),
  view: DEFAULT_VIEW,
  past: [],
  future: [],
  navigations: 0,
}));

/** More steps than anyone retraces, and a few megabytes at most with 200 items. */
const UNDO_DEPTH = 100;

/** The drag or the run of keystrokes that is under way, and the store as it was before it. */
let gesture: { name: string; before: Store } | undefined;

/**
 * Throws a ScenarioError, and changes nothing, if the scenario is not valid. Changes under one
 * `gestureName` are one step of undo until `endGesture` is called, however long they take.
 */
export function setScenario(next: Scenario, gestureName?: string): void {
  takeStep(stepTo(next), gestureName);
}

/** Puts a plan's stocks to use, and changes these settings, as one step of undo. */
export function takePlan(plan: PlanRecord, settings: Partial<View>): void {
  const step = stepTo(withPlan(useStore.getState().scenario, plan));
  takeStep({ ...step, view: { ...step.view, standIns: undefined, planTaken: plan, ...settings } });
}

/** Unlike a stroke, this renews the list of ids, so the painting that gives way is set aside. */
export function replacePainting(policy: Policy): void {
  const { scenario, itemIds } = useStore.getState();
  takeStep(stepTo({ ...scenario, policy }, [...itemIds]));
}

/** A zoom or a pan is undone like a change of scenario, but adds no page to the browser's history. */
export function setFraming(
  { window, zoom }: Pick<View, "window" | "zoom">,
  gestureName?: string,
): void {
  const step = stepOf(useStore.getState());
  takeStep({ ...step, view: { ...step.view, window, zoom } }, gestureName);
}

/** The step that an edit makes. A stand-in stock is one until it is changed. */
function stepTo(next: Scenario, itemIds = idsAfterEdit(useStore.getState(), next)): Step {
  const now = stepOf(useStore.getState());
  const standIns = now.view.standIns
    ?.map((i) => itemIds.indexOf(now.itemIds[i]))
    .filter((i) => next.classes[i]?.baseStock === STAND_IN_STOCK);
  const view = { ...now.view, standIns: standIns?.length ? standIns : undefined };
  return { ...now, scenario: parseScenario(next), itemIds, view };
}

function takeStep(step: Step, gestureName?: string): void {
  const now = useStore.getState();
  if (isSame(step, stepOf(now, step))) return;
  const continued = gesture?.name === gestureName ? gesture : undefined;
  const before = continued?.before ?? now;
  gesture = gestureName === undefined ? undefined : { name: gestureName, before };
  if (isSame(step, stepOf(before, step))) return goTo(stepOf(before, step), before);
  // Back leaves a painting as it is, so a stroke gets no page of its own.
  const [from, to] = [now, step].map(({ scenario }) => ({ ...scenario, policy: undefined }));
  const navigates = !continued && !isSame(from, to);
  const past = [...before.past, stepOf(before, step)].slice(-UNDO_DEPTH);
  goTo(step, { past, future: [] }, now.navigations + Number(navigates));
}

/** The store as a step to return to, with every setting that `leaving` changes. */
function stepOf({ scenario, itemIds, visit, view }: Store, leaving?: Pick<Step, "view">): Step {
  const keys = [...STEP_SETTINGS, ...(Object.keys(leaving?.view ?? {}) as (keyof View)[])];
  const settings = Object.fromEntries(keys.map((key) => [key, view[key]]));
  return { scenario, itemIds, visit, view: settings };
}

function goTo(
  { scenario, itemIds, visit, view: settings }: Step,
  { past, future }: History,
  navigations = useStore.getState().navigations,
): void {
  const now = useStore.getState();
  if (itemIds !== now.itemIds) rememberNames(now);
  const change = { ...followItems(now.view, now.itemIds, itemIds), ...settings };
  const view = changedKeys(change).length > 0 ? { ...now.view, ...change } : now.view;
  useStore.setState({ scenario, itemIds, visit, view, past, future, navigations });
}

function changedKeys(change: Partial<View>): (keyof View)[] {
  const { view } = useStore.getState();
  return (Object.keys(change) as (keyof View)[]).filter((key) => change[key] !== view[key]);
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

function isSame<T>(a: T, b: T): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Like `setScenario`, but weights that are set “by demand” are updated to the new demand. */
export function editScenario(next: Scenario, gestureName?: string): void {
  const now = useStore.getState();
  const { scenario, view } = now;
  const weightsKept =
    next.classes.length !== scenario.classes.length ||
    next.classes.every((item, i) => item.weight === scenario.classes[i].weight);
  const follows = weightsKept && weightMode(scenario, view.weights) === "demand";
  const step = stepTo(follows ? withWeights(next, "demand") : next, idsAfterEdit(now, next));
  const rateGiven = view.rateGiven || gestureName === MACHINE_RATE;
  takeStep({ ...step, view: { ...step.view, rateGiven } }, gestureName);
}

export function setView(change: Partial<View>): void {
  const { view, itemIds, navigations } = useStore.getState();
  const changed = changedKeys(change);
  if (changed.length === 0) return;
  if (changed.includes("today")) rememberCounts(itemIds, change.today);
  useStore.setState({
    view: { ...view, ...change },
    navigations: navigations + Number(changed.some(isPageSetting)),
  });
}

/**
 * Opens a scenario from a link, a file or a preset. Its window and horizon become the view's. Items
 * that were here before keep their counts, unless `view` brings counts from elsewhere.
 */
export function openScenario(
  { window, horizon, ...given }: Scenario,
  view: Partial<View> = {},
  { itemIds: known, visit }: Partial<Identity> = {},
): void {
  const now = useStore.getState();
  const unstocked = given.classes.flatMap((item, i) => (item.baseStock === undefined ? i : []));
  const scenario = parseScenario(
    withItems(given, ({ baseStock = STAND_IN_STOCK }) => ({ baseStock })),
  );
  rememberNames(now);
  const itemIds =
    known ?? (view.today ? scenario.classes.map(newItemId) : idsOnOpening(now, scenario));
  const settings = {
    window: view.window ?? window,
    zoom: view.zoom,
    rateGiven: view.rateGiven ?? true,
    standIns: unstocked.length > 0 ? unstocked : view.standIns,
    planTaken: view.planTaken,
    horizon: view.horizon ?? horizon,
    making: view.making,
  };
  takeStep({ scenario, itemIds, visit, view: settings });
  const today = countsOf(itemIds, view.today);
  setView({ cursor: undefined, lastBudget: undefined, ...view, ...settings, today });
  // A link brings its own list of rules, and a painting may hold an older version of one.
  if (!view.rules && !scenario.policy.painted) openRules([scenario.policy]);
}

/** Shows a system of the test bed. The user's scenario waits, with the settings that `view` changes. */
export function beginVisit(system: number, scenario: Scenario, view: Partial<View>): void {
  const now = useStore.getState();
  const changed = { ...view, horizon: undefined, making: undefined, today: undefined };
  const own = now.visit?.own ?? stepOf(now, { view: changed });
  openScenario(scenario, view, { visit: { system, own } });
}

/** Brings back the user's scenario. */
export function endVisit(): void {
  const { own } = useStore.getState().visit!;
  const { today, ...view } = own.view;
  // After a reload this is the only copy of the counts.
  rememberCounts(own.itemIds, countsOf(own.itemIds, today));
  takeStep({ ...own, view, scenario: parseScenario(own.scenario) });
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
  const given = withItems(scenario, (_, i) =>
    view.standIns?.includes(i) ? { baseStock: undefined } : {},
  );
  return { ...given, window: view.window, horizon: view.horizon };
}

export function undo(): void {
  endGesture();
  const now = useStore.getState();
  const { past, future } = now;
  if (past.length > 0)
    goTo(past.at(-1)!, { past: past.slice(0, -1), future: [stepOf(now, past.at(-1)), ...future] });
}

export function redo(): void {
  endGesture();
  const now = useStore.getState();
  const { past, future } = now;
  if (future.length > 0)
    goTo(future[0], { past: [...past, stepOf(now, future[0])], future: future.slice(1) });
}

export function notify(notice?: Notice): void {
  useStore.setState({ notice });
}

export function openDialog(name?: DialogName, subject?: string): void {
  useStore.setState({ dialog: name && { name, subject } });
}

export const useScenario = (): Scenario => useStore((store) => store.scenario);
export const useView = (): View => useStore((store) => store.view);

export function useMappedScenario(withHorizon = false): Scenario {
  const scenario = useScenario();
  return useMemo(() => mappedOf(scenario, withHorizon), [scenario, withHorizon]);
}

/** Gives a test of whether a control is on offer. An embed link offers only those that it lists. */
export function useOffers(): (control: Control) => boolean {
  const embed = useStore((store) => store.view.embed);
  return (control) => embed?.includes(control) ?? true;
}
