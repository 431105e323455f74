import { Unzip, UnzipInflate } from "fflate";
import { ScenarioError } from "../common/index.ts";

/** About a million cells, which take a few seconds to read. */
export const MOST_UNPACKED_BYTES = 40_000_000;
/** Deflate packs at most about 1,000 to 1, so one step passes the limit by 4 MB at worst. */
const STEP_BYTES = 4096;
/** A workbook has a few parts for each sheet. */
const MOST_PARTS = 5000;

/** The XML parts of a zip archive. Sizes are counted, as those that it declares may be false. */
export function unzipXml(archive: Uint8Array): Map<string, string> {
  const parts = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  let seen = 0;
  let unfinished = 0;
  const unzip = new Unzip((file) => {
    seen++;
    if (!/\.xml(\.rels)?$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    unfinished++;
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (!isLast) return;
      parts.set(file.name, chunks);
      unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += STEP_BYTES) {
    const end = start + STEP_BYTES;
    unzip.push(archive.subarray(start, end), end >= archive.length);
    if (unpacked > MOST_UNPACKED_BYTES || seen > MOST_PARTS) {
      throw new ScenarioError(
        "",
        `The workbook unpacks to more than the limit of ${MOST_UNPACKED_BYTES / 1e6} MB or ${MOST_PARTS.toLocaleString("en")} parts. Save the one sheet that is needed as CSV.`,
      );
    }
  }
  if (unfinished > 0) throw new Error("The archive is cut short.");
  return new Map([...parts].map(([name, chunks]) => [name, textOf(chunks)]));
}

function textOf(chunks: readonly Uint8Array[]): string {
  const decoder = new TextDecoder();
  return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join("");
}
