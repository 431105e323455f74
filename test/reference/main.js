/** npm run reference -- [count] [seed]: recomputes a sample of the stored values by the plain solver. */
import { randomLcg, rollups, shuffler } from "d3";
import { STORED_CASES, STORED_CELLS, worstOf } from "./stored-values.js";

const [count = 10, seed = 1] = process.argv.slice(2).map(Number);
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(seed))) {
  console.error("Usage: npm run reference -- [count] [seed], with whole numbers.");
  console.error("It recomputes that many stored cases, and as many cells of the thesis's tables.");
  process.exit(2);
}

const shuffle = shuffler(randomLcg(seed));
const sampleOf = (entries) => shuffle(entries.filter((entry) => !entry.obstacle)).slice(0, count);
const sample = [STORED_CASES, STORED_CELLS].flatMap(sampleOf);

let failures = 0;
for (const entry of sample) {
  const { path, expected, found, gap, share } = worstOf(entry);
  if (share > 1) failures++;
  console.log(
    `${share > 1 ? "DIFFERS" : "agrees "} ${entry.name.padEnd(36)} ${path.slice(1)}:`,
    `stored ${expected}, found ${found.toPrecision(11)}, gap ${gap.toExponential(1)}`,
  );
}

const all = [...STORED_CASES, ...STORED_CELLS];
const beyond = rollups(
  all.filter((entry) => entry.obstacle),
  (entries) => entries.length,
  (entry) => entry.obstacle,
);
console.log(
  `\n${sample.length - failures} of ${sample.length} agree, out of ${all.length} stored.`,
);
for (const [obstacle, size] of beyond) console.log(`Beyond this solver: ${size} with ${obstacle}.`);
process.exitCode = failures > 0 ? 1 : 0;
