/** Keeps the address bar and the store in step. */
import { toFailure } from "../../engine/model/errors.ts";
import { readLink, writeLink } from "./link.ts";
import { notify, openScenario, useStore } from "./store.ts";
import type { View } from "./view.ts";

/** Safari throws after 100 writes in 10 seconds. */
const WRITE_INTERVAL = 200;

let writtenSteps = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export function followAddress(): void {
  read();
  addEventListener("hashchange", read);
  useStore.subscribe((now, before) => {
    if (now.scenario !== before.scenario || now.view !== before.view)
      timer ??= setTimeout(writeAddress, WRITE_INTERVAL);
  });
}

function read(): void {
  try {
    const { scenario, view } = readLink(location.hash);
    const { window = scenario.window, horizon = scenario.horizon } = view;
    const before = useStore.getState().scenario;
    useStore.setState({ view });
    openScenario(scenario, { ...view, window, horizon });
    // Undo after Back would lead forward again.
    if (useStore.getState().scenario !== before) useStore.setState({ past: [] });
  } catch (error) {
    notify({ text: `This link could not be opened. ${toFailure(error).message}`, isError: true });
  }
  writtenSteps = useStore.getState().steps;
  clearTimeout(timer);
  timer = undefined;
}

export function writeAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  const store = useStore.getState();
  try {
    const link = writeLink(store);
    // A page in a frame must not fill its host's Back button.
    const adds = store.steps !== writtenSteps && link !== location.hash && !store.view.embed;
    history[adds ? "pushState" : "replaceState"](null, "", link);
    writtenSteps = store.steps;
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
