/** Solves on ever deeper lattices, until one more changes the answer by too little to matter. */
import { Effort, EffortSpent, integers, ScenarioError, sum } from "../../common/index.ts";
import {
  distrusted,
  solvedTrust,
  warned,
  type Evaluation,
  type Trust,
} from "../../objectives/index.ts";
import {
  chooserOf,
  isOptimumOf,
  makes,
  needsSolving,
  type Chooser,
  type OptimumTable,
  type Policy,
  type SetupTable,
} from "../../policies/index.ts";
import {
  COUNT_TAIL,
  createLattice,
  firstTops,
  forEachCell,
  indexOf,
  losesEverySale,
  spareOf,
  statesInBox,
  switchingOf,
  type System,
} from "../../process/index.ts";
import type { Accuracy, SolveOptions } from "../lattice/index.ts";
import { Chain, visitsPerStep } from "./chain.ts";
import { mapOf, readingOf, type Reading } from "./readings.ts";

/** What each accuracy aims for in the fill rate, and the chance of more customers than it counts. */
const AIMS: Record<Accuracy, { error: number; tail: number }> = {
  full: { error: 1e-6, tail: COUNT_TAIL },
  rough: { error: 1e-4, tail: 1e-6 },
  draft: { error: 5e-3, tail: 1e-4 },
};
/** The equations are solved to this share of the aim. */
const SHARE_OF_AIM = 0.1;
/**
 * Where stockouts are rare, they are solved to this share of them, or the aim if that is more, so
 * that the map is still sharp.
 */
const SHARE_OF_STOCKOUTS = 1e-3;
/** Each lattice reaches so many times as far past the base stocks as the last. */
const GROWTH = 1.4;
/** What all further lattices would change is taken to be at most so many times the last change. */
const SAFETY_FACTOR = 2;
/** A map keeps so many rows clear of the edge. */
const MAP_MARGIN = 2;
/** A solve takes at least about so many steps, so no lattice is begun that cannot have them. */
const FEWEST_STEPS = 400;
/** A closed lattice has no smaller one to fall back on, so it may take about a minute. */
const CLOSED_ALLOWANCES = 8;
/** With these a worker stays under 500 MB. */
const MOST_NUMBERS = 5.2e7;
/** A rule whose queues do not thin out on so many lattices in a row is taken to be unstable. */
const UNSTABLE_LATTICES = 3;
/** The balance equations of a stable rule need far fewer steps. */
const MOST_STEPS = 4000;

type ItemKey = "fillRate" | "inventory" | "backorders";

interface Attempt extends Reading {
  chain: Chain;
  choose: Chooser;
  table?: SetupTable;
  givenUp: number[];
  /** What is left of the equations, as an error in the fill rate. */
  residual: number;
}

/** `optimal` on a machine that is not ideal needs the ideal one's `table`. */
type Options = SolveOptions & { table?: OptimumTable };

export function semiMarkov(system: System, policy: Policy, options: Options = {}): Evaluation {
  const { accuracy = "full", window } = options;
  const { last, before, error } = deepen(system, policy, options);
  const { fillRate, demandMet, classes, setupShare, meanRunLength, setupCost } = last;
  const { chain, table, givenUp, residual } = last;
  const isOptimum = isOptimumOf(system, policy);
  const promised = accuracy === "full" && !isOptimum ? "rough" : accuracy;
  const itemError = (keys: ItemKey[]): number =>
    error +
    residual * Math.max(...chain.space.lattice.tops) +
    SAFETY_FACTOR * itemChange(last, before, keys);
  return {
    ...{ fillRate, demandMet, classes, policy, isOptimum, table, method: "semiMarkov" },
    ...(system.machine && { setupShare, meanRunLength, setupCost }),
    ...(givenUp.length > 0 && { givenUp }),
    trust: withGivenUp(system, solvedTrust(system, fillRate, error, promised), givenUp),
    classErrorEstimate: itemError(["fillRate", "inventory", "backorders"]),
    shelfErrorEstimate: itemError(["fillRate", "inventory"]),
    map:
      window === undefined
        ? undefined
        : {
            ...mapOf(system, chain, { ...last, isOptimum, window }),
            errorEstimate: error + valueChange(last, before, window),
          },
  };
}

