/** Whether plans with set-ups keep their promise in a far longer run. docs/trust.md has the figures. */
import { randomInt, randomLcg, randomUniform, sum } from "d3";
import { plan, simulate } from "../../dist/engine/index.js";

const [lines = 40, firstSeed = 1, demands = 5e7] = process.argv.slice(2).map(Number);
const RULES = ["h2m", "cyclic", "h1", "fcfs", "h2", "lq", "h3", "h2m", "h5", "h4"];
const LARGEST_SHORTFALL = 0.02;

/** Demands differ by up to 7 times, rates by 3, and a set-up takes as long as 0.5 to 6 mean units. */
function lineOf(seed) {
  const source = randomLcg(Math.imul(seed, 0x9e3779b1));
  const between = (low, high) => randomUniform.source(source)(low, high)();
  const items = Array.from({ length: randomInt.source(source)(4, 21)() }, () => ({
    demandRate: Math.exp(between(0, 2)),
    speed: Math.exp(between(0, 1.1)),
  }));
  const load = between(0.6, 0.9);
  const rate = sum(items, (item) => item.demandRate / item.speed) / load;
  const setupTime = (0.5 * 12 ** between(0, 1) * load) / sum(items, (item) => item.demandRate);
  return {
    classes: items.map(({ demandRate, speed }) => ({
      demandRate,
      serviceRate: rate * speed,
      setupTime: setupTime * between(0.5, 1.5),
    })),
    policy: RULES[seed % RULES.length],
    goal: { targetFillRate: [0.9, 0.95, 0.98][seed % 3] },
  };
}

function orRefusal(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== "ScenarioError") throw error;
    return { fillRate: 0, refusal: error.message };
  }
}

const percent = (share) => (100 * share).toFixed(2);
const verdicts = { held: 0, raised: 0, flagged: 0, refused: 0, FAULT: 0 };
const shortfalls = [];
for (let seed = firstSeed; seed < firstSeed + lines; seed++) {
  const line = lineOf(seed);
  const found = orRefusal(() => plan(line));
  let verdict = found.refusal ? "refused" : "flagged";
  let detail = found.refusal ?? found.warning;
  if (found.reliable) {
    const classes = line.classes.map((item, i) => ({
      ...item,
      baseStock: found.classes[i].baseStock,
    }));
    const long = orRefusal(() => simulate({ ...line, classes, demands, seed: 1000 + seed }));
    shortfalls.push(found.fillRate - long.fillRate);
    const kept = /can collapse/.test(found.warning) ? "raised" : "held";
    verdict = shortfalls.at(-1) > LARGEST_SHORTFALL ? "FAULT" : kept;
    detail = `${found.investment} units, ${percent(found.fillRate)} % claimed, ${percent(long.fillRate)} % met. ${found.warning ?? ""}`;
  }
  verdicts[verdict]++;
  console.log(`${seed}: ${line.classes.length} items, ${line.policy}, ${verdict}. ${detail}`);
}
console.table(verdicts);
console.log(
  `Points short of the claim: ${percent(sum(shortfalls) / shortfalls.length)} on average, ${percent(Math.max(...shortfalls))} at worst.`,
);
process.exitCode = verdicts.FAULT > 0 ? 1 : 0;
