/** Runs a command on every scenario in a file. */
import { createReadStream } from "node:fs";
import { ScenarioError, toFailure } from "../engine/model/errors.ts";
import { checkLoad, withLoad, type ScenarioInput } from "../engine/model/scenario.ts";
import { checkFileSize, decode } from "../engine/text/decode.ts";
import { readItemTable } from "../engine/text/item-table.ts";
import { looksLikeJson, splitScenarios } from "../engine/text/scenario-file.ts";
import { COMMANDS, UsageError, type AnswerRequest } from "./arguments.ts";
import { printable, WRITERS } from "./output.ts";

/** Returns whether every scenario was answered. */
export async function answer(request: AnswerRequest): Promise<boolean> {
  const scenarios = await readScenarios(request).catch((error: unknown) => {
    if (error instanceof ScenarioError) return [error];
    throw error;
  });
  const writer = WRITERS[request.format](request.command);
  let allAnswered = true;
  for (const [k, scenario] of scenarios.entries()) {
    const tell = (message: string): void =>
      warn(scenarios.length > 1 ? `scenario ${k + 1}: ${message}` : message);
    let text: string;
    try {
      if (scenario instanceof ScenarioError) throw scenario;
      const result = COMMANDS[request.command](withOptions(scenario, request));
      if ("warning" in result && result.warning) tell(result.warning);
      if ("converged" in result && !result.converged)
        tell(`Not converged: the error may be ${result.errorEstimate.toPrecision(2)}.`);
      text = writer.result(result, k);
    } catch (error) {
      allAnswered = false;
      tell(toFailure(error).message);
      text = writer.failure(toFailure(error), k);
    }
    await new Promise((written) => process.stdout.write(text, written));
  }
  return allAnswered;
}

function warn(message: string): void {
  console.error(`switchcurve: ${printable(message)}`);
}

async function readScenarios({ file, load, overrides }: AnswerRequest): Promise<unknown[]> {
  const { text, notes } = decode(await readBytes(file));
  notes.forEach(warn);
  const scenarios = looksLikeJson(text) ? splitScenarios(text) : undefined;
  if (text.trim() === "" || scenarios?.length === 0)
    throw new ScenarioError("", "The input holds no scenario.");
  if (scenarios) return scenarios;

  const table = readItemTable(text);
  if (load === undefined && !("serviceRate" in overrides)) {
    throw new UsageError(
      "A table of items does not say how fast the machine is. Add --service-rate or --load.",
    );
  }
  table.notes.forEach(warn);
  return [{ classes: table.classes }];
}

async function readBytes(file: string): Promise<Uint8Array> {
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

/** Anything but an object is passed on as it is, for the engine to refuse in its own words. */
function withOptions(scenario: unknown, { overrides, load }: AnswerRequest): ScenarioInput {
  if (typeof scenario !== "object" || scenario === null || Array.isArray(scenario))
    return scenario as ScenarioInput;
  const merged = { ...scenario, ...overrides } as ScenarioInput;
  if (load === undefined) return merged;
  checkLoad(load);
  return withLoad(merged, load);
}
