/** Keeps the address bar and the store in step. */
import { toFailure } from "../../engine/common/index.ts";
import { areSameItems } from "./item-ids.ts";
import { areRulesKept, keepRules, ownRules } from "./kept-rules.ts";
import { readLink, writeLink, type Place } from "./link.ts";
import { setPaintingsAside, withPolicy } from "./paintings.ts";
import { joinRules, withSlots } from "./rules.ts";
import { notify, openRules, openScenario, useStore, type Identity } from "./store.ts";
import { MOST_RULES, type View } from "./view.ts";

/** Kept with each page of the browser's history that the app has shown. A link from outside has none. */
interface Entry extends Identity {
  /** If not, the page's link may hold the only copy of the user's rules. */
  areRulesKept: boolean;
}

/** Safari throws after 100 writes in 10 seconds. This allows half as many. */
const WRITE_INTERVAL_MS = 200;

let writtenNavigations = 0;
let writtenAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
/** Whether the address holds a link that could not be opened in full, which must not be written over. */
let isLinkUnread = false;

export function followAddress(): void {
  keepRules();
  setPaintingsAside();
  readAddress({ isFirst: true });
  addEventListener("hashchange", () => readAddress({ isFirst: false }));
  useStore.subscribe((now, before) => {
    if (now.scenario === before.scenario && now.view === before.view && now.visit === before.visit)
      return;
    // A new page is written as soon as the rate allows, or a quick Back would skip the one before it.
    // Other changes wait for a pause, as each write costs the browser a frame of a drag.
    const isNewPage = now.navigations !== writtenNavigations && now.view !== before.view;
    clearTimeout(timer);
    const waited = isNewPage ? Date.now() - writtenAt : 0;
    timer = setTimeout(writeAddress, Math.max(0, WRITE_INTERVAL_MS - waited));
  });
}

function readAddress({ isFirst }: { isFirst: boolean }): void {
  const entry = (history.state as Entry | null)?.itemIds && (history.state as Entry);
  const before = useStore.getState();
  let isBehind = false;
  try {
    const place = readLink(location.hash);
    // Back, Forward and a reload show an earlier page, but never an earlier state of the user's work.
    const trustsOwn = !isFirst || (entry?.areRulesKept && areRulesKept());
    isLinkUnread = !openPlace(place, entry ?? undefined, !entry || !trustsOwn);
    isBehind = location.hash !== "" && workIn(place) !== workIn(useStore.getState());
    // Clear the undo history on Back or Forward, or Undo would return to the page just left.
    if (isFirst || (entry && useStore.getState().past !== before.past))
      useStore.setState({ past: [] });
  } catch (error) {
    isLinkUnread = true;
    notify({ text: `This link could not be opened. ${toFailure(error).message}`, isError: true });
  }
  writtenNavigations = useStore.getState().navigations;
  clearTimeout(timer);
  timer = undefined;
  if (isLinkUnread) return;
  if (isBehind) writeAddress();
  else if (!entry || isFirst) history.replaceState(presentEntry(), "");
}

/** Says whether there was room for all of the link's rules. */
function openPlace({ scenario, view }: Place, entry: Entry | undefined, adds: boolean): boolean {
  const now = useStore.getState();
  // An embedded view is its author's, and has nothing of the reader's.
  const { rules, slots } = view.embed
    ? joinRules([], view.rules, true)
    : joinRules(ownRules(), view.rules, adds);
  const known = entry?.itemIds.length === scenario.classes.length ? entry : undefined;
  const isPainted = [scenario, now.scenario].some(({ policy }) => policy.painted);
  const keepsPainting = known && isPainted && areSameItems(known.itemIds, now.itemIds);
  const lessonWork = entry && {
    lessonPainting: now.view.lessonPainting ?? view.lessonPainting,
    lessonRule: now.view.lessonRule ?? view.lessonRule,
  };
  openScenario(
    (keepsPainting && withPolicy(scenario, now.scenario.policy)) || scenario,
    { ...emptied(now.view), ...view, ...withSlots(view, slots), ...lessonWork, rules },
    known,
  );
  if (adds && view.rules.length === 0) openRules([scenario.policy]);
  const leftOut = adds ? view.rules.length - slots.size : 0;
  if (leftOut > 0)
    notify({
      text: `There is room for ${MOST_RULES} rules of your own, so ${leftOut} of this link's could not be added. Delete some in Compare, and go Back to the link.`,
      isError: true,
    });
  return leftOut === 0;
}

/** A setting that a link leaves out must not stay as it was. */
function emptied(view: View): Partial<View> {
  return Object.fromEntries(Object.keys(view).map((key) => [key, undefined]));
}

function workIn({ scenario, view }: Place): string {
  const { rules, today, lessonPainting, lessonRule } = view;
  return JSON.stringify([scenario.policy, rules, today, lessonPainting, lessonRule]);
}

function presentEntry(): Entry {
  const { itemIds, visit } = useStore.getState();
  return { itemIds, visit, areRulesKept: areRulesKept() };
}

export function writeAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  const store = useStore.getState();
  try {
    const link = writeLink(store);
    // An embedded view adds no history entries, as they would go into the history of the host page.
    const isNewPage = store.navigations !== writtenNavigations || isLinkUnread;
    const adds = isNewPage && link !== location.hash && !store.view.embed;
    history[adds ? "pushState" : "replaceState"](presentEntry(), "", link);
    isLinkUnread = false;
    writtenNavigations = store.navigations;
    writtenAt = Date.now();
  } catch (error) {
    notify({
      text: `The address no longer holds your work. ${toFailure(error).message}`,
      isError: true,
    });
  }
}

/** Built from the store, because the address may be a moment behind. */
export function currentLink(change: Partial<View> = {}): string {
  const { scenario, view } = useStore.getState();
  return location.href.split("#")[0] + writeLink({ scenario, view: { ...view, ...change } });
}

/** A link that could not be opened stays in the address, as the next version may open it. */
export function reloadKeepingWork(): void {
  if (!isLinkUnread) writeAddress();
  location.reload();
}
