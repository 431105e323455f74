/** Works out what answers are worth. */
import {
  answeredScenario,
  mapWindow,
  replay,
  roundWindow,
  scoreGame,
  variantScenario,
  type AnswerTo,
  type Assignment,
  type Loss,
  type Mark,
  type Marked,
  type MarkRequest,
  type Round,
  type StudentAnswer,
} from "../classroom/index.ts";
import { dot, toFailure, type Failure } from "../common/index.ts";
import { evaluate } from "../methods/index.ts";
import type { Accuracy } from "../methods/lattice/index.ts";
import { combinedTrust, gapOf, warned, type Evaluation } from "../objectives/index.ts";
import { regretOf } from "../policies/index.ts";
import { forEachState } from "../process/index.ts";
import { required, systemOf, type Scenario } from "../scenario/index.ts";
import { bestPlan } from "./planning/index.ts";

/** Marks one answer, given with the scenario that it makes. */
type Marker = (answer: StudentAnswer, answered: Scenario) => Mark;

const POINTS = 100;
/** A state that loses less than this part of a gap would be too small to see on the class's map. */
const SMALLEST_LOSS = 1e-4;
/** Investments are sums of typed prices, so only rounding separates two that are this close. */
const ROUNDING = 1e-12;

/** An answer that cannot be marked gets its error, and the others are still marked. */
export function markAnswers({ assignment, variant, answers }: MarkRequest): Marked[] {
  const mark = orFailure(() => markerFor(assignment, variantScenario(assignment, variant)));
  return answers.map((answer) =>
    "error" in mark
      ? mark
      : orFailure(() => mark(answer, answeredScenario(assignment, variant, answer))),
  );
}

function orFailure<T>(call: () => T): T | { error: Failure } {
  try {
    return call();
  } catch (error) {
    return { error: toFailure(error) };
  }
}

function markerFor(assignment: Assignment, scenario: Scenario): Marker {
  const { task } = assignment;
  if (task.kind === "play") return roundMarker({ ...task, scenario });
  if (task.kind !== "stocks") return policyMarker(scenario, mapWindow(assignment));
  return stockMarker({ ...scenario, policy: { name: task.policy } }, task.targetFillRate);
}

/**
 * Three items are solved to about a hundredth of a point, which is fine enough for a mark. In full,
 * a class would take minutes.
 */
function accuracyFor({ classes }: Scenario): Accuracy {
  return classes.length > 2 ? "rough" : "full";
}

function roundMarker(round: Round): Marker {
  const window = roundWindow(round);
  const { map, trust } = evaluate(systemOf(round.scenario), { name: "optimal" }, { window });
  return (answer) => {
    const game = replay(round, (answer as AnswerTo<"play">).moves);
    const { cost, error, met, mistakes } = scoreGame(round, game, map!);
    return {
      score: cost,
      scoreError: error,
      fillRate: met.player / round.demands,
      fillRateError: 0,
      best: { fillRate: met.optimal / round.demands },
      losses: mistakes.map(({ orders, cost }) => ({ orders, cost })),
      trust,
    };
  };
}

/** The score is of the whole policy. `window` bounds only the states whose losses are listed. */
function policyMarker(scenario: Scenario, window: number): Marker {
  const system = systemOf(scenario);
  const options = { window, accuracy: accuracyFor(scenario) };
  const optimum = evaluate(system, { name: "optimal" }, options);
  return (_, { policy }) => {
    const own = evaluate(system, policy, options);
    const { fillRate, map, trust } = own;
    const found = gapOf(own, optimum);
    const gap = found.level ? 0 : found.gap;
    const regret = regretOf(system, map!, optimum.map!);
    const losses: Loss[] = [];
    forEachState(map!.lattice, (n, orders) => {
      if (gap > 0 && regret[n] > SMALLEST_LOSS * gap)
        losses.push({ orders: [...orders], cost: POINTS * regret[n] });
    });
    return {
      score: POINTS * gap,
      scoreError: POINTS * found.gapError,
      fillRate,
      fillRateError: trust.error,
      best: { fillRate: optimum.fillRate },
      losses,
      trust: combinedTrust([trust, optimum.trust]),
    };
  };
}

function stockMarker(scenario: Scenario, targetFillRate: number): Marker {
  const best = bestPlan(scenario, { targetFillRate, minimize: "investment" });
  const unitCosts = scenario.classes.map((item) => item.unitCost);
  const unproved = best.provenOptimal
    ? undefined
    : "Scores are counted from the cheapest stocks that were found, which are not proved the best.";
  return (_, answered) => {
    const solve = (accuracy: Accuracy): Evaluation =>
      evaluate(systemOf(answered), answered.policy, { accuracy });
    const first = solve(accuracyFor(scenario));
    const isTooClose = Math.abs(first.fillRate - targetFillRate) <= first.trust.error;
    const { fillRate, trust } = isTooClose ? solve("full") : first;
    const investment = dot(unitCosts, required(answered, "baseStock"));
    return {
      score: fillRate >= targetFillRate ? investment - dot(unitCosts, best.stocks) : undefined,
      scoreError: ROUNDING * investment,
      fillRate,
      fillRateError: trust.error,
      investment,
      best: { fillRate: best.fillRate, baseStocks: [...best.stocks] },
      losses: [],
      trust: warned(combinedTrust([trust, best.trust]), unproved),
    };
  };
}
