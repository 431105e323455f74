/** Offline use, and the change to a new version. */
import { registerSW } from "virtual:pwa-register";
import { reloadKeepingWork } from "../state/address.ts";
import { notify } from "../state/store.ts";

/** Caching the whole app must not compete with the first map, which is drawn well within this. */
const REGISTER_AFTER_MS = 2000;
/** The service worker falls back on this cache: see `runtimeCaching` in vite.config.ts. */
const PREVIOUS_ASSETS = "switchcurve-previous-assets";

/** A new version waits to be asked for, and only the browser tab that asks is reloaded. */
export function keepOffline(): void {
  const offer = (text: string, run: () => void): void =>
    notify({ text: `${text} Your scenario will be kept.`, action: { label: "Update", run } });
  setTimeout(() => {
    let acceptedHere = false;
    const activate = registerSW({
      onNeedRefresh() {
        navigator.serviceWorker.addEventListener("controllerchange", onActivated);
        offer("A new version of Switchcurve is ready.", () => void accept());
      },
      // Without this the plugin reloads every tab.
      onNeedReload() {},
    });
    const accept = async (): Promise<void> => {
      acceptedHere = true;
      // The update goes ahead even if storage is too full for the copy.
      await keepAssetsForOtherTabs().catch(() => {});
      await activate();
    };
    const onActivated = (): void => {
      if (acceptedHere) reloadKeepingWork();
      else offer("Switchcurve was updated in another tab.", reloadKeepingWork);
    };
  }, REGISTER_AFTER_MS);
}

/**
 * A new service worker deletes the old version's files, but tabs that still run that version load
 * its views and workers on demand. This copies the files, in place of any copied before.
 */
async function keepAssetsForOtherTabs(): Promise<void> {
  const { scope } = await navigator.serviceWorker.ready;
  const assetsIn = async (cache: Cache): Promise<Request[]> =>
    (await cache.keys()).filter(({ url }) => url.startsWith(`${scope}assets/`));
  const kept = await caches.open(PREVIOUS_ASSETS);
  for (const request of await assetsIn(kept)) await kept.delete(request);
  for (const name of (await caches.keys()).filter((name) => name.endsWith(scope))) {
    const precache = await caches.open(name);
    for (const request of await assetsIn(precache))
      await kept.put(request, (await precache.match(request))!);
  }
}
