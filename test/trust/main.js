/** The long run of random scenarios. docs/trust.md describes its options. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { KINDS } from "./scenarios.js";

/** Answers that take longer than these are listed, though speed is not what is checked here. */
const SLOW_MILLISECONDS = { refused: 1000, unreliable: 5000, answered: 5000 };

/** The coverage of intervals is one long check on fixed seeds, which a smaller scale leaves out. */
const NAMES = [...Object.keys(KINDS), "coverage"];
const countOf = (kind) =>
  kind === "coverage" ? Number(scale >= 1) : Math.ceil(scale * KINDS[kind].count);

const { values: options } = parseArgs({
  options: {
    scale: { type: "string", default: "1" },
    seed: { type: "string", default: "0" },
    build: { type: "string", default: "dist" },
    kind: { type: "string", multiple: true, default: NAMES },
    threads: { type: "string", default: String(availableParallelism()) },
  },
});
const [scale, firstSeed, threads] = [options.scale, options.seed, options.threads].map(Number);
if (
  !(scale > 0 && Number.isInteger(firstSeed) && threads >= 1) ||
  options.kind.some((kind) => !NAMES.includes(kind))
) {
  console.error(`Give a --scale above 0, a whole --seed, and any --kind of: ${NAMES.join(", ")}.`);
  process.exit(2);
}

// The slowest kinds come last in the table, and go first so that the threads finish together.
const queue = options.kind.flatMap((kind) =>
  Array.from({ length: countOf(kind) }, (_, k) => ({
    kind,
    seed: firstSeed + k,
  })),
);
const tally = Object.fromEntries(
  options.kind.map((kind) => [
    kind,
    { answered: 0, unreliable: 0, refused: 0, FAULT: 0, seconds: 0 },
  ]),
);
const comparisons = {};

async function work() {
  const engine = pathToFileURL(resolve(options.build, "engine/index.js")).href;
  const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: { engine } });
  for (let next; (next = queue.pop());) {
    const { kind, seed } = next;
    const start = performance.now();
    worker.postMessage(next);
    const [{ outcome, message = "", milliseconds, notes }] = await once(worker, "message");
    tally[kind][outcome]++;
    tally[kind].seconds += (performance.now() - start) / 1000;
    for (const note of notes) (comparisons[note] ??= {})[kind] = (comparisons[note][kind] ?? 0) + 1;
    if (outcome === "FAULT") console.log(`FAULT in ${kind}, seed ${seed}: ${message}`);
    else if (outcome === "refused" || milliseconds > SLOW_MILLISECONDS[outcome]) {
      const slow =
        milliseconds > SLOW_MILLISECONDS[outcome] ? ` after ${Math.round(milliseconds)} ms` : "";
      console.log(`${kind}, seed ${seed}: ${outcome}${slow}. ${message}`);
    }
  }
  await worker.terminate();
}

await Promise.all(Array.from({ length: threads }, work));
for (const row of Object.values(tally)) row.seconds = Math.round(row.seconds);
console.table(tally);
console.log("Compared with:");
for (const [note, counts] of Object.entries(comparisons).sort())
  console.log(
    `  ${note}: ${Object.entries(counts)
      .map(([kind, count]) => `${count} ${kind}`)
      .join(", ")}`,
  );
const { user, system } = process.cpuUsage();
const faults = Object.values(tally).reduce((count, row) => count + row.FAULT, 0);
console.log(
  `${faults} faults. ${Math.round((user + system) / 1e6)} s of processor time, ` +
    `peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MB.`,
);
process.exitCode = faults > 0 ? 1 : 0;
