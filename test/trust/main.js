/** The long run of random scenarios: npm run trust -- [count] [first seed]. */
import * as engine from "../../dist/engine/index.js";
import { check } from "./checks.js";
import { trial } from "./scenarios.js";

const [count = 3000, first = 0] = process.argv.slice(2).map(Number);
const tally = { answered: 0, unconverged: 0, refused: 0, failed: 0, slowestSeconds: 0 };

for (let seed = first; seed < first + count; seed++) {
  const { command, scenario } = trial(seed);
  const start = performance.now();
  const report = (what) =>
    console.log(`seed ${seed}, ${command}, ${Math.round(performance.now() - start)} ms: ${what}`);
  try {
    const { result, refusal } = check(engine, { command, scenario });
    const milliseconds = result?.milliseconds ?? performance.now() - start;
    tally.slowestSeconds = Math.max(tally.slowestSeconds, Math.ceil(milliseconds / 1000));
    tally[refusal ? "refused" : result.converged === false ? "unconverged" : "answered"]++;
    if (refusal) report(refusal);
    else if (result.converged === false) report(`error up to ${result.errorEstimate}`);
    else if (milliseconds > 5000) report(`answered in ${Math.round(milliseconds)} ms`);
  } catch (error) {
    tally.failed++;
    report(`FAILED ${error.message}`);
  }
}
console.log(tally, `peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
process.exitCode = tally.failed > 0 ? 1 : 0;
