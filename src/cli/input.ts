/** Reads the command's file: scenarios, or a table of items. */
import { createReadStream } from "node:fs";
import { ScenarioError, toFailure } from "../engine/common/index.ts";
import {
  checkFileSize,
  decode,
  isArchive,
  looksLikeJson,
  splitScenarios,
} from "../engine/text/index.ts";
import type { AnswerRequest } from "./arguments.ts";
import { TABLE_FLAGS } from "./flags.ts";
import { readTableInput } from "./table-input.ts";
import { warn } from "./terminal.ts";

export interface Input {
  /** Unchecked. One that could not be read is its ScenarioError. */
  scenarios: unknown[];
  /** What a table's reading assumed, to go with its answer. */
  warnings: string[];
  isTable: boolean;
}

export async function readInput(request: AnswerRequest): Promise<Input> {
  const bytes = await readBytes(request.file);
  if (isArchive(bytes)) return readTableInput(bytes, request);
  const { text, notes } = decode(bytes);
  notes.forEach((note) => warn(note));
  const scenarios = looksLikeJson(text) ? splitScenarios(text) : undefined;
  if (text.trim() === "" || scenarios?.length === 0)
    throw new ScenarioError("", "The input holds no scenario.");
  if (!scenarios) return readTableInput(text, request);
  for (const flag of TABLE_FLAGS)
    if (request.values[flag]) warn(`--${flag} was not used: it applies to a table of items.`);
  return { scenarios, warnings: [], isTable: false };
}

export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      checkFileSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    const causes: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
      EACCES: "permission is denied",
    };
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ""] ?? toFailure(error).message;
    throw new ScenarioError("", `Cannot read ${file}: ${cause}.`);
  }
  return Buffer.concat(chunks);
}
