/**
 * Tells the items apart while they are added, removed, renamed and reopened, so that what the view
 * says of an item follows that item and not its place in the list.
 */
import type { Scenario } from "../../engine/scenario/index.ts";
import { DEFAULT_VIEW, type View } from "./view.ts";

/** Random, as the browser's history keeps ids from before a reload. No link or file has them. */
export type ItemId = number;
export const newItemId = (): ItemId => Math.random();

export interface Items {
  scenario: Scenario;
  itemIds: readonly ItemId[];
}

/** These outlast the items' time in the scenario. A count that the user cleared is null. */
const counts = new Map<ItemId, number | null>();
const idsByName = new Map<string, ItemId>();

/** An edit keeps each item in its place, unless it adds or removes some and so keeps the others whole. */
export function idsAfterEdit({ scenario, itemIds }: Items, next: Scenario): readonly ItemId[] {
  if (next.classes.length === itemIds.length) return itemIds;
  return next.classes.map((item) => itemIds[scenario.classes.indexOf(item)] ?? newItemId());
}

export function rememberNames({ scenario, itemIds }: Items): void {
  scenario.classes.forEach(({ name }, i) => name && idsByName.set(name, itemIds[i]));
}

/** In a scenario that is opened, an item is the one that last had its name. */
export function idsOnOpening(present: Items, { classes }: Scenario): ItemId[] {
  if (JSON.stringify(classes) === JSON.stringify(present.scenario.classes))
    return [...present.itemIds];
  const known = classes.map(({ name = "" }) => idsByName.get(name));
  return known.map((id, i) => (id !== undefined && known.indexOf(id) === i ? id : newItemId()));
}

export function areSameItems(a: readonly ItemId[], b: readonly ItemId[]): boolean {
  return a.join() === b.join();
}

export function rememberCounts(itemIds: readonly ItemId[], today: View["today"]): void {
  itemIds.forEach((id, i) => {
    const count = today?.[i] ?? null;
    if (count !== null || counts.has(id)) counts.set(id, count);
  });
}

/** The latest count of each item, or else the one in `linked`. */
export function countsOf(itemIds: readonly ItemId[], linked?: View["today"]): View["today"] {
  const given = linked?.length === itemIds.length ? linked : [];
  const today = itemIds.map((id, i) => (counts.has(id) ? counts.get(id)! : (given[i] ?? null)));
  return today.some((count) => count !== null) ? today : undefined;
}

/** The settings that name an item by its place, once the list has changed. */
export function followItems(
  view: View,
  before: readonly ItemId[],
  after: readonly ItemId[],
): Partial<View> {
  if (areSameItems(before, after)) return {};
  const [first, held] = [view.first, view.held].map((i) => after.indexOf(before[i]));
  const isHeld = held >= 0 && after.length === 3;
  return {
    today: countsOf(after),
    first: Math.max(0, first),
    held: isHeld ? held : DEFAULT_VIEW.held,
    depth: isHeld ? view.depth : DEFAULT_VIEW.depth,
    cursor: undefined,
  };
}
