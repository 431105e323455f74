/** What the command says on standard error: messages, and progress during long work. */

/** Work that ends sooner needs no progress, and a line that changes faster cannot be read. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const USUAL_COLUMNS = 80;
const ERASE_LINE = "\r\u001b[K";

/** Users' text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function warn(message: string): void {
  console.error(`switchcurve: ${printable(message)}`);
}

/** Rows as aligned text: the first column to the left, and the others to the right. */
export function inColumns(rows: readonly string[][]): string {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  const pad = (cell: string, k: number): string =>
    k === 0 ? cell.padEnd(widths[k]) : cell.padStart(widths[k]);
  return rows.map((row) => printable(row.map(pad).join("  ")).trimEnd()).join("\n");
}

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** One line that is drawn over itself. It writes nothing to a file or a pipe. */
export class ProgressLine {
  private readonly screen: Screen;
  private nextDraw = performance.now() + QUIET_MS;
  private isDrawn = false;

  constructor(screen: Screen = process.stderr) {
    this.screen = screen;
  }

  show(fraction: number, note: string): void {
    if (!this.screen.isTTY || performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW_MS;
    const done = Math.min(0.99, Math.max(0, fraction));
    const bar = "#".repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, ".");
    const line = `[${bar}] ${String(Math.floor(100 * done)).padStart(2)} %  ${printable(note)}`;
    // A line that wraps could not be erased.
    this.screen.write(ERASE_LINE + line.slice(0, (this.screen.columns || USUAL_COLUMNS) - 1));
    this.isDrawn = true;
  }

  clear(): void {
    if (this.isDrawn) this.screen.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
