/** Keeps the address bar and the store in step. */
import { toFailure } from "../../engine/model/index.ts";
import { readLink, writeLink } from "./link.ts";
import { notify, openRules, openScenario, setView, useStore } from "./store.ts";
import type { View } from "./view.ts";

/** Safari throws after 100 writes in 10 seconds. This allows half as many. */
const WRITE_INTERVAL_MS = 200;

let writtenNavigations = 0;
let writtenAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export function followAddress(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  useStore.subscribe((now, before) => {
    if (now.scenario === before.scenario && now.view === before.view) return;
    // A new page is written as soon as the rate allows, or a quick Back would skip the one before it.
    // Other changes wait for a pause, as each write costs the browser a frame of a drag.
    const isNewPage = now.navigations !== writtenNavigations && now.view !== before.view;
    clearTimeout(timer);
    const waited = isNewPage ? Date.now() - writtenAt : 0;
    timer = setTimeout(writeAddress, Math.max(0, WRITE_INTERVAL_MS - waited));
  });
}

function readAddress(): void {
  try {
    const { scenario, view } = readLink(location.hash);
    const { window = scenario.window, horizon = scenario.horizon } = view;
    const {
      scenario: before,
      view: { rules },
    } = useStore.getState();
    useStore.setState({ view });
    openScenario(scenario, { ...view, window, horizon });
    // Going Back to a page from before a rule was written must not lose that rule.
    const { policies } = useStore.getState().view;
    openRules(rules.filter(({ slot }) => view.rules.every((rule) => rule.slot !== slot)));
    setView({ policies });
    // Clear the undo history on Back or Forward, or Undo would return to the page just left.
    if (useStore.getState().scenario !== before) useStore.setState({ past: [] });
  } catch (error) {
    notify({ text: `This link could not be opened. ${toFailure(error).message}`, isError: true });
  }
  writtenNavigations = useStore.getState().navigations;
  clearTimeout(timer);
  timer = undefined;
}

export function writeAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  const store = useStore.getState();
  try {
    const link = writeLink(store);
    // An embedded view adds no history entries, as they would go into the history of the host page.
    const adds =
      store.navigations !== writtenNavigations && link !== location.hash && !store.view.embed;
    history[adds ? "pushState" : "replaceState"](null, "", link);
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

export function reloadKeepingWork(): void {
  writeAddress();
  location.reload();
}
