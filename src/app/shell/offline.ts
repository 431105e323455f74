import { registerSW } from "virtual:pwa-register";
import { writeAddress } from "../state/address.ts";
import { notify } from "../state/store.ts";

/** Caching the whole app must not compete with the first map. */
const DELAY = 2000;

/** A new version waits to be asked for. The address carries the work across the reload. */
export function keepOffline(): void {
  setTimeout(() => {
    const update = registerSW({
      onNeedRefresh() {
        const run = (): void => {
          writeAddress();
          navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
          void update();
        };
        notify({
          text: "A new version of Switchcurve is ready. Your work will be kept.",
          action: { label: "Update", run },
        });
      },
    });
  }, DELAY);
}
