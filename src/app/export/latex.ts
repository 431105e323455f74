/**
 * A table as LaTeX floats that fit the page. Long text is wrapped, a wide table is cut into panels
 * that repeat its key columns, and a long one goes on in further floats. Widths are only estimated
 * here, so TeX shrinks any panel that is still wider than `\linewidth`. Unlike longtable, this also
 * works in two columns.
 */
import { max, range, sum } from "d3";
import {
  definitionsFor,
  escapeText,
  lacksGlyphs,
  NO_GLYPH_NOTE,
  printedLength,
  tidyText,
} from "./latex-text.ts";

export interface LatexTable {
  title: string;
  /** Set in small type under the table. */
  notes: string;
  /** Headings first. A line break in a cell is kept. */
  rows: readonly string[][];
  /** How many columns at the left say what a row is. */
  keyColumns?: number;
}

/** The line of a plain article, in points. */
const ARTICLE_WIDTH = 345;
/** A character of `\small` type averages 4.4 points, and a panel may be shrunk by an eighth. */
const POINTS_PER_CHARACTER = 3.85;
/** In characters. */
const COLUMN_GAP = 2;
const LEAST_HEADING_WIDTH = 8;
/** A cell that is longer than this share of the line is wrapped. */
const WIDEST_CELL = 1 / 3;
/** A page of a plain article holds 50 lines of `\small` type, less the gaps after wrapped rows. */
const LINES_PER_FLOAT = 43;
/** A panel's rules, and the space after it. */
const PANEL_LINES = 2;
/** In a title or a note, a longer word may be broken. It fits one column of two. */
const LONGEST_WORD = 16;

/** One column's cells, headings first, each as its lines. */
interface Column {
  cells: string[][];
  width: number;
  align: "l" | "r";
}

function cutWord(word: string, width: number): string[] {
  const pieces = [""];
  for (const char of word) {
    if (printedLength(pieces.at(-1) + char) > width) pieces.push("");
    pieces[pieces.length - 1] += char;
  }
  return pieces.filter(Boolean);
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && printedLength(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(...cutWord(word, width));
  }
  return lines;
}

function columnOf([heading, ...body]: string[], isKey: boolean, widest: number): Column {
  const longest = (texts: string[]): number =>
    max(
      texts.flatMap((text) => text.split("\n")),
      printedLength,
    ) ?? 0;
  const needed = Math.max(LEAST_HEADING_WIDTH, longest(body), longest(heading.split(" ")));
  const cells = [heading, ...body].map((text) =>
    text.split("\n").flatMap((part) => wrap(part, Math.min(needed, widest))),
  );
  const isText = longest(body) > widest || body.every((text) => /^(\p{L}|$)/u.test(text));
  return { cells, width: longest(cells.flat()) + COLUMN_GAP, align: isKey || isText ? "l" : "r" };
}

/** As few panels as fit the line, of about equal widths. */
function panelsOf(keys: Column[], others: Column[], line: number): Column[][] {
  const widthOf = (columns: Column[]): number => sum(columns, ({ width }) => width);
  const fill = (room: number): Column[][] => {
    const panels: Column[][] = [[]];
    for (const column of others) {
      const last = panels.at(-1)!;
      if (last.length > 0 && widthOf([...last, column]) > room) panels.push([column]);
      else last.push(column);
    }
    return panels;
  };
  let room = line + COLUMN_GAP - widthOf(keys);
  const fewest = fill(room).length;
  while (room > 0 && fill(room - 1).length === fewest) room--;
  return fill(room).map((columns) => [...keys, ...columns]);
}

/** The lines of source for one row. Headings stand on their rule, and other cells hang from the top. */
function linesOfRow(panel: Column[], row: number): string[] {
  const cells = panel.map((column) => column.cells[row]);
  const height = Math.max(1, ...cells.map((lines) => lines.length));
  const isTall = row > 0 && height > 1;
  return range(height).map((k) => {
    const texts = cells.map((lines) => lines[row === 0 ? k - height + lines.length : k] ?? "");
    return `    ${texts.map(escapeText).join(" & ")} \\\\${isTall && k === height - 1 ? "[2pt]" : ""}`;
  });
}