/** The last two lattices, and the error of the last. A closed one is its own predecessor. */
function deepen(
  system: System,
  policy: Policy,
  options: Options,
): { last: Attempt; before: Attempt; error: number } {
  const isClosed = losesEverySale(system);
  const { accuracy = "full", window = 0, threshold, table, onProgress } = options;
  const { effort = new Effort(isClosed ? CLOSED_ALLOWANCES : 1) } = options;
  const aim = AIMS[accuracy];
  let tops = firstTops(system).map((top, i) =>
    system.items[i].isLost ? top : Math.max(top, window + MAP_MARGIN),
  );
  // A draft checks that lattice against a smaller one, and not against a larger.
  if (accuracy === "draft") tops = scaled(system, tops, 1 / GROWTH);
  let [last, before]: (Attempt | undefined)[] = [];
  let [error, crowded] = [Infinity, 0];
  while (fits(system, tops, effort) && crowded < UNSTABLE_LATTICES) {
    onProgress?.({
      fraction: Math.min(0.9, Math.sqrt(effort.spent / effort.limit)),
      note: "Solving",
    });
    try {
      [last, before] = [attempt(system, policy, tops, { ...aim, effort, table }, last), last];
    } catch (stop) {
      if (stop instanceof EffortSpent) break;
      throw stop;
    }
    const change =
      before?.thinsOut && last.thinsOut ? Math.abs(last.fillRate - before.fillRate) : Infinity;
    error = (isClosed ? 0 : SAFETY_FACTOR * change) + last.residual + aim.tail;
    crowded = last.thinsOut ? 0 : crowded + 1;
    const isDecided =
      threshold !== undefined &&
      error < Math.min(AIMS.draft.error, Math.abs(last.fillRate - threshold));
    if (isClosed || error <= aim.error || isDecided) break;
    tops = scaled(system, tops, GROWTH);
  }
  // The optimum has no other method, but a rule that is solved no better than this is simulated.
  const forRule =
    threshold === undefined ? Math.max(aim.error, AIMS.rough.error) : AIMS.draft.error;
  if (last && error <= (isOptimumOf(system, policy) ? 1 : forRule))
    return { last, before: before ?? last, error };
  throw new ScenarioError("classes", crowded > 0 ? UNSTABLE : TOO_LARGE);
}

const UNSTABLE =
  "The backlog grows without end under this policy, or nearly so, and cannot be solved for. Use simulate, or change item only after a run.";
const TOO_LARGE =
  "This system's queues are too long to solve for. Use simulate with a rule such as lq, or count in pallets or batches.";

/** The lattice that reaches so many times as far past the base stocks. */
function scaled({ items }: System, tops: readonly number[], factor: number): number[] {
  return items.map(({ isLost, baseStock }, i) =>
    isLost ? tops[i] : baseStock + Math.ceil(factor * (tops[i] - baseStock)),
  );
}

function fits(system: System, tops: readonly number[], effort: Effort): boolean {
  const { items, machine } = system;
  const states = statesInBox(tops);
  const numbers = states * (machine ? items.length : 1) * (items.length + 18);
  return numbers <= MOST_NUMBERS && FEWEST_STEPS * visitsPerStep(system, tops) <= effort.left;
}

