import { toCsv, type Cell } from "../../engine/text/csv.ts";

export function download(title: string, extension: string, content: Blob | string): void {
  const stem = title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), {
    href,
    download: `switchcurve-${stem}.${extension}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The byte-order mark makes spreadsheets read the file as UTF-8. */
export function csvFile(rows: readonly (readonly Cell[])[]): string {
  return `\ufeff${toCsv(rows)}`;
}