function tabular(panel: Column[], body: string[]): string[] {
  return [
    String.raw`  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%`,
    `  \\begin{tabular}{@{}${panel.map(({ align }) => align).join("")}@{}}`,
    "    \\hline",
    ...linesOfRow(panel, 0),
    "    \\hline",
    ...body,
    "    \\hline",
    "  \\end{tabular}}\\par\\medskip",
  ];
}

/** The tabulars of each float. The first float has `taken` lines fewer. */
function paginate(panels: Column[][], taken: number): string[][] {
  const floats: string[][] = [[]];
  let room = LINES_PER_FLOAT - taken;
  for (const panel of panels) {
    const frame = linesOfRow(panel, 0).length + PANEL_LINES;
    const fullRoom = Math.max(1, LINES_PER_FLOAT - frame);
    const rows = range(1, panel[0].cells.length).map((row) => linesOfRow(panel, row));
    const lines = rows.flat();
    // What fits one float is not cut: a whole panel, or else each row.
    const isWhole = lines.length <= fullRoom && panel !== panels[0];
    const blocks = isWhole
      ? [lines]
      : rows.flatMap((row) => (row.length <= fullRoom ? [row] : row.map((line) => [line])));
    let body: string[] = [];
    for (const block of blocks) {
      if (frame + body.length + block.length > room) {
        if (body.length > 0) floats.at(-1)!.push(...tabular(panel, body));
        floats.push([]);
        [body, room] = [[], LINES_PER_FLOAT];
      }
      body.push(...block);
    }
    floats.at(-1)!.push(...tabular(panel, body));
    room -= frame + body.length;
  }
  return floats;
}

function paragraph(text: string): string {
  return text
    .split(" ")
    .map((word) =>
      cutWord(word, LONGEST_WORD).map(escapeText).join("\\hfil\\allowbreak\\hfilneg{}"),
    )
    .join(" ");
}

/** `width` is that of the line that the table is laid out for, in points. It fits any other too. */
export function toLatex(table: LatexTable, width = ARTICLE_WIDTH): string {
  const { keyColumns = 1 } = table;
  const [title, given] = [table.title, table.notes].map(tidyText);
  const rows = table.rows.map((row) =>
    row.map((cell) => cell.split("\n").map(tidyText).join("\n")),
  );
  const notes = [title, given, ...rows.flat()].map(tidyText).some(lacksGlyphs)
    ? `${given} ${NO_GLYPH_NOTE}`
    : given;
  const line = Math.floor(width / POINTS_PER_CHARACTER);
  const columns = rows[0].map((_, k) =>
    columnOf(
      rows.map((row) => row[k]),
      k < keyColumns,
      Math.floor(WIDEST_CELL * line),
    ),
  );
  const panels = panelsOf(columns.slice(0, keyColumns), columns.slice(keyColumns), line);
  // A title or a note is not shrunk, and takes most lines in one column of two.
  const textLines = Math.ceil(printedLength(title + notes) / (line / 2));
  const floats = paginate(panels, textLines).flatMap((tabulars, k) => [
    "\\begin{table}[htbp]",
    "  \\centering",
    k === 0
      ? `  \\caption{${paragraph(title)}}\\smallskip`
      : "  \\tablename~\\thetable, continued\\par\\smallskip",
    "  \\small\\setlength{\\tabcolsep}{4pt}",
    ...tabulars,
    ...(k === 0 ? [`  \\raggedright\\footnotesize ${paragraph(notes)}\\par`] : []),
    "\\end{table}",
  ]);
  return [
    "% Needs \\usepackage[T1]{fontenc} and \\usepackage{graphicx}.",
    ...definitionsFor(floats.join("")),
    ...floats,
    "",
  ].join("\n");
}
