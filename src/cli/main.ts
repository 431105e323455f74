#!/usr/bin/env node
import { toFailure } from "../engine/common/index.ts";
import { answer } from "./answer.ts";
import { parseCommandLine, UsageError, version } from "./arguments.ts";
import { check } from "./check.ts";
import { HELP } from "./flags.ts";
import { serve } from "./serve.ts";
import { warn } from "./terminal.ts";

process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which is no fault.
  if (code === "EPIPE") process.exit(0);
  warn(
    `The output could not be written${code === "ENOSPC" ? ": the disk is full." : `. ${message}`}`,
  );
  process.exit(1);
});

try {
  const request = parseCommandLine(process.argv.slice(2), warn);
  if (request.action === "help") console.log(HELP);
  else if (request.action === "version") console.log(version());
  else if (request.action === "serve") console.log(`Switchcurve is at ${await serve(request)}`);
  else if (request.action === "check") process.exitCode = (await check(request)) ? 0 : 1;
  else process.exitCode = (await answer(request)) ? 0 : 1;
} catch (error) {
  const usage = error instanceof UsageError;
  console.error(
    `switchcurve: ${toFailure(error).message}${usage ? "\nSee switchcurve --help." : ""}`,
  );
  process.exitCode = usage ? 2 : 1;
}
