import { useLayoutEffect } from "react";
import type * as z from "zod/mini";
import { useStored } from "../../../state/stored.ts";

const EMPTY: never[] = [];
const latest = new Map<string, unknown[]>();

/**
 * A list that is kept in the browser. A change applies to the list as it then stands, so a late one,
 * such as an Undo or a file that took long to read, drops nothing that was added meanwhile.
 */
export function useStoredList<T>(
  key: string,
  schema: z.ZodMiniType<T[]>,
): [T[], (change: (list: T[]) => T[]) => void] {
  const [list, setList] = useStored<T[]>(key, schema, EMPTY);
  useLayoutEffect(() => void latest.set(key, list), [key, list]);
  const update = (change: (list: T[]) => T[]): void => {
    const next = change(latest.get(key) as T[]);
    latest.set(key, next);
    setList(next);
  };
  return [list, update];
}
