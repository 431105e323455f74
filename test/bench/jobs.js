import { execFileSync } from "node:child_process";
import { randomFamily } from "../../dist/engine/testbed/index.js";
import { report, time } from "./report.js";

/** By the clock, start-up included, so it needs two idle cores. */
export function benchJobs() {
  const input = randomFamily()
    .map((scenario) => JSON.stringify(scenario))
    .join("\n");
  const [one, two] = ["1", "2"].map((jobs) => {
    const args = ["dist/cli/main.js", "compare", "-", "--jobs", jobs];
    return time(
      () => execFileSync(process.execPath, args, { input, stdio: ["pipe", "ignore", "inherit"] }),
      1,
      0,
    );
  });
  const detail = `${(one / 1000).toFixed(1)} s in one`;
  report("compare on 200 systems, two jobs against one", one / two, "×", { atLeast: 1.6 }, detail);
}
