/** What the teacher has brought to Check. It is kept, so that links opened in other tabs add up. */
import { greatest } from "d3";
import { useMemo } from "react";
import * as z from "zod/mini";
import {
  assignmentsIn,
  codeOf,
  handInKey,
  readPapers,
  sortPapers,
  splitLinks,
  type Assignment,
  type Delivery,
  type Paper,
  type Pile,
} from "../../../../../engine/classroom/index.ts";
import { notify } from "../../../../state/store.ts";
import { useStored } from "../../../../state/stored.ts";
import { useOwnAssignments, useStoredList } from "../own-assignments.ts";

/** The codes of the assignments that an entry came with. A damaged one belongs to those. */
const batchSchema = z.optional(z.array(z.string()));
const inboxSchema = z.array(
  z.union([
    z.object({ source: z.string(), text: z.string(), batch: batchSchema }),
    z.object({ source: z.string(), problem: z.string(), batch: batchSchema }),
  ]),
);
type Entry = z.output<typeof inboxSchema>[number];
const codeSchema = z.string();

export interface Inbox {
  papers: Paper[];
  found: { assignment: Assignment; count: number }[];
  /** The papers of the assignment that is being checked: the one last added to or picked. */
  pile: Pile;
  /** Whether this browser set the assignment, or was given the teacher's copy of it. */
  isOwn(assignment: Assignment): boolean;
  pick(code: string): void;
  add(deliveries: readonly Delivery[]): void;
  /** Removes the paper from this source, and its copies. */
  remove(source: string): void;
  clear(): void;
}

const contentOf = (entry: Entry): string => ("text" in entry ? entry.text : entry.problem);

/** Gives each paper an entry and a source of its own. */
function separated(entries: readonly Entry[]): Entry[] {
  const taken = new Set<string>();
  return entries
    .flatMap((entry) => splitLinks(entry).map((part) => ({ ...part, batch: entry.batch })))
    .map((entry) => {
      let { source } = entry;
      for (let copy = 2; taken.has(source); copy++) source = `${entry.source} (${copy})`;
      taken.add(source);
      return { ...entry, source };
    });
}

/** A folder that is dropped again, with its late hand-ins, adds only those. */
function joined(held: readonly Entry[], added: readonly Entry[]): Entry[] {
  const old = separated(held);
  const isHeld = (entry: Entry): boolean =>
    old.some((one) => contentOf(one) === contentOf(entry) && one.source.startsWith(entry.source));
  return separated([...old, ...separated(added).filter((entry) => !isHeld(entry))]);
}

export function useInbox(): Inbox {
  const [stored, update] = useStoredList("inbox", inboxSchema);
  const [picked, pick] = useStored("assignment in Check", codeSchema, "");
  const entries = useMemo(() => separated(stored), [stored]);
  const papers = useMemo(() => entries.flatMap(readPapers), [entries]);
  const found = useMemo(() => assignmentsIn(papers), [papers]);
  const copies = papers.flatMap((paper) => ("assignment" in paper ? paper.assignment : []));
  const own = new Set(
    [...useOwnAssignments().assignments, ...copies].map((one) => JSON.stringify(one)),
  );
  const isOwn = (assignment: Assignment): boolean => own.has(JSON.stringify(assignment));
  const codes = found.map(({ assignment }) => codeOf(assignment));
  const ownFirst = (some: Inbox["found"]): Inbox["found"] =>
    some.some((one) => isOwn(one.assignment)) ? some.filter((one) => isOwn(one.assignment)) : some;
  const checked = found.find((_, k) => codes[k] === picked) ?? ownFirst(found).at(-1);
  const assignment = checked?.assignment;
  const code = assignment ? codeOf(assignment) : "";

  const belongs = (paper: Paper, k: number): boolean => {
    if ("flag" in paper) {
      const owners = entries[k].batch?.filter((one) => codes.includes(one)) ?? [];
      return owners.length === 0 || owners.includes(code);
    }
    if (!assignment || !("handIn" in paper)) return false;
    const answered = paper.handIn.assignment;
    const isChangedCopy =
      answered.title === assignment.title && isOwn(assignment) && !isOwn(answered);
    return isChangedCopy || codeOf(answered) === code;
  };
  const drop = (gone: Entry[], text: string): void => {
    const sources = new Set(gone.map(({ source }) => source));
    update((now) => separated(now).filter(({ source }) => !sources.has(source)));
    notify({ text, action: { label: "Undo", run: () => update((now) => joined(now, gone)) } });
  };

  return {
    ...{ papers, found, isOwn, pick },
    pile: sortPapers(papers.filter(belongs), assignment),
    add(deliveries) {
      const among = assignmentsIn(deliveries.flatMap(readPapers));
      const batch = among.length > 0 ? among.map((one) => codeOf(one.assignment)) : [code];
      const added = deliveries.map((delivery) => ({ ...delivery, batch }));
      update((now) => joined(now, added));
      const commonest = greatest(ownFirst(among), ({ count }) => count);
      if (commonest) pick(codeOf(commonest.assignment));
    },
    remove(source) {
      const keyOf = (paper: Paper): string =>
        "handIn" in paper ? handInKey(paper.handIn) : paper.source;
      const paper = papers.find((one) => one.source === source);
      if (!paper) return;
      drop(
        entries.filter((_, k) => keyOf(papers[k]) === keyOf(paper)),
        `${"handIn" in paper ? `The hand-in from ${paper.handIn.name}` : source} was removed.`,
      );
    },
    clear: () => drop(entries, "The hand-ins were cleared."),
  };
}
