import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { cost, plan, simulate, solve } from "../engine/index.ts";
import { toFailure } from "../engine/model/errors.ts";
import { POLICY_NAMES } from "../engine/model/policies.ts";
import { readTyped } from "../engine/text/numbers.ts";

export const COMMANDS = { solve, plan, cost, simulate };
const FORMATS = ["json", "csv", "table"] as const;
export type Format = (typeof FORMATS)[number];

export const HELP = `Switchcurve: which product should one machine make next, and how much stock does that save?

Usage
  switchcurve [--port N] [--host H]     serve the app (default 127.0.0.1, port 4173)
  switchcurve solve FILE                exact fill rates of a policy
  switchcurve plan FILE                 the best base stocks for a target or a budget
  switchcurve cost FILE                 the cheapest policy under holding and backorder costs
  switchcurve simulate FILE             estimated fill rates, for up to 200 classes

FILE holds one scenario, an array, JSON Lines or a table of items. Use - for standard input.

Options
  --format json|csv|table   default: table on a terminal, otherwise json
  --service-rate N          the machine's rate; a table of items needs this or --load
  --load N                  set the machine's rate to give this load
  --policy NAME             ${POLICY_NAMES.join(", ")}
  --target N                plan: the fill rate to reach, such as 0.95
  --minimize WHAT           plan: investment (default) or holding
  --budget N                plan: the most to invest
  --seed N, --demands N     simulate, and plan with over three classes
  --help, --version

Example
  echo '{"serviceRate":1,"classes":[{"demandRate":0.45,"baseStock":9},{"demandRate":0.45,"baseStock":9}]}' | switchcurve solve -`;

export class UsageError extends Error {}

export interface ServeRequest {
  action: "serve";
  host: string;
  port: number;
}

export interface AnswerRequest {
  action: "answer";
  command: keyof typeof COMMANDS;
  file: string;
  format: Format;
  load?: number;
  /** Scenario fields that the options replace. */
  overrides: Record<string, unknown>;
}

const TEXT = { type: "string" } as const;
const SERVE_OPTIONS = { port: TEXT, host: TEXT };
const ANSWER_OPTIONS = {
  format: TEXT,
  "service-rate": TEXT,
  load: TEXT,
  policy: TEXT,
  target: TEXT,
  minimize: TEXT,
  budget: TEXT,
  seed: TEXT,
  demands: TEXT,
};
const ONLY_FOR: Record<string, string[] | undefined> = {
  policy: ["solve", "plan", "simulate"],
  target: ["plan"],
  minimize: ["plan"],
  budget: ["plan"],
  seed: ["simulate", "plan"],
  demands: ["simulate", "plan"],
};
type Values = Partial<Record<keyof typeof SERVE_OPTIONS | keyof typeof ANSWER_OPTIONS, string>>;

export function parseCommandLine(
  args: string[],
): ServeRequest | AnswerRequest | { action: "help" } | { action: "version" } {
  const switches = {
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  } as const;
  const options = { ...SERVE_OPTIONS, ...ANSWER_OPTIONS, ...switches };
  const { values, positionals } = asUsage("", () =>
    parseArgs({ args, options, allowPositionals: true }),
  );
  if (values.help) return { action: "help" };
  if (values.version) return { action: "version" };
  const [command, ...files] = positionals;
  const misplaced = Object.keys(values).find(
    (name) => name in (command ? SERVE_OPTIONS : ANSWER_OPTIONS),
  );
  if (misplaced)
    throw new UsageError(
      `--${misplaced} does not apply ${command ? `to ${command}` : "without a command"}.`,
    );
  return command === undefined ? serveRequest(values) : answerRequest(command, files, values);
}

function serveRequest({ host = "127.0.0.1", port = "4173" }: Values): ServeRequest {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port must be from 0 to 65535, not ${port}.`);
  if (host === "") throw new UsageError("--host is empty.");
  return { action: "serve", host, port: Number(port) };
}

function answerRequest(command: string, files: string[], values: Values): AnswerRequest {
  if (!Object.hasOwn(COMMANDS, command)) {
    throw new UsageError(
      `${command} is not a command. The commands are ${Object.keys(COMMANDS).join(", ")}.`,
    );
  }
  if (files.length !== 1)
    throw new UsageError(`${command} takes one file, or - for standard input.`);
  const format = FORMATS.find(
    (name) => name === (values.format ?? (process.stdout.isTTY ? "table" : "json")),
  );
  if (!format) throw new UsageError(`--format must be one of ${FORMATS.join(", ")}.`);
  if (values.load && values["service-rate"])
    throw new UsageError("Give --load or --service-rate, not both.");

  const idle = Object.keys(values).find((name) => ONLY_FOR[name]?.includes(command) === false);
  if (idle) throw new UsageError(`--${idle} does not apply to ${command}.`);

  const number = (name: keyof Values): number | undefined => {
    const text = values[name];
    return text === undefined ? undefined : asUsage(`--${name}: `, () => readTyped(text));
  };
  const goal = defined({
    targetFillRate: number("target"),
    budget: number("budget"),
    minimize: values.minimize,
  });
  const overrides = defined({
    serviceRate: number("service-rate"),
    policy: values.policy,
    seed: number("seed"),
    demands: number("demands"),
    goal: Object.keys(goal).length > 0 ? goal : undefined,
  });
  return {
    action: "answer",
    command: command as keyof typeof COMMANDS,
    file: files[0],
    format,
    load: number("load"),
    overrides,
  };
}

function defined(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function asUsage<T>(prefix: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new UsageError(
      prefix + toFailure(error).message.replace(/\. To specify a positional.*/s, "."),
    );
  }
}

export function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}
