import type { ReactNode } from "react";
import { sum } from "../../../../engine/common/index.ts";
import { textWidth, wrapText } from "../../../charts/text.ts";
import { useTableWarnings } from "../../../state/table-warnings.ts";

interface Props {
  title: string;
  /** Why the page is not final. */
  mark?: string;
  /** What the page is, in smaller type and before the date. */
  kind: string;
  type: "large" | "small";
  intro: ReactNode;
  notes: string;
  /** A table for each column. */
  children: ReactNode;
}

/** What the page rests on, each said once. */
export function useSheetNotes(...notes: string[]): string {
  return [...new Set([...notes, ...useTableWarnings()])].join(" ");
}

/** The frame of a printed page, for someone who has never seen the app. */
export function Sheet({ title, mark, kind, type, intro, notes, children }: Props): ReactNode {
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "full" });
  return (
    <article className="shop-sheet paper-only" data-roomy={type === "large"}>
      <h2>
        {mark && <mark>{mark}</mark>} {title}{" "}
        <small>
          {kind}, {date}
        </small>
      </h2>
      <p>{intro}</p>
      <div className="sheet-columns">{children}</div>
      <p className="hint">{notes}</p>
    </article>
  );
}

/** A type size and the room for a name in CSS pixels, and the lines of it that fit on A4 and on Letter. */
interface Setting {
  type: "large" | "small";
  size: number;
  columns: number;
  nameWidth: number;
  lines: number;
}

/** Roomiest first. A third column would leave no room for names. The sizes allow for bold type. */
const SETTINGS: Setting[] = [
  { type: "large", size: 15.4, columns: 1, nameWidth: 210, lines: 30 },
  { type: "small", size: 11.9, columns: 1, nameWidth: 320, lines: 50 },
  { type: "small", size: 11.9, columns: 2, nameWidth: 220, lines: 50 },
];
const PAGE_WIDTH = 700;
const REASON_WIDTH = 200;
/** A mark has a line of the heading to itself. */
const MARK_LINES = 2;

export interface SheetLayout<Row> {
  type: Setting["type"];
  /** The rows of each column. Those that the page has no room for are in none. */
  columns: Row[][];
}

/**
 * `texts` are the page's other words that vary in length, and so take lines from the list. With no
 * column of reasons, a single column has more room for names.
 */
export function layOutSheet<Row extends { name: string }>(
  rows: readonly Row[],
  texts: readonly string[],
  hasReasons: boolean,
  isMarked: boolean,
): SheetLayout<Row> {
  const layouts = SETTINGS.map(({ type, size, columns, nameWidth, lines }) => {
    const width = nameWidth + (columns === 1 && !hasReasons ? REASON_WIDTH : 0);
    const heights = rows.map(({ name }) => linesOf(name, size, width));
    const room =
      lines -
      (isMarked ? MARK_LINES : 0) -
      sum(texts.map((text) => linesOf(text, size, PAGE_WIDTH) - 1));
    return { type, columns: share(rows, heights, columns, room) };
  });
  return layouts.find(({ columns }) => columns.flat().length === rows.length) ?? layouts.at(-1)!;
}

function linesOf(text: string, size: number, width: number): number {
  const brokenWords = text.split(" ").map((word) => Math.floor(textWidth(word, size) / width));
  return wrapText(text, size, width).length + sum(brokenWords);
}

/** Columns of about the same height, none of them over `room` lines. */
function share<Row>(rows: readonly Row[], heights: number[], count: number, room: number): Row[][] {
  const columns: Row[][] = [];
  let next = 0;
  for (let left = count; left > 0 && next < rows.length; left--) {
    const even = sum(heights.slice(next)) / left;
    const start = next;
    for (let used = 0; used < even && (used === 0 || used + heights[next] <= room); next++)
      used += heights[next];
    columns.push(rows.slice(start, next));
  }
  return columns;
}
