/** Assignments and hand-ins as links and as files. */
import { pack, type Assignment, type HandIn } from "../../../../engine/classroom/index.ts";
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
  return linkTo({
    assignmentPage: "check",
    handIn: pack(writtenHandIn(handIn)),
    hideTabs: handIn.assignment.hidden.tabs,
  });
}

/** In UTF-16 units. At three bytes each, a name stays within the 255 bytes of a file system. */
const LONGEST_NAME = 60;
/** The browser reads the file some time after the click, and gives no sign when it has. */
const RELEASE_AFTER_MS = 10_000;

/** Saves a file whose name keeps the letters of any script, as people sort these files by it. */
export function saveNamed(title: string, extension: string, text: string): void {
  const words =
    title
      .normalize("NFC")
      .toLowerCase()
      .slice(0, LONGEST_NAME)
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const href = URL.createObjectURL(new Blob([text]));
  const download = `${["switchcurve", ...words].join("-")}.${extension}`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}

export function downloadAssignment(assignment: Assignment): void {
  saveNamed(`assignment ${assignment.title}`, "json", `${JSON.stringify(written(assignment))}\n`);
}

export function downloadHandIn(handIn: HandIn): void {
  const text = `${JSON.stringify(writtenHandIn(handIn))}\n`;
  saveNamed(`hand-in ${handIn.name} ${handIn.assignment.title}`, "json", text);
}
