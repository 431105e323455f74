/** Turns the command line into a request, or throws a UsageError. */
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { toFailure } from "../engine/common/index.ts";
import { SHORTAGES } from "../engine/scenario/index.ts";
import { readTyped } from "../engine/text/index.ts";
import {
  COMMANDS,
  DEFAULT_HOST,
  DEFAULT_PORT,
  FLAGS,
  type Command,
  type FlagName,
} from "./flags.ts";

const FORMATS = ["json", "csv", "table", "scenario"] as const;
export type Format = (typeof FORMATS)[number];
const WEIGHTS = ["equal", "demand"] as const;

/** Each thread holds a solver of its own, so a slip of the keys must not start thousands. */
const MOST_JOBS = 256;

export class UsageError extends Error {}

export interface ServeRequest {
  action: "serve";
  host: string;
  port: number;
}

export interface CheckRequest {
  action: "check";
  files: string[];
  format: Exclude<Format, "scenario">;
  jobs: number;
}

export interface AnswerRequest {
  action: "answer";
  command: Command;
  file: string;
  format: Format;
  jobs: number;
  /** As typed. Only `compare` has more than one. */
  policies?: string[];
  load?: number;
  weights?: (typeof WEIGHTS)[number];
  shortage?: (typeof SHORTAGES)[number];
  /** The fields of the scenario, and of its machine, that the flags replace. */
  overrides: Record<string, unknown>;
  machine: Record<string, unknown>;
  /** Every value of each flag as it was typed, for the flags that describe a table. */
  values: Values;
}

const SERVE_FLAGS = ["port", "host"] as const;
type Values = Partial<Record<FlagName | (typeof SERVE_FLAGS)[number], string[]>>;

export function parseCommandLine(
  args: string[],
  warn: (message: string) => void,
): ServeRequest | AnswerRequest | CheckRequest | { action: "help" } | { action: "version" } {
  const withValue = [...SERVE_FLAGS, ...Object.keys(FLAGS)].map(
    (name) => [name, { type: "string", multiple: true }] as const,
  );
  const options = {
    ...Object.fromEntries(withValue),
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  } as const;
  const parsed = asUsage("", () => parseArgs({ args, options, allowPositionals: true }));
  if (parsed.values.help) return { action: "help" };
  if (parsed.values.version) return { action: "version" };

  const values = parsed.values as Values;
  const [command, ...files] = parsed.positionals;
  for (const [name, given] of Object.entries(values)) {
    const flag = name in FLAGS ? FLAGS[name as FlagName] : undefined;
    if (Boolean(command) !== Boolean(flag))
      throw new UsageError(
        `--${name} does not apply ${command ? `to ${command}` : "without a command"}.`,
      );
    if (given.length > 1 && !flag?.repeats?.includes(command as Command))
      warn(`--${name} was given ${given.length} times. The last value, ${given.at(-1)}, is used.`);
  }
  if (command === "check") return checkRequest(files, values);
  return command === undefined ? serveRequest(values) : answerRequest(command, files, values);
}

function serveRequest(values: Values): ServeRequest {
  const host = values.host?.at(-1) ?? DEFAULT_HOST;
  const port = values.port?.at(-1) ?? DEFAULT_PORT;
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`--port must be from 0 to 65535, not ${port}.`);
  if (host === "") throw new UsageError("--host is empty.");
  return { action: "serve", host, port: Number(port) };
}

function checkRequest(files: string[], values: Values): CheckRequest {
  const misplaced = Object.keys(values).find((flag) => flag !== "format" && flag !== "jobs");
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to check.`);
  if (files.length === 0)
    throw new UsageError("check takes hand-ins: files, folders, or - for standard input.");
  const format = values.format?.at(-1) ?? usualFormat();
  if (format !== "json" && format !== "csv" && format !== "table")
    throw new UsageError("--format must be one of json, csv, table.");
  return { action: "check", files, format, jobs: jobsOf(values, availableParallelism()) };
}

function jobsOf(values: Values, usual: number): number {
  const jobs = numberOf(values, "jobs") ?? Math.min(usual, MOST_JOBS);
  if (Number.isInteger(jobs) && jobs >= 1 && jobs <= MOST_JOBS) return jobs;
  throw new UsageError(
    `--jobs must be a whole number from 1 to ${MOST_JOBS}, not ${values.jobs?.at(-1)}.`,
  );
}

function usualFormat(): Format {
  return process.stdout.isTTY ? "table" : "json";
}

function answerRequest(name: string, files: string[], values: Values): AnswerRequest {
  if (!COMMANDS.includes(name as Command)) {
    throw new UsageError(
      `${name} is not a command. The commands are ${COMMANDS.join(", ")}, check.`,
    );
  }
  const command = name as Command;
  if (files.length !== 1)
    throw new UsageError(`${command} takes one file, or - for standard input.`);
  if (values.load && values["service-rate"])
    throw new UsageError("Give --load or --service-rate, not both.");
  const misplaced = Object.keys(values).find(
    (flag) => FLAGS[flag as FlagName].only?.includes(command) === false,
  );
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to ${command}.`);

  const text = (flag: FlagName): string | undefined => values[flag]?.at(-1);
  const number = (flag: FlagName): number | undefined => numberOf(values, flag);
  const oneOf = <T extends string>(flag: FlagName, choices: readonly T[]): T | undefined => {
    const choice = choices.find((one) => one === text(flag));
    if (values[flag] && !choice)
      throw new UsageError(`--${flag} must be one of ${choices.join(", ")}.`);
    return choice;
  };
  const format = oneOf("format", FORMATS) ?? usualFormat();
  if (format === "scenario" && command !== "plan")
    throw new UsageError("--format scenario applies to plan only.");
  const jobs = jobsOf(values, 1);
  const goal = defined({
    targetFillRate: number("target"),
    budget: number("budget"),
    minimize: text("minimize"),
  });
  return {
    action: "answer",
    command,
    file: files[0],
    format,
    jobs,
    policies: command === "compare" ? values.policy : values.policy?.slice(-1),
    load: number("load"),
    weights: oneOf("weights", WEIGHTS),
    shortage: oneOf("shortage", SHORTAGES),
    overrides: defined({
      serviceRate: number("service-rate"),
      seed: number("seed"),
      demands: number("demands"),
      goal: Object.keys(goal).length > 0 ? goal : undefined,
    }),
    machine: defined({
      switching: text("switching"),
      serviceTimeCv: number("service-time-cv"),
      setupTimeCv: number("setup-time-cv"),
    }),
    values,
  };
}

export function numberOf(values: Values, flag: FlagName): number | undefined {
  const text = values[flag]?.at(-1);
  return text === undefined ? undefined : asUsage(`--${flag}: `, () => readTyped(text));
}

function defined(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** Reports whatever `read` throws as wrong usage. */
export function asUsage<T>(prefix: string, read: () => T): T {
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
