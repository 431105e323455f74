/** `switchcurve check FILES`: marks hand-ins, and prints the standings. */
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  answerText,
  codeOf,
  deliveryOf,
  gradeBook,
  readPapers,
  SCORE_UNITS,
  scoreText,
  sortPapers,
  type ClassReport,
  type Delivery,
} from "../engine/classroom/index.ts";
import { ScenarioError, toFailure } from "../engine/common/index.ts";
import { formatPercent, toCsv } from "../engine/text/index.ts";
import type { CheckRequest } from "./arguments.ts";
import { readBytes } from "./input.ts";
import { markClass } from "./marking.ts";
import { inColumns, printable, ProgressLine, warn } from "./terminal.ts";

const WRITERS: Record<CheckRequest["format"], (report: ClassReport) => string> = {
  json: asJsonLines,
  csv: (report) => toCsv(gradeBook(report)),
  table: asTable,
};

/** Returns whether every hand-in was marked. */
export async function check({ files, format, jobs }: CheckRequest): Promise<boolean> {
  const deliveries: Delivery[] = [];
  for (const file of files.flatMap(filesIn)) deliveries.push(await read(file));
  const pile = sortPapers(deliveries.flatMap(readPapers));
  const { assignment, received } = pile;
  const progress = new ProgressLine();
  const report =
    assignment &&
    (await markClass(assignment, pile, jobs, (done) =>
      progress.show(done / received.length, "Marking"),
    ));
  progress.clear();

  const { setAside } = report ?? pile;
  for (const { source, flag, reason } of setAside) warn(`${source} is ${flag}. ${reason}`);
  if (!report || received.length + setAside.length === 0)
    throw new ScenarioError("", "There is no hand-in to mark.");
  for (const { source } of pile.copies) warn(`${source} repeats a hand-in, which is marked once.`);
  if (pile.inferred)
    warn(
      `The assignment, ${codeOf(report.assignment)}, is taken from the hand-ins. To be sure of it, add your own copy to the files.`,
    );
  for (const { name, mark } of report.standings)
    if (!mark.trust.reliable) warn(`${name}: ${mark.trust.warnings.join(" ")}`);
  process.stdout.write(WRITERS[format](report));
  return setAside.length === 0;
}

/** A folder stands for the files at any depth in it, less the hidden ones. */
function filesIn(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    return names.sort().flatMap((name) => filesIn(join(path, name)));
  } catch {
    // Reading it will give the reason.
    return [path];
  }
}

async function read(file: string): Promise<Delivery> {
  const source = file === "-" ? "standard input" : file;
  try {
    return deliveryOf(source, await readBytes(file));
  } catch (error) {
    return { source, problem: toFailure(error).message };
  }
}

/** The grade book's rows, with its headings in camel case as their fields. */
function asJsonLines(report: ClassReport): string {
  const [headings, ...rows] = gradeBook(report);
  const fields = headings.map((heading) =>
    String(heading).replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
  );
  return rows
    .map(
      (row) => `${JSON.stringify(Object.fromEntries(fields.map((field, k) => [field, row[k]])))}\n`,
    )
    .join("");
}

function asTable({ assignment, standings }: ClassReport): string {
  const { kind } = assignment.task;
  const table = inColumns([
    [
      "Student",
      "Place",
      `Score, ${SCORE_UNITS[kind]}`,
      kind === "play" ? "Demand met" : "Fill rate",
      "Answer",
    ],
    ...standings.map(({ name, place, mark, answer }) => [
      name,
      String(place ?? "none"),
      scoreText(mark),
      formatPercent(mark.fillRate, mark.fillRateError),
      answerText(answer),
    ]),
  ]);
  const notes = standings.flatMap(({ name, flags }) => flags.map((flag) => `${name}: ${flag}`));
  const caveats = standings.flatMap(({ mark }) => (mark.trust.reliable ? mark.trust.warnings : []));
  const title = printable(`${assignment.title} (${codeOf(assignment)}). Zero is the best score.`);
  const footing = [...new Set([...notes, ...caveats])].map(printable).join("\n");
  return `${[title, table, footing].filter(Boolean).join("\n\n")}\n`;
}
