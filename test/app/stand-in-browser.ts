/** The app's state, against stand-ins for the browser's history and storage. */
import { vi } from "vitest";
import { atLoad } from "../../src/app/state/edits.ts";
import { DEFAULT_SCENARIO } from "../../src/app/state/scenarios.ts";

/** Its entries are its own keys, as in a browser. */
export function newStorage(entries = {}) {
  const methods = {
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, text) {
      this[key] = text;
    },
    removeItem(key) {
      delete this[key];
    },
  };
  return Object.assign(Object.create(methods), entries);
}

/** Opens the app in a new tab at this address. */
export function visit(hash = "", storage = newStorage()) {
  return load({ entries: [hash], states: [null], index: 0 }, storage);
}

async function load(browser, storage) {
  const window = new EventTarget();
  const write = (index, link, state) => {
    browser.writes++;
    browser.index = index;
    browser.entries[index] = link;
    browser.states[index] = structuredClone(state);
  };
  const push = (link, state) => {
    browser.entries.length = browser.index + 1;
    write(browser.index + 1, link, state);
  };
  vi.stubGlobal("localStorage", storage);
  vi.stubGlobal("addEventListener", window.addEventListener.bind(window));
  vi.stubGlobal("dispatchEvent", window.dispatchEvent.bind(window));
  vi.stubGlobal("location", {
    href: "http://localhost/",
    reload() {},
    get hash() {
      return browser.entries[browser.index];
    },
  });
  vi.stubGlobal("history", {
    get state() {
      return browser.states[browser.index];
    },
    pushState: (state, _title, link) => push(link, state),
    replaceState: (state, _title, link = location.hash) => write(browser.index, link, state),
  });
  vi.resetModules();
  const store = await import("../../src/app/state/store.ts");
  const address = await import("../../src/app/state/address.ts");
  address.followAddress();
  browser.writes = 0;
  const announce = () => window.dispatchEvent(new Event("hashchange"));
  return {
    ...store,
    ...address,
    browser,
    storage,
    state: store.useStore.getState,
    setLoad: (load, gesture) => store.setScenario(atLoad(DEFAULT_SCENARIO, load), gesture),
    go(steps) {
      browser.index += steps;
      announce();
    },
    paste(link) {
      push(link, null);
      announce();
    },
    reload: () => load(browser, storage),
  };
}
