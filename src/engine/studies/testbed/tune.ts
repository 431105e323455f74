/** Tunes a formula's parameters on half of a family, and reports on the half that it did not see. */
import { familyStream, ScenarioError, sum } from "../../common/index.ts";
import { inspectFormula, treeOf, type Policy } from "../../policies/index.ts";
import type { Scenario } from "../../scenario/index.ts";
import { compassSearch } from "./compass-search.ts";
import { rankRules, type GapRequest, type RankedRule, type SystemGaps } from "./ranking.ts";

export interface TuneRequest {
  /** A formula, whose parameters are the point to start from. */
  policy: Policy;
  systems: readonly Scenario[];
  /** The least and greatest value of any parameter that has them. */
  bounds?: Record<string, [number, number]>;
  /**
   * Runs `measureGaps`. Many calls are made at once, so it can spread them over workers. To cancel,
   * reject.
   */
  measure: (request: GapRequest) => Promise<SystemGaps>;
  /** `policy` is the best so far. */
  onProgress?: (progress: { fraction: number; note: string; policy: Policy }) => void;
}

/** The formula as it was and as tuned, on some of the systems. */
export interface TunedHalf {
  /** Places in the family. */
  systems: number[];
  before: RankedRule;
  after: RankedRule;
}

export interface Tuned {
  policy: Policy;
  /** How many sets of values were tried. */
  trials: number;
  seen: TunedHalf;
  /** The figures to quote: the search had no part in them. */
  unseen: TunedHalf;
  /** The mean fill rate gained on an unseen system, and two standard errors of it. It can be negative. */
  gain: number;
  gainError: number;
}

/** Each half needs two systems for a standard error. */
const FEWEST_SYSTEMS = 4;
/** One parameter settles in about 15 trials. */
const TRIALS_PER_PARAMETER = 24;
const MOST_TRIALS = 150;
/** A smaller rise in mean fill rate counts as none: a ten-thousandth of a point, which no table shows. */
const NO_GAIN = 1e-6;
/**
 * The halves come from a fixed shuffle. Taking every other system of a grid would give each its own
 * stocks.
 */
const SPLIT_SEED = 1;

export async function tune({
  policy,
  systems,
  bounds = {},
  measure,
  onProgress,
}: TuneRequest): Promise<Tuned> {
  const names = tunableNames(policy, systems.length);
  const [seen, unseen] = halves(systems.length);
  const withValues = (values: number[]): Policy => ({
    ...policy,
    parameters: {
      ...policy.parameters,
      ...Object.fromEntries(names.map((name, k) => [name, values[k]])),
    },
  });
  const run = (half: number[], request: Omit<GapRequest, "scenario">): Promise<SystemGaps[]> =>
    Promise.all(half.map((k) => measure({ ...request, scenario: systems[k] })));

  const start = names.map((name) => policy.parameters![name]);
  const mostTrials = Math.min(MOST_TRIALS, TRIALS_PER_PARAMETER * names.length);
  const { best, trials } = await compassSearch({
    start,
    bounds: names.map((name) => bounds[name] ?? [-Number.MAX_VALUE, Number.MAX_VALUE]),
    mostTrials,
    flat: NO_GAIN,
    // The optimum does not move, so the least mean gap is the highest mean fill rate.
    async valueAt(values) {
      const results = await run(seen, { policies: [withValues(values)], withoutOptimum: true });
      const gaps = results.map(({ gaps: [gap] }) => gap);
      const refusal = gaps.find((gap) => "error" in gap)?.error;
      if (refusal && values.every((value, k) => value === start[k]))
        throw new ScenarioError(refusal.field, refusal.message);
      return sum(gaps.map((gap) => ("error" in gap ? -Infinity : gap.fillRate))) / seen.length;
    },
    onTrial: (values, done) =>
      onProgress?.({
        fraction: done / (mostTrials + 1),
        note: `${done} sets of values tried`,
        policy: withValues(values),
      }),
  });

  const policies = [policy, withValues(best)];
  const [onSeen, onUnseen] = await Promise.all(
    [seen, unseen].map((half) => run(half, { policies })),
  );
  return {
    policy: policies[1],
    trials,
    seen: halfOf(seen, onSeen),
    unseen: halfOf(unseen, onUnseen),
    ...gainOf(onUnseen),
  };
}

function tunableNames(policy: Policy, systemCount: number): string[] {
  if (policy.name === "formula") treeOf(policy);
  const names = inspectFormula(policy.index ?? "", policy.parameters).parameters.map(
    ({ name }) => name,
  );
  if (names.length === 0)
    throw new ScenarioError(
      "policy.parameters",
      "There is nothing to tune. Put a parameter in the formula, such as a in (x + a) / lambda.",
    );
  if (systemCount < FEWEST_SYSTEMS)
    throw new ScenarioError(
      "systems",
      `Tuning needs at least ${FEWEST_SYSTEMS} systems, as half are kept for testing.`,
    );
  return names;
}

function halves(count: number): number[][] {
  const random = familyStream(SPLIT_SEED);
  const keys = Array.from({ length: count }, random);
  const shuffled = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const middle = Math.ceil(count / 2);
  return [shuffled.slice(0, middle), shuffled.slice(middle)].map((half) =>
    half.sort((a, b) => a - b),
  );
}

function halfOf(systems: number[], results: readonly SystemGaps[]): TunedHalf {
  const inPlace: SystemGaps[] = [];
  systems.forEach((place, k) => (inPlace[place] = results[k]));
  const [before, after] = rankRules(2, inPlace).sort((a, b) => a.rule - b.rule);
  return { systems, before, after };
}

function gainOf(results: readonly SystemGaps[]): Pick<Tuned, "gain" | "gainError"> {
  const gains = results.flatMap(({ gaps: [before, after] }) =>
    "error" in before || "error" in after ? [] : after.fillRate - before.fillRate,
  );
  const gain = sum(gains) / gains.length;
  const variance = sum(gains.map((each) => (each - gain) ** 2)) / (gains.length - 1);
  return { gain, gainError: 2 * Math.sqrt(variance / gains.length) };
}
