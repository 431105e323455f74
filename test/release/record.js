/**
 * Stores what a release answers, once, when it is made:
 * node test/release/record.js DIST > test/fixtures/releases/NAME.json
 */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { callLibrary, COMMAND_LINES, LIBRARY_CALLS, runCommand } from "./calls.js";

const build = resolve(process.argv[2] ?? "dist");
const engine = await import(pathToFileURL(resolve(build, "engine/index.js")).href);
const answers = (calls, answer) =>
  Object.fromEntries(Object.keys(calls).map((name) => [name, answer(name)]));

const record = {
  exports: Object.keys(engine),
  library: answers(LIBRARY_CALLS, (name) => callLibrary(engine, LIBRARY_CALLS[name])),
  command: answers(COMMAND_LINES, (line) => runCommand(build, line)),
};
console.log(JSON.stringify(record, undefined, 1));
