/** The user's rules are kept in the browser, apart from any page, and its tabs share them. */
import { rulesIn, withRules } from "./rules.ts";
import { readPreference, writePreference } from "./storage.ts";
import { setView, useStore } from "./store.ts";
import { parsed } from "./stored.ts";
import type { OwnRule } from "./view.ts";

let rules: OwnRule[] = [];
/** The stored text that `rules` were last read from or written as. */
let storedText: string | null = null;
let isKept = false;

/** They are the view's too, except in an embedded view. */
export function ownRules(): OwnRule[] {
  return rules;
}

export function areRulesKept(): boolean {
  return isKept;
}

export function keepRules(): void {
  readRules();
  addEventListener("storage", readRules);
  // A page that the browser has put to sleep hears of no changes.
  addEventListener("pageshow", readRules);
  useStore.subscribe(({ view }, before) => {
    if (view.embed || view.rules === before.view.rules) return;
    const text = JSON.stringify(view.rules);
    if (text === JSON.stringify(rules)) return;
    rules = view.rules;
    isKept = writePreference("rules", text);
    if (isKept) storedText = text;
  });
}

function readRules(): void {
  const text = readPreference("rules");
  if (text === storedText) return;
  storedText = text;
  const list = parsed(text);
  isKept = Array.isArray(list);
  if (!isKept) return;
  rules = rulesIn(list);
  const { view } = useStore.getState();
  if (!view.embed) setView(withRules(view, rules));
}
