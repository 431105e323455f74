import { toCsv, type Cell } from "../../engine/text/index.ts";

/** Leaves room for a folder in a path of 260 characters, which is the limit on Windows. */
const LONGEST_NAME = 60;
/** The browser reads the file some time after the click, and gives no sign when it has. */
const RELEASE_AFTER_MS = 10_000;

/** A file name with no extension, in letters that every file system takes. */
function stemOf(title: string): string {
  const stem = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, "");
  return stem || "figure";
}

/** Titles can be alike, or differ only in what a file name drops. Later ones then get a number. */
export function distinctStems(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const stem of titles.map(stemOf)) {
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}`;
    taken.add(name);
  }
  return [...taken];
}

export function download(title: string, extension: string, content: Blob | string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), {
    href,
    download: `switchcurve-${stemOf(title)}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}

/** The byte-order mark makes spreadsheets read the file as UTF-8. */
export function csvFile(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${toCsv(rows)}`;
}
