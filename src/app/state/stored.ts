/** Work in progress that outlives a reload. */
import { useMemo } from "react";
import type * as z from "zod/mini";
import { create } from "zustand";
import { notify } from "./store.ts";

const PREFIX = "switchcurve:work:";

/** What was written in this visit, as JSON. It stands in where the browser will not store it. */
const useWritten = create<Record<string, string>>(() => ({}));
let hasWarned = false;

// What another tab writes is newer than what this one wrote.
globalThis.addEventListener?.("storage", ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) useWritten.setState({ [key.slice(PREFIX.length)]: newValue ?? "" });
});

/** Like `useState`, kept in the browser under `key`. What does not fit `schema` reads as `initial`. */
export function useStored<T>(
  key: string,
  schema: z.ZodMiniType<T>,
  initial: T,
): [T, (value: T) => void] {
  const text = useWritten((written) => written[key]) ?? read(key);
  const stored = useMemo(() => schema.safeParse(parsed(text)), [schema, text]);
  return [stored.success ? stored.data : initial, (value) => writeStored(key, value)];
}

export function readStored<T>(key: string, schema: z.ZodMiniType<T>, initial: T): T {
  return schema.safeParse(parsed(useWritten.getState()[key] ?? read(key))).data ?? initial;
}

/** What this visit wrote, by its key in the browser's storage, whether or not it got there. */
export function writtenEntries(): [string, string][] {
  return Object.entries(useWritten.getState()).map(([key, text]) => [PREFIX + key, text]);
}

function read(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

export function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

export function writeStored(key: string, value: unknown): void {
  const text = JSON.stringify(value);
  useWritten.setState({ [key]: text });
  try {
    localStorage.setItem(PREFIX + key, text);
  } catch {
    if (hasWarned) return;
    hasWarned = true;
    notify({
      text: "The browser's storage is full or blocked, so this work will not survive a reload.",
      isError: true,
    });
  }
}
