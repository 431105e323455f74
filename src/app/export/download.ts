import { toCsv, type Cell } from "../../engine/text/index.ts";

/** Leaves room for a folder in a path of 260 characters, which is the limit on Windows. */
const LONGEST_NAME = 60;
/** The browser reads the file some time after the click, and gives no sign when it has. */
const RELEASE_AFTER_MS = 10_000;

export function download(title: string, extension: string, content: Blob | string): void {
  const stem = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, LONGEST_NAME);
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), {
    href,
    download: `switchcurve-${stem}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}

/** The byte-order mark makes spreadsheets read the file as UTF-8. */
export function csvFile(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${toCsv(rows)}`;
}