function attempt(
  system: System,
  policy: Policy,
  tops: readonly number[],
  {
    error,
    tail,
    effort,
    table: given,
  }: { error: number; tail: number; effort: Effort; table?: OptimumTable },
  previous?: Attempt,
): Attempt {
  const tolerance = SHARE_OF_AIM * error;
  let chain = new Chain(system, tops, tail, effort, previous?.givenUp);
  if (previous?.thinsOut) chain.startFrom(previous.chain);
  const optimizes = needsSolving(policy) && !given;
  if (optimizes) chain.optimize(tolerance, Math.max(SHARE_OF_STOCKOUTS, error));
  const table = optimizes ? chain.table() : undefined;
  const givenUp = table ? neverMade(system, table) : [];
  const { bounds } = chain;
  if (givenUp.some((i) => !system.items[i].isLost && !previous?.givenUp.includes(i))) {
    const level = new Chain(system, tops, tail, effort, givenUp);
    level.startFrom(chain);
    level.bounds = bounds;
    chain = level;
  }
  const choose = ruleOnMachine(system, policy, table ?? given);
  chain.follow(choose);
  // An imbalance can build up for as long as the queues take to forget where they were.
  const memory = sum(tops) / spareOf(system);
  chain.balance(tolerance / memory, MOST_STEPS);
  const reading = readingOf(system, chain, givenUp);
  const mismatch = isOptimumOf(system, policy)
    ? Math.max(...bounds.map((bound) => Math.abs(1 - bound - reading.fillRate)))
    : 0;
  return {
    ...reading,
    chain,
    choose,
    table,
    givenUp,
    residual: mismatch + memory * chain.imbalance,
  };
}

/** What the policy does at each decision, which under `after-run` is mostly to go on. */
function ruleOnMachine(system: System, policy: Policy, table?: OptimumTable): Chooser {
  // When a run ends there is at most one other item to turn to, so its orders are the oldest.
  const choose = chooserOf(
    system,
    policy.name === "fcfs" ? { ...policy, name: "lq" } : policy,
    table,
  );
  if (switchingOf(system) !== "after-run" || policy.name === "best") return choose;
  return (orders, shares, current) => {
    if (orders[current!] > 0) shares.fill(0)[current!] = 1;
    else choose(orders, shares, current);
  };
}

/** The items with demand that are left alone even when they alone are short, and by the most. */
function neverMade({ items }: System, { lattice, bySetup }: SetupTable): number[] {
  return integers(0, items.length - 1).filter((i) => {
    const deepest = lattice.tops[i] * lattice.strides[i];
    const isLeft = bySetup.some((choices, k) => k !== i && !makes(choices[deepest], i));
    return items[i].demandRate > 0 && deepest > 0 && bySetup.length > 1 && isLeft;
  });
}

function withGivenUp({ items }: System, trust: Trust, givenUp: readonly number[]): Trust {
  return givenUp.reduce((record, i) => {
    const reason = `The optimum gives up item ${i + 1}: it never makes it, as the others would lose more by its runs than it gains.`;
    if (items[i].isLost) return warned(record, `${reason} Give it more weight or stock.`);
    return distrusted(
      record,
      `${reason} Its backlog then grows without end. Give it more weight or stock, let its sales be lost, or charge for waiting time.`,
    );
  }, trust);
}

/** The most that an item's measure moved, relative to 1 + its size. */
function itemChange(now: Reading, before: Reading, keys: ItemKey[]): number {
  const changes = now.classes.flatMap((item, i) =>
    keys.map((key) => Math.abs(item[key] - before.classes[i][key]) / (1 + item[key])),
  );
  return Math.max(...changes.filter(Number.isFinite));
}

/** The same for the relative values on the map. */
function valueChange({ chain: now }: Attempt, { chain: before }: Attempt, window: number): number {
  const [own, old] = [now, before].map(({ space, values }) => space.view(values));
  let largest = 0;
  forEachCell(
    createLattice(before.space.lattice.tops.map((top) => Math.min(top, window))),
    (_, orders) => {
      const value = own[indexOf(now.space.lattice, orders)];
      largest = Math.max(
        largest,
        Math.abs(value - old[indexOf(before.space.lattice, orders)]) / (1 + Math.abs(value)),
      );
    },
  );
  return largest;
}
