/** Turns the bytes of a file into text, however it was saved. */
import { ScenarioError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";

export interface Decoded {
  text: string;
  /** What had to be guessed, for the user to check. */
  notes: string[];
}

/**
 * A file that is not Unicode does not say its code page, so it is told by letters that would be
 * odd in Western text. Only names can be affected: digits are the same in all of them.
 */
const CODE_PAGES: [RegExp, string][] = [
  [/[À-ÿ]{4}/, "windows-1251"],
  [/[a-z][ðýþ]|[ÐÝÞðýþ][a-z]/i, "windows-1254"],
  [/[a-z][³¹¿ø\u008d\u008f\u009d\u009f][a-z]/i, "windows-1250"],
];

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ScenarioError(
    "",
    `The file is over the limit of ${LIMITS.fileBytes / 1e6} MB. Split it, or remove what is not needed.`,
  );
}

export function decode(bytes: Uint8Array): Decoded {
  checkFileSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === "PK\u0003\u0004" || signature === "ÐÏ\u0011à") {
    throw new ScenarioError(
      "",
      "This is a workbook or an archive. Save the sheet as CSV, or copy its cells and paste them.",
    );
  }
  const decoded = decodeText(bytes);
  if (decoded.text.includes("\0"))
    throw new ScenarioError("", "This is not a text file. Use JSON, CSV or TSV.");
  return decoded;
}

function decodeText(bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder(unicodeForm(bytes), { fatal: true }).decode(bytes), notes: [] };
  } catch {
    const raw = Array.from(bytes.subarray(0, 100_000), (byte) => String.fromCharCode(byte)).join(
      "",
    );
    const codePage = CODE_PAGES.find(([telltale]) => telltale.test(raw))?.[1] ?? "windows-1252";
    // Streaming avoids a shortcut in Node that reads windows-1252 as Latin-1.
    const text = new TextDecoder(codePage).decode(bytes, { stream: true });
    return {
      text,
      notes: [
        `The file is not UTF-8, and was read as ${codePage}. If names look wrong, save it as UTF-8.`,
      ],
    };
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside a plain letter. */
function unicodeForm([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
