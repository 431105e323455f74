/** Builds the engine of another commit, to be timed beside the working tree. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** The targets for speed-ups are set against the first release, and regressions are told from the last. */
const FIRST_RELEASE = "76f355f";
export const LAST_RELEASE = "857c147";

export async function engineAt(commit) {
  const hashOf = (name) =>
    execFileSync("git", ["rev-parse", "--verify", `${name}^{commit}`], { encoding: "utf8" }).trim();
  // Inside node_modules it finds the working tree's packages, and is kept for the next run.
  const folder = resolve("node_modules/.cache/bench", hashOf(commit));
  if (!existsSync(folder)) build(hashOf(commit), folder);
  const engine = await import(pathToFileURL(join(folder, "dist/engine/index.js")));
  return { ...engine, commit, isFirstRelease: hashOf(commit).startsWith(FIRST_RELEASE) };
}

function build(hash, folder) {
  const cwd = `${folder}.building`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const input = execFileSync("git", ["archive", hash], { maxBuffer: 1e9 });
  execFileSync("tar", ["-x"], { cwd, input });
  const node = (...args) => execFileSync(process.execPath, args, { cwd, stdio: "inherit" });
  if (existsSync(join(cwd, "scripts/build-kernel.js"))) node("scripts/build-kernel.js");
  node(resolve("node_modules/typescript/bin/tsc"), "-p", "tsconfig.build.json", "--noCheck");
  renameSync(cwd, folder);
}
