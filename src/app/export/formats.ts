/** The export formats. Each gets its text from the two functions here that add the warnings. */
import type { Cell } from "../../engine/text/index.ts";
import { inPlainWords } from "../words/refusal.ts";
import { allWarningLines, warningLines, type Answer } from "../words/warnings.ts";
import { csvFile } from "./download.ts";
import { toLatex } from "./latex.ts";
import { pngFile, svgFile, toSvg } from "./picture.ts";
import type { Exportable } from "./registry.ts";

export interface Format {
  label: string;
  extension: string;
  suits(subject: Exportable): boolean;
  write(subject: Exportable): Promise<Blob> | Blob | string;
}

function captionWithWarnings({ caption, answers, names, itemWarnings = [] }: Exportable): string {
  const lines = [
    ...warningLines(answers).map((line) => inPlainWords(line, names)),
    ...itemWarnings,
  ];
  return lines.length > 0 ? `${caption} Warning: ${lines.join(" ")}` : caption;
}

function rowsWithWarnings({
  rows,
  answers,
  rowAnswers,
  names,
  itemWarnings = [],
}: Exportable): Cell[][] {
  const trustCells = (some: readonly Answer[]): Cell[] => [
    some.every(({ trust }) => trust.reliable),
    [...allWarningLines(some).map((line) => inPlainWords(line, names)), ...itemWarnings].join(" "),
  ];
  const [headings = [], ...body] = rows();
  const ofWhole = trustCells(answers);
  const ofEachRow = rowAnswers?.().map(trustCells);
  return [
    [...headings, "reliable", "warning"],
    ...body.map((row, k) => [...row, ...(ofEachRow?.[k] ?? ofWhole)]),
  ];
}

const isTable = (subject: Exportable): boolean => subject.shownRows !== undefined;
const picture = (subject: Exportable): SVGSVGElement =>
  toSvg(subject.element!, subject.title, captionWithWarnings(subject));

export const FORMATS: Format[] = [
  {
    label: "SVG",
    extension: "svg",
    suits: (subject) => !isTable(subject),
    write: (subject) => svgFile(picture(subject)),
  },
  {
    label: "PNG",
    extension: "png",
    suits: (subject) => !isTable(subject),
    write: (subject) => pngFile(picture(subject)),
  },
  {
    label: "CSV",
    extension: "csv",
    suits: () => true,
    write: (subject) => csvFile(rowsWithWarnings(subject)),
  },
  {
    label: "LaTeX",
    extension: "tex",
    suits: isTable,
    write: (subject) =>
      toLatex({
        title: subject.title,
        notes: [captionWithWarnings(subject), ...(subject.footnotes?.() ?? [])].join(" "),
        rows: subject.shownRows!(),
        keyColumns: subject.keyColumns,
      }),
  },
];
