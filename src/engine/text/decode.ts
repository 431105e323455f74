/** Turns the bytes of a file into text, however it was saved. */
import { LIMITS, ScenarioError } from "../common/index.ts";

interface Decoded {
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
  // Byte F8 is the Czech ř and the Danish ø. Czech has a vowel after it, and Danish a consonant.
  [/[a-z][³¹¿\u008d\u008f\u009d\u009f][a-z]|[øØ][aeiouáéíù]|[a-z]ì[a-z]/, "windows-1250"],
];

/** Enough to hold the names of any table that is within the limit on items. */
const BYTES_JUDGED = 100_000;

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ScenarioError(
    "",
    `The file is over the limit of ${LIMITS.fileBytes / 1e6} MB. Split it, or remove what is not needed.`,
  );
}

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, k) => bytes[k] === byte);

/** Whether this is a zip archive, as an .xlsx workbook is. */
export function isArchive(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);
}

export function decode(bytes: Uint8Array): Decoded {
  checkFileSize(bytes.length);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new ScenarioError(
      "",
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, or copy its cells and paste them.",
    );
  }
  const decoded = decodeText(bytes);
  if (decoded.text.includes("\0"))
    throw new ScenarioError("", "This is not a text file. Use JSON, CSV, TSV or .xlsx.");
  return decoded;
}

function decodeText(bytes: Uint8Array): Decoded {
  try {
    return { text: new TextDecoder(unicodeForm(bytes), { fatal: true }).decode(bytes), notes: [] };
  } catch {
    const mended = new TextDecoder().decode(bytes);
    if (isMostlyUtf8(mended.slice(0, BYTES_JUDGED)))
      return {
        text: mended,
        notes: ["Some bytes of the file are not UTF-8, and were read as \ufffd."],
      };
    const raw = Array.from(bytes.subarray(0, BYTES_JUDGED), (byte) =>
      String.fromCharCode(byte),
    ).join("");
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

/** Text in a code page almost never forms a UTF-8 letter by chance. */
function isMostlyUtf8(text: string): boolean {
  const special = text.match(/\P{ASCII}/gu) ?? [];
  return 2 * special.filter((letter) => letter === "\ufffd").length < special.length;
}

/** Without a byte-order mark, UTF-16 shows by the zero byte beside a plain letter. */
function unicodeForm([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}
