import { execFileSync } from "node:child_process";
import { randomFamily } from "../../dist/engine/studies/testbed/index.js";
import { quantile, report } from "./report.js";

/** By the clock, start-up included, so it needs two idle cores. */
export function benchJobs() {
  const input = randomFamily()
    .map((scenario) => JSON.stringify(scenario))
    .join("\n");
  const timeWith = (jobs) => {
    const args = ["dist/cli/main.js", "compare", "-", "--jobs", jobs];
    const start = performance.now();
    execFileSync(process.execPath, args, { input, stdio: ["pipe", "ignore", "inherit"] });
    return performance.now() - start;
  };
  const rounds = Array.from({ length: 3 }, () => ["1", "2"].map(timeWith));
  const [one, two] = [0, 1].map((k) =>
    quantile(
      rounds.map((times) => times[k]),
      0.5,
    ),
  );
  const detail = `${(one / 1000).toFixed(1)} s in one`;
  report("compare on 200 systems, two jobs against one", one / two, "×", { atLeast: 1.6 }, detail);
}
