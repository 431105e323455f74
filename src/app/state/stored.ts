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
  return [stored.success ? stored.data : initial, (value) => write(key, JSON.stringify(value))];
}

function read(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

function write(key: string, text: string): void {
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
