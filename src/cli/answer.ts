/** Runs a command on every scenario in a file. */
import { ScenarioError } from "../engine/common/index.ts";
import { labelOf } from "../engine/policies/index.ts";
import type { AnswerRequest } from "./arguments.ts";
import { readInput, type Input } from "./input.ts";
import { answersTo } from "./jobs.ts";
import type { Line } from "./lines.ts";
import { WRITERS } from "./output.ts";
import { ProgressLine, warn } from "./terminal.ts";

/** Returns whether every scenario was answered. */
export async function answer(request: AnswerRequest): Promise<boolean> {
  const input = await readInput(request).catch((error: unknown): Input => {
    if (error instanceof ScenarioError) return { scenarios: [error], warnings: [], isTable: false };
    throw error;
  });
  const label = (k: number): string => (input.scenarios.length > 1 ? `scenario ${k + 1}: ` : "");
  const writer = WRITERS[request.format](request.command);
  const progress = new ProgressLine();
  const answers = answersTo(input, request, (fraction, k, note) =>
    progress.show(fraction, label(k) + note),
  );
  let allAnswered = true;
  let index = 0;
  for await (const lines of answers) {
    // With no --policy, `compare` runs every rule, and one that is unstable does not fail the run.
    const refused = (line: Line): boolean => "error" in line;
    if (request.policies ? lines.some(refused) : lines.every(refused)) allAnswered = false;
    progress.clear();
    for (const message of messagesOf(lines, input, request)) warn(label(index) + message);
    await print(writer.scenario(lines, index++));
  }
  await print(writer.end?.() ?? "");
  return allAnswered;
}

function print(text: string): Promise<unknown> {
  return new Promise((written) => process.stdout.write(text, written));
}

function messagesOf(
  lines: readonly Line[],
  input: Input,
  { command, format }: AnswerRequest,
): Set<string> {
  // A table on the screen has its warnings in it, and they need not be there twice.
  const isShown = format === "table" && process.stdout.isTTY;
  const messages = lines.flatMap((line) => {
    // What the reading assumed may be the cause, as when a rate was taken in the wrong unit.
    if ("error" in line && !line.policy) return [...input.warnings, line.error.message];
    if (isShown) return [];
    const [policy, texts] =
      "error" in line
        ? [line.policy, [line.error.message]]
        : [line.result.policy, line.result.trust.warnings];
    const isOwn = (text: string): boolean =>
      command === "compare" && !input.warnings.includes(text);
    return texts.map((text) => (isOwn(text) ? `${labelOf(policy!)}: ${text}` : text));
  });
  return new Set(messages);
}
