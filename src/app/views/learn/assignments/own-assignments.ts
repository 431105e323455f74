import { useMemo } from "react";
import * as z from "zod/mini";
import { parseAssignment, unpack, type Assignment } from "../../../../engine/classroom/index.ts";
import { notify } from "../../../state/store.ts";
import { useStored } from "../../../state/stored.ts";
import { attempt } from "./attempt.ts";
import { packAssignment } from "./links.ts";

const listSchema = z.array(z.string());
const NONE: string[] = [];

/** The assignments that were set in this browser, newest first. */
export function useOwnAssignments(): {
  assignments: Assignment[];
  add(assignment: Assignment): void;
  forget(assignment: Assignment): void;
} {
  const [list, setList] = useStored("own assignments", listSchema, NONE);
  const assignments = useMemo(
    () => list.flatMap((packed) => attempt(() => parseAssignment(unpack(packed))).value ?? []),
    [list],
  );
  const without = (assignment: Assignment): string[] =>
    list.filter((packed) => packed !== packAssignment(assignment));
  return {
    assignments,
    add: (assignment) => setList([packAssignment(assignment), ...without(assignment)]),
    forget(assignment) {
      setList(without(assignment));
      notify({
        text: `“${assignment.title}” is off your list. Its link still works.`,
        action: { label: "Undo", run: () => setList(list) },
      });
    },
  };
}
