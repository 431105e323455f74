import { useLayoutEffect, useMemo } from "react";
import * as z from "zod/mini";
import { parseAssignment, unpack, type Assignment } from "../../../../engine/classroom/index.ts";
import { notify } from "../../../state/store.ts";
import { useStored } from "../../../state/stored.ts";
import { attempt } from "./attempt.ts";
import { packAssignment } from "./links.ts";

const listSchema = z.array(z.string());

function read(packed: string): Assignment | undefined {
  return attempt(() => parseAssignment(unpack(packed))).value;
}

function without(list: string[], assignment: Assignment): string[] {
  return list.filter((packed) => JSON.stringify(read(packed)) !== JSON.stringify(assignment));
}

/** The assignments that were set in this browser, newest first. */
export function useOwnAssignments(): {
  assignments: Assignment[];
  add(assignment: Assignment): void;
  forget(assignment: Assignment): void;
} {
  const [list, update] = useStoredList("own assignments", listSchema);
  const assignments = useMemo(() => list.flatMap((packed) => read(packed) ?? []), [list]);
  const add = (assignment: Assignment): void =>
    update((now) => [packAssignment(assignment), ...without(now, assignment)]);
  return {
    assignments,
    add,
    forget(assignment) {
      update((now) => without(now, assignment));
      notify({
        text: `“${assignment.title}” is off your list. Its link still works.`,
        action: { label: "Undo", run: () => add(assignment) },
      });
    },
  };
}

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
