/** Sorts whatever a teacher brings into hand-ins to mark, and files to name as not marked. */
import { leastBy, LIMITS, toFailure } from "../model/index.ts";
import { ASSIGNMENT_FORMAT, parseAssignment, type Assignment } from "./assignment.ts";
import type { Delivery } from "./delivery.ts";
import { formatOf, unpack } from "./formats.ts";
import { parseHandIn, type HandIn } from "./hand-in.ts";
import { codeOf } from "./variants.ts";

/** A file or a link that is not marked. `source` names it. */
export interface SetAside {
  source: string;
  flag: "damaged" | "foreign";
  reason: string;
  /** The student's, if it could be read. */
  name?: string;
}

export type Received = { source: string; handIn: HandIn };
export type Paper = Received | { source: string; assignment: Assignment } | SetAside;

export interface Pile {
  /** Absent if nothing could be read. */
  assignment?: Assignment;
  /** Whether the assignment was taken from the hand-ins, for want of the teacher's own copy. */
  inferred: boolean;
  received: Received[];
  setAside: SetAside[];
}

/** Also as a web page or a mail filter rewrites it, with &amp; or with %26 and %3D. */
const LINK_SETTING = /(?:[#&]|&amp;|%26)(?:handIn|assignment)(?:=|%3D)([\w-]*)/g;

/** Reads a hand-in's or an assignment's file, or any text with links to them. It never throws. */
export function readPapers(delivery: Delivery): Paper[] {
  const { source } = delivery;
  if ("problem" in delivery) return [{ source, flag: "damaged", reason: delivery.problem }];
  const { text } = delivery;
  const matches = text.trimStart().startsWith("{") ? [] : [...text.matchAll(LINK_SETTING)];
  // A web page has each link twice: as its target and as its text.
  const links = [...new Set(matches.map(([, packed]) => packed))];
  if (links.length === 0) return [paperFrom(source, () => readJson(text))];
  return links.map((packed, k) =>
    paperFrom(links.length > 1 ? `${source}, link ${k + 1}` : source, () => unpack(packed)),
  );
}

function readJson(text: string): unknown {
  if (text.trim() === "") throw new Error("It is empty.");
  if (!text.trimStart().startsWith("{")) throw new Error("It is not a hand-in or a link to one.");
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("It is cut short, or is not valid JSON.");
  }
}

function paperFrom(source: string, read: () => unknown): Paper {
  let input: unknown;
  try {
    input = read();
    return formatOf(input) === ASSIGNMENT_FORMAT
      ? { source, assignment: parseAssignment(input) }
      : { source, handIn: parseHandIn(input) };
  } catch (error) {
    const name = (input as { name?: unknown } | null | undefined)?.name;
    const reason = toFailure(error).message;
    const student = typeof name === "string" ? name.slice(0, LIMITS.nameLength) : undefined;
    return { source, flag: "damaged", reason, name: student };
  }
}

/** The different assignments among the papers, each with its number of hand-ins. */
export function assignmentsIn(
  papers: readonly Paper[],
): { assignment: Assignment; count: number }[] {
  const found = new Map<string, { assignment: Assignment; count: number }>();
  for (const paper of papers) {
    if ("flag" in paper) continue;
    const { assignment } = "handIn" in paper ? paper.handIn : paper;
    const key = JSON.stringify(assignment);
    const count = (found.get(key)?.count ?? 0) + Number("handIn" in paper);
    found.set(key, { assignment, count });
  }
  return [...found.values()];
}

/** The assignment is the `given` one, or else the first among the papers, or else the commonest. */
export function sortPapers(papers: readonly Paper[], given?: Assignment): Pile {
  const own = given ?? papers.find((paper) => "assignment" in paper)?.assignment;
  const found = assignmentsIn(papers);
  const assignment =
    own ?? (found.length > 0 ? leastBy(found, ({ count }) => -count).assignment : undefined);
  const key = JSON.stringify(assignment);
  const pile: Pile = { assignment, inferred: !own, received: [], setAside: [] };
  for (const paper of papers) {
    if ("flag" in paper) pile.setAside.push(paper);
    else if (!("handIn" in paper)) continue;
    else if (JSON.stringify(paper.handIn.assignment) === key) pile.received.push(paper);
    else pile.setAside.push(foreign(paper, assignment!));
  }
  return pile;
}

function foreign({ source, handIn: { name, assignment } }: Received, own: Assignment): SetAside {
  const which =
    assignment.title === own.title
      ? "a changed copy of this assignment"
      : `another assignment, “${assignment.title}”`;
  return { source, name, flag: "foreign", reason: `It is for ${which} (${codeOf(assignment)}).` };
}
