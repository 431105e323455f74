/** A seeded family of systems, drawn from ranges. */
import * as z from "zod/mini";
import {
  lastWhere,
  LIMITS,
  rounded,
  ScenarioError,
  familyStream,
  sum,
} from "../../common/index.ts";
import { fcfsRatios } from "../../methods/closed-form/index.ts";
import { fillRateCeiling } from "../../objectives/index.ts";
import { withStocks, type System } from "../../process/index.ts";
import { parseScenario, systemOf, wholeNumber, type Scenario } from "../../scenario/index.ts";

export const FAMILY_LIMITS = { systems: 2000, load: 0.99, ratio: 100, fillRate: 0.999 } as const;

/** The schema of a range within these limits. Its two ends may come in either order. */
function range(
  low: number,
  high: number,
  usual: [number, number],
): z.ZodMiniDefault<z.ZodMiniTuple<[z.ZodMiniNumber, z.ZodMiniNumber], null>> {
  const error = `two numbers from ${low} to ${high}`;
  const end = z.number({ error }).check(z.gte(low, { error }), z.lte(high, { error }));
  return z._default(z.tuple([end, end], { error }), usual);
}

const ratio = (usual: [number, number]): ReturnType<typeof range> =>
  range(1 / FAMILY_LIMITS.ratio, FAMILY_LIMITS.ratio, usual);

/** Each ratio is of the first item to the last. Any other items lie between the two. */
export const randomFamilySchema = z.object({
  systems: z._default(wholeNumber(1, FAMILY_LIMITS.systems), 200),
  seed: z._default(wholeNumber(0, LIMITS.seed), 1),
  items: z._default(wholeNumber(2, LIMITS.items), 2),
  load: range(0.01, FAMILY_LIMITS.load, [0.5, 0.95]),
  demandRatio: ratio([1, 5]),
  weightRatio: ratio([0.2, 5]),
  rateRatio: ratio([1, 1]),
  /** The stocks are set so that a good rule reaches about this. */
  fillRate: range(0.01, FAMILY_LIMITS.fillRate, [0.8, 0.98]),
});

export type RandomFamily = z.output<typeof randomFamilySchema>;

/** Enough that rounding moves no load by more than 0.0005. */
const RATE_DIGITS = 4;
const RATIO_DIGITS = 3;

/** Loads and fill rates are drawn evenly, and ratios evenly in their logarithm. A longer family begins with the shorter. */
export function randomFamily(ranges: Partial<RandomFamily> = {}): Scenario[] {
  const parsed = randomFamilySchema.safeParse(ranges);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new ScenarioError(String(path[0]), `${String(path[0])} must be ${message}.`);
  }
  const random = familyStream(parsed.data.seed);
  return Array.from({ length: parsed.data.systems }, () => drawSystem(parsed.data, random));
}

function drawSystem(family: RandomFamily, random: () => number): Scenario {
  const between = ([a, b]: readonly number[]): number =>
    Math.min(a, b) + Math.abs(b - a) * random();
  const spread = (ratios: readonly number[]): number[] => {
    const logRatio = between(ratios.map(Math.log));
    const powers = [1, ...Array.from({ length: family.items - 2 }, random), 0];
    return powers.map((power) => rounded(Math.exp(power * logRatio), RATIO_DIGITS));
  };
  const [load, fillRate] = [family.load, family.fillRate].map(between);
  const [demands, weights, rates] = [family.demandRatio, family.weightRatio, family.rateRatio].map(
    spread,
  );
  const scale = load / sum(demands.map((demand, i) => demand / rates[i]));
  const scenario = parseScenario({
    serviceRate: 1,
    classes: demands.map((demand, i) => ({
      demandRate: rounded(demand * scale, RATE_DIGITS),
      ...(rates.some((rate) => rate !== 1) && { serviceRate: rates[i] }),
      weight: weights[i],
      baseStock: 1,
    })),
  });
  const stocks = stocksNear(systemOf(scenario), fillRate);
  return {
    ...scenario,
    classes: scenario.classes.map((item, i) => ({ ...item, baseStock: stocks[i] })),
  };
}

/** The steps in which the stocks are raised together: fine enough to add about one unit at a time. */
const STEPS = 4000;
/** So many steps cut an item's stockouts by a factor of e. */
const STEPS_PER_FOLD = 400;

/** How far the optimum lies from first come, first served toward the ceiling, over random systems. */
const TOWARD_CEILING = 0.7;

/**
 * Stocks in the proportion that serves all items alike under first come, first served, and just
 * enough of them. Nothing is solved: a good rule is taken to lie between that one and the ceiling.
 */
function stocksNear(system: System, fillRate: number): number[] {
  const ratios = fcfsRatios(system);
  const stocksAt = (step: number): number[] =>
    ratios.map((ratio) =>
      Math.min(LIMITS.baseStock, Math.max(1, Math.round(step / STEPS_PER_FOLD / -Math.log(ratio)))),
    );
  const reached = (step: number): number => {
    const stocks = stocksAt(step);
    const inOrder = sum(system.items.map(({ weight }, i) => weight * (1 - ratios[i] ** stocks[i])));
    return inOrder + TOWARD_CEILING * (fillRateCeiling(withStocks(system, stocks)) - inOrder);
  };
  const short = lastWhere(STEPS, (step) => reached(step) < fillRate);
  const isNearer = short >= 0 && fillRate - reached(short) < reached(short + 1) - fillRate;
  return stocksAt(isNearer ? short : short + 1);
}
