import { describe, expect, test } from "vitest";
import { LEVELS, roundAt } from "../../../src/app/views/learn/play/rounds.ts";
import { explainMistake } from "../../../src/app/words/round-sentences.ts";
import { mostOrders } from "../../../src/engine/classroom/demands.ts";
import { movesOf, oldestFirst, playRound, replay } from "../../../src/engine/classroom/game.ts";
import { closestRule } from "../../../src/engine/classroom/likeness.ts";
import { optimalPlayer, roundWindow, scoreGame } from "../../../src/engine/classroom/score.ts";
import { integers, sum } from "../../../src/engine/common/arithmetic.ts";
import { solve } from "../../../src/engine/index.ts";
import { evaluate } from "../../../src/engine/methods/evaluate.ts";
import { parseScenario } from "../../../src/engine/scenario/parse-scenario.ts";
import { systemOf } from "../../../src/engine/scenario/scenario.ts";
import { longestQueue, shortestQueue } from "../../support/classroom.ts";

const optimumOf = (scenario, window, accuracy?) =>
  evaluate(systemOf(scenario), { name: "optimal" }, { window, accuracy }).map;
const demandsOf = ({ turns }) =>
  turns.flatMap(({ event }) => (event.kind === "made" ? [] : event.item));

describe.each(LEVELS)("the round $id", (level) => {
  const rounds = integers(0, 299).map((seed) => roundAt(level, seed));
  const optimum = optimumOf(level.scenario, Math.max(...rounds.map(roundWindow)), "rough");
  const scoresOf = (player) =>
    rounds.map((round) => scoreGame(round, playRound(round, player), optimum));
  const meanOf = (scores, field) => sum(scores.map((score) => score[field])) / scores.length;

  test("following the optimum scores zero on every seed, though it loses some rounds", () => {
    const scores = scoresOf(optimalPlayer(optimum));
    expect(scores.map(({ cost }) => cost)).toEqual(rounds.map(() => 0));
    expect(scores.some(({ met }) => met.fcfs > met.optimal)).toBe(true);
    expect(meanOf(scores, "choices")).toBeGreaterThan(25);
    expect(meanOf(scores, "choices")).toBeLessThan(35);
  });

  test("neither longest nor shortest queue plays it well", () => {
    expect(meanOf(scoresOf(longestQueue), "cost")).toBeGreaterThan(0.5);
    expect(meanOf(scoresOf(shortestQueue), "cost")).toBeGreaterThan(0.5);
  });

  test("all players meet the same demands, stay in the window, and can be replayed", () => {
    for (const round of rounds.slice(0, 50)) {
      const games = [longestQueue, shortestQueue, oldestFirst].map((player) =>
        playRound(round, player),
      );
      for (const game of games) {
        expect(demandsOf(game)).toEqual(demandsOf(games[0]));
        expect(demandsOf(game)).toHaveLength(round.demands);
        expect(Math.max(...game.turns.flatMap(({ orders }) => orders))).toBeLessThanOrEqual(
          mostOrders(round),
        );
        expect(replay(round, movesOf(game))).toEqual(game);
      }
    }
  });
});

describe("over long play, a rule's score for each unit of time is its exact gap", () => {
  const item = (demandRate, baseStock, more = {}) => ({ demandRate, baseStock, ...more });
  const SYSTEMS = {
    "alike items": [item(0.35, 2), item(0.35, 2)],
    "unequal weights, demands and speeds": [
      // The slow item is first, so that both rules err by making it, and for longer than a fast one.
      item(0.3, 2, { serviceRate: 0.8 }),
      item(0.9, 3, { serviceRate: 3, weight: 2 }),
    ],
    "three items": [item(0.3, 2), item(0.2, 2, { weight: 2 }), item(0.1, 1)],
  };
  const RULES = [
    ["priority", (orders) => orders.findIndex(Boolean)],
    ["fcfs", oldestFirst],
  ] as const;
  const RUNS = 20;

  test.each(Object.keys(SYSTEMS))("%s", (name) => {
    const scenario = parseScenario({ serviceRate: 1, classes: SYSTEMS[name] });
    const optimum = optimumOf(scenario, scenario.classes.length > 2 ? 24 : 60);
    for (const [policy, player] of RULES) {
      const gap = solve(scenario).fillRate - solve({ ...scenario, policy }).fillRate;
      // Demands come at a known rate, so they are the clock.
      const rates = integers(1, RUNS).map((seed) => {
        const round = { scenario, start: scenario.classes.map(() => 1), demands: 4000, seed };
        return scoreGame(round, playRound(round, player), optimum).cost / round.demands;
      });
      const mean = sum(rates) / RUNS;
      const error = Math.sqrt(sum(rates.map((rate) => (rate - mean) ** 2)) / (RUNS - 1) / RUNS);
      expect(error).toBeLessThan(0.04 * gap);
      expect(Math.abs(mean - gap)).toBeLessThan(3 * error);
    }
  });
});

describe("the debrief", () => {
  const round = roundAt(LEVELS[1], 1);
  const optimum = optimumOf(round.scenario, roundWindow(round));

  test.each([
    [{ name: "optimal" }, optimalPlayer(optimum)],
    [{ name: "lq" }, longestQueue],
    [{ name: "fcfs" }, oldestFirst],
    [{ name: "priority", order: [1, 2] }, (orders) => orders.findIndex(Boolean)],
  ])("names the rule that was followed: %j", (policy, player) => {
    const game = playRound(round, player);
    expect(closestRule(round, game, optimum)).toEqual({ policy, agreed: movesOf(game).length });
  });

  test("charges longest queue what a player who follows it is charged, where it has no ties", () => {
    const game = playRound(round, longestQueue);
    const untied = { ...game, turns: game.turns.filter(({ orders }) => orders[0] !== orders[1]) };
    const { cost, longestQueueCost } = scoreGame(round, untied, optimum);
    expect(cost).toBeGreaterThan(0);
    expect(longestQueueCost).toBeCloseTo(cost, 12);
  });

  test("explains a mistake by the shelves, and by what favours the better item", () => {
    const explain = (orders, made) =>
      explainMistake({ orders, made, best: 1 - made } as never, round.scenario);
    expect(explain([8, 5], 0)).toMatch(
      /3 units to put Mugs back.*Vases had 1 left.*2 times the weight/,
    );
    expect(explain([6, 9], 1)).toMatch(/Both were out.*Mugs needed 1 unit, and Vases 4\.$/);
  });
});
