/** Who is working. A computer may be shared, so each name has its own work. */
import { useMemo, useState } from "react";
import * as z from "zod/mini";
import {
  nameKey,
  variantFor,
  variantScenario,
  type Assignment,
} from "../../../../../engine/classroom/index.ts";
import type { Scenario } from "../../../../../engine/scenario/index.ts";
import { useStored } from "../../../../state/stored.ts";
import { attempt } from "../attempt.ts";

/** One student at one assignment. */
export interface Student {
  assignment: Assignment;
  /** The work is stored under this, so that it stays when the name is corrected. */
  id: string;
  name: string;
  variant: number;
  /** The student's own system. */
  scenario: Scenario;
}

export function useStudent(assignment: Assignment, id: string, name: string): Student {
  const variant = variantFor(assignment, name);
  const scenario = useMemo(() => variantScenario(assignment, variant), [assignment, variant]);
  return { assignment, id, name, variant, scenario };
}

type Person = Pick<Student, "id" | "name">;

interface Roster {
  /** All who have worked on the assignment in this browser. */
  people: Person[];
  /** The one in this browser tab. A reload keeps them, and a new tab starts with nobody. */
  current?: Person;
  named(name: string): Person | undefined;
  /** Goes on with this name's work, or starts it. */
  enter(name: string): void;
  /** Goes on with the current student's work, under this name. */
  rename(name: string): void;
  leave(): void;
}

const peopleSchema = z.array(z.object({ id: z.string(), name: z.string() }));
const nameSchema = z.string();

/** `code` is the assignment's. */
export function useRoster(code: string): Roster {
  // Released versions kept one name, with its work under the code alone.
  const [onlyName] = useStored(`name on ${code}`, nameSchema, "");
  const first = onlyName.trim() === "" ? [] : [{ id: code, name: onlyName.trim() }];
  const [people, setPeople] = useStored(`students on ${code}`, peopleSchema, first);
  const [currentId, setCurrentId] = useTabText(`switchcurve:student on ${code}`);
  const named = (name: string): Person | undefined =>
    people.find((person) => nameKey(person.name) === nameKey(name));
  const seat = (id: string, name: string): void => {
    setPeople([...people.filter((person) => person.id !== id), { id, name }]);
    setCurrentId(id);
  };
  const newId = (): string => (people.length === 0 ? code : `${code} ${Date.now().toString(36)}`);
  return {
    people,
    current: people.find(({ id }) => id === currentId),
    named,
    enter: (name) => seat(named(name)?.id ?? newId(), name),
    rename: (name) => seat(currentId, name),
    leave: () => setCurrentId(""),
  };
}

function useTabText(key: string): [string, (text: string) => void] {
  const [text, setText] = useState(() => attempt(() => sessionStorage.getItem(key)).value ?? "");
  const write = (next: string): void => {
    setText(next);
    // Where storage is blocked, the student gives their name again after a reload.
    attempt(() => sessionStorage.setItem(key, next));
  };
  return [text, write];
}
