/** A marked class as text: for a grade book, and for reading. */
import { warningOf } from "../objectives/index.ts";
import { formatNumber, type Cell } from "../text/index.ts";
import type { TaskKind } from "./assignment.ts";
import type { StudentAnswer } from "./hand-in.ts";
import type { Mark } from "./marks.ts";
import type { ClassReport } from "./standings.ts";
import { codeOf } from "./variants.ts";

export const SCORE_UNITS: Record<TaskKind, string> = {
  play: "customers",
  paint: "points",
  stocks: "investment",
  rule: "points",
};

/** To two decimals, or as many as its error supports. Only a perfect score reads as zero. */
export function scoreText({ score, scoreError }: Pick<Mark, "score" | "scoreError">): string {
  if (score === undefined) return "none";
  if (score === 0) return "0";
  const text = formatNumber(score, 2, scoreError);
  return Number(text) === 0 ? `< ${text.slice(0, -1)}1` : text;
}

/** Stocks and rules in full, and the longer answers by their size. */
export function answerText(answer: StudentAnswer): string {
  if ("moves" in answer) return `choices: ${answer.moves.length}`;
  if ("painted" in answer) return `cells: ${answer.painted.length}`;
  if ("baseStocks" in answer) return `stocks: ${answer.baseStocks.join(", ")}`;
  const values = Object.entries(answer.parameters ?? {}).map(
    ([name, value]) => `${name} = ${value}`,
  );
  return `index: ${[answer.index, ...values].join(", ")}`;
}

const GRADE_BOOK_HEADINGS = [
  "name",
  "place",
  "score",
  "unit",
  "score error",
  "fill rate",
  "investment",
  "answer",
  "variant",
  "status",
  "flags",
  "file",
  "assignment",
  "code",
] as const;
type GradeBookRow = Partial<Record<(typeof GRADE_BOOK_HEADINGS)[number], Cell>>;

/** Headings, then a row for every hand-in, marked or not. */
export function gradeBook({ assignment, standings, setAside }: ClassReport): Cell[][] {
  const marked = standings.map(
    ({ name, place, answer, variant, source, mark, flags }): GradeBookRow => ({
      name,
      place,
      score: mark.score,
      unit: SCORE_UNITS[assignment.task.kind],
      "score error": mark.scoreError,
      "fill rate": mark.fillRate,
      investment: mark.investment,
      answer: answerText(answer),
      variant,
      status: "marked",
      flags: [...flags, warningOf(mark.trust) ?? ""].join(" ").trim(),
      file: source,
      assignment: assignment.title,
      code: codeOf(assignment),
    }),
  );
  const unmarked = setAside.map(({ name, flag, reason, source }): GradeBookRow => ({
    name,
    status: flag,
    flags: reason,
    file: source,
  }));
  return [
    [...GRADE_BOOK_HEADINGS],
    ...[...marked, ...unmarked].map((row) => GRADE_BOOK_HEADINGS.map((heading) => row[heading])),
  ];
}
