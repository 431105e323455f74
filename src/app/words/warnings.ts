/** Turns the trust records of the answers in a figure into the lines that go with it. */
import type { Trust } from "../../engine/objectives/index.ts";

/** Any answer of the engine. `label` tells it from the others in its figure. */
export interface Answer {
  trust: Trust;
  label?: string;
}

/** More lines would push the figure off the screen. A CSV carries them all. */
const MOST_LINES = 4;

/** Stands in for an answer that could not be had, so that its absence is explained like any flaw. */
export function missingAnswer(reason: string, label?: string): Answer {
  return { label, trust: { basis: "exact", error: 0, reliable: false, warnings: [reason] } };
}

/** Each warning once. One that holds for only some of the answers starts with their labels. */
export function allWarningLines(answers: readonly Answer[]): string[] {
  const labelsOf = (some: readonly Answer[]): string[] => [
    ...new Set(some.flatMap(({ label }) => label ?? [])),
  ];
  const labelCount = labelsOf(answers).length;
  return [...new Set(answers.flatMap(({ trust }) => trust.warnings))].map((warning) => {
    const labels = labelsOf(answers.filter(({ trust }) => trust.warnings.includes(warning)));
    return labels.length > 0 && labels.length < labelCount
      ? `${labels.join("; ")}: ${warning}`
      : warning;
  });
}

const SOME_TOO_SHORT = "Some runs are too short to trust. Simulate more demands.";

const isTooShort = (warning: string): boolean => warning.startsWith("Too short to trust");

const isBrokenBound = (warning: string): boolean =>
  /^(Every policy reaches|No policy can pass) /.test(warning);

/** A run that has just begun is often outside the bounds of the long run, which says nothing more. */
export function withoutEarlyBounds(trust: Trust): Trust {
  if (!trust.warnings.some(isTooShort)) return trust;
  return { ...trust, warnings: trust.warnings.filter((warning) => !isBrokenBound(warning)) };
}

/** Each run words its own shortness, so the many runs of one chart would fill the page with it. */
function withOneTooShort(answers: readonly Answer[]): readonly Answer[] {
  const wordings = new Set(answers.flatMap(({ trust }) => trust.warnings.filter(isTooShort)));
  if (wordings.size < MOST_LINES - 1) return answers;
  return answers.map(({ label, trust }) => {
    const warnings = trust.warnings.map((text) => (isTooShort(text) ? SOME_TOO_SHORT : text));
    return { label, trust: { ...trust, warnings } };
  });
}

/** The lines to show: all of them, or the first few and a count of the rest. */
export function warningLines(answers: readonly Answer[]): string[] {
  const lines = allWarningLines(withOneTooShort(answers));
  if (lines.length <= MOST_LINES) return lines;
  const shown = lines.slice(0, MOST_LINES - 1);
  return [
    ...shown,
    `There are ${lines.length - shown.length} more warnings, which the CSV export lists.`,
  ];
}
