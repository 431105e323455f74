import { useMemo } from "react";
import * as z from "zod/mini";
import { parseAssignment, unpack, type Assignment } from "../../../../engine/classroom/index.ts";
import { notify } from "../../../state/store.ts";
import { attempt } from "./attempt.ts";
import { packAssignment } from "./links.ts";
import { useStoredList } from "./stored-list.ts";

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
