/** Assignments and hand-ins as links and as files. */
import { pack, type Assignment, type HandIn } from "../../../../engine/classroom/index.ts";
import { download } from "../../../export/download.ts";
import { writeLink } from "../../../state/link.ts";
import { compact, DEFAULT_SCENARIO } from "../../../state/scenarios.ts";
import { DEFAULT_VIEW, type View } from "../../../state/view.ts";

/** The assignment as it is written down, without its scenario's defaults. */
function written(assignment: Assignment): object {
  return { ...assignment, scenario: compact(assignment.scenario) };
}

function writtenHandIn(handIn: HandIn): object {
  return { ...handIn, assignment: written(handIn.assignment) };
}

export function packAssignment(assignment: Assignment): string {
  return pack(written(assignment));
}

/** It carries none of the sender's other settings. */
function linkTo(settings: Partial<View>): string {
  const view: View = { ...DEFAULT_VIEW, tab: "learn", activity: "assignments", ...settings };
  return location.href.split("#")[0] + writeLink({ scenario: DEFAULT_SCENARIO, view });
}

export function assignmentLink(assignment: Assignment): string {
  return linkTo({
    assignmentPage: "work",
    assignment: packAssignment(assignment),
    hideTabs: assignment.hidden.tabs,
  });
}

export function handInLink(handIn: HandIn): string {
  return linkTo({ assignmentPage: "check", handIn: pack(writtenHandIn(handIn)) });
}

export function downloadAssignment(assignment: Assignment): void {
  download(`assignment ${assignment.title}`, "json", `${JSON.stringify(written(assignment))}\n`);
}

export function downloadHandIn(handIn: HandIn): void {
  // A file's name keeps only plain letters, so accents are taken off them first.
  const name = handIn.name.normalize("NFKD").replace(/\p{M}/gu, "");
  const text = `${JSON.stringify(writtenHandIn(handIn))}\n`;
  download(`hand-in ${name} ${handIn.assignment.title}`, "json", text);
}
