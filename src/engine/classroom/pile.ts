/** Sorts whatever a teacher brings into hand-ins to mark, and files to name as not marked. */
import { leastBy, LIMITS, toFailure } from "../common/index.ts";
import { decode, isArchive } from "../text/index.ts";
import { ASSIGNMENT_FORMAT, parseAssignment, type Assignment } from "./assignment.ts";
import { formatOf, unpack } from "./formats.ts";
import { parseHandIn, type HandIn } from "./hand-in.ts";
import { codeOf, nameKey } from "./variants.ts";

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
  /** Further copies of hand-ins that are in `received`. */
  copies: Received[];
}

/** Also as a web page or a mail filter rewrites it, with &amp; or with %26 and %3D. */
const LINK_SETTING = /(?:[#&]|&amp;|%26)(?:handIn|assignment)(?:=|%3D)([\w-]*)/g;

/** One delivery for each link in a text. A file, or a text with no link, stays as it is. */
export function splitLinks(delivery: Delivery): Delivery[] {
  const { source } = delivery;
  const links = linksIn(delivery);
  if (links.length === 0) return [delivery];
  return links.map((packed, k) => ({
    source: links.length > 1 ? `${source}, link ${k + 1}` : source,
    text: `#handIn=${packed}`,
  }));
}

function linksIn(delivery: Delivery): string[] {
  if ("problem" in delivery || delivery.text.trimStart().startsWith("{")) return [];
  // A web page has each link twice: as its target and as its text.
  return [...new Set([...delivery.text.matchAll(LINK_SETTING)].map(([, packed]) => packed))];
}

/** Reads a hand-in's or an assignment's file, or any text with links to them. It never throws. */
export function readPapers(delivery: Delivery): Paper[] {
  return splitLinks(delivery).map((part) => {
    const { source } = part;
    if ("problem" in part) return { source, flag: "damaged", reason: part.problem };
    const [packed] = linksIn(part);
    return paperFrom(source, () => (packed === undefined ? readJson(part.text) : unpack(packed)));
  });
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

/** Equal for copies of one hand-in, such as its file and its link. */
export function handInKey({ name, answer, assignment }: HandIn): string {
  return JSON.stringify([nameKey(name), answer, assignment]);
}

/** The different assignments among the papers, each with its number of hand-ins. */
export function assignmentsIn(
  papers: readonly Paper[],
): { assignment: Assignment; count: number }[] {
  const found = new Map<string, { assignment: Assignment; handIns: Set<string> }>();
  for (const paper of papers) {
    if ("flag" in paper) continue;
    const { assignment } = "handIn" in paper ? paper.handIn : paper;
    const key = JSON.stringify(assignment);
    if (!found.has(key)) found.set(key, { assignment, handIns: new Set() });
    if ("handIn" in paper) found.get(key)!.handIns.add(handInKey(paper.handIn));
  }
  return [...found.values()].map(({ assignment, handIns }) => ({
    assignment,
    count: handIns.size,
  }));
}

/** The assignment is the `given` one, or else the first among the papers, or else the commonest. */
export function sortPapers(papers: readonly Paper[], given?: Assignment): Pile {
  const own = given ?? papers.find((paper) => "assignment" in paper)?.assignment;
  const found = assignmentsIn(papers);
  const assignment =
    own ?? (found.length > 0 ? leastBy(found, ({ count }) => -count).assignment : undefined);
  const key = JSON.stringify(assignment);
  const pile: Pile = { assignment, inferred: !own, received: [], setAside: [], copies: [] };
  const seen = new Set<string>();
  for (const paper of papers) {
    if ("flag" in paper) pile.setAside.push(paper);
    else if (!("handIn" in paper)) continue;
    else if (JSON.stringify(paper.handIn.assignment) !== key)
      pile.setAside.push(foreign(paper, assignment!));
    else {
      const identity = handInKey(paper.handIn);
      (seen.has(identity) ? pile.copies : pile.received).push(paper);
      seen.add(identity);
    }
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

/** `source` is what to call it. One that is not text has the reason in place of its text. */
export type Delivery = { source: string; text: string } | { source: string; problem: string };

/** In bytes. It is room for a list of a thousand links. */
export const LARGEST_DELIVERY = 2_000_000;

export function deliveryOf(source: string, bytes: Uint8Array): Delivery {
  if (isArchive(bytes))
    return {
      source,
      problem: "It is an archive or an office document. Give the files or links in it.",
    };
  if (bytes.length > LARGEST_DELIVERY)
    return { source, problem: `It is over ${LARGEST_DELIVERY / 1e6} MB, which no hand-in is.` };
  try {
    return { source, text: decode(bytes).text };
  } catch {
    return { source, problem: "It is not a text file." };
  }
}
