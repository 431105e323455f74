/** Runs a command on every scenario in a file. */
import {
  fillRateNotes,
  parseScenario,
  ScenarioError,
  toFailure,
  warned,
  warningOf,
} from "../engine/model/index.ts";
import type { Options } from "../engine/index.ts";
import { COMMANDS, type AnswerRequest } from "./arguments.ts";
import { readInput, type Input } from "./input.ts";
import { WRITERS, type Answer } from "./output.ts";
import { withFlags } from "./overrides.ts";
import { ProgressLine, warn } from "./terminal.ts";

/** Returns whether every scenario was answered. */
export async function answer(request: AnswerRequest): Promise<boolean> {
  const input = await readInput(request).catch((error: unknown): Input => {
    if (error instanceof ScenarioError) return { scenarios: [error], warnings: [], isTable: false };
    throw error;
  });
  const count = input.scenarios.length;
  const writer = WRITERS[request.format](request.command);
  // A table on the screen has its warnings in it, and they need not be there twice.
  const showsWarnings = request.format === "table" && process.stdout.isTTY;
  const progress = new ProgressLine();
  let allAnswered = true;
  for (const [k, scenario] of input.scenarios.entries()) {
    const label = count > 1 ? `scenario ${k + 1}: ` : "";
    let text: string;
    let messages: string[];
    try {
      if (scenario instanceof ScenarioError) throw scenario;
      const found = answerOne(scenario, input, request, {
        onProgress: ({ fraction, note }) => progress.show((k + fraction) / count, label + note),
      });
      messages = showsWarnings ? [] : found.result.trust.warnings;
      text = writer.answer(found, k);
    } catch (error) {
      allAnswered = false;
      // What the reading assumed may be the cause, as when a rate was taken in the wrong unit.
      messages = [...input.warnings, toFailure(error).message];
      text = writer.failure(toFailure(error), k);
    }
    progress.clear();
    for (const message of messages) warn(label + message);
    await new Promise((written) => process.stdout.write(text, written));
  }
  return allAnswered;
}

function answerOne(given: unknown, input: Input, request: AnswerRequest, options: Options): Answer {
  const { scenario, warning } = withFlags(given, request, input.isTable);
  const result = COMMANDS[request.command](scenario, options);
  const trust = warned(result.trust, ...input.warnings, warning);
  return {
    result: { ...result, trust, warning: warningOf(trust) },
    notes: fillRateNotes(parseScenario(scenario).classes, result),
  };
}
