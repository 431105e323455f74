/** Every claim that a lesson makes, checked by the engine. */
import { cross, greatest, range } from "d3";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { scenarioAt } from "../../src/app/state/scenarios.ts";
import { CHALLENGE_WINDOW, GOALS } from "../../src/app/views/learn/Challenge.tsx";
import { findFacts } from "../../src/app/views/learn/facts.ts";
import { LESSONS } from "../../src/app/views/learn/lessons/index.ts";
import { CHALLENGE, WAITING } from "../../src/app/views/learn/lessons/practice.ts";
import { GLOSSARY } from "../../src/app/words/glossary.ts";
import { plan, solve } from "../../src/engine/index.ts";
import { forEachState, indexOf } from "../../src/engine/model/lattice.ts";
import { ask } from "../support/ask.ts";

async function factsOf(id) {
  const facts = await findFacts(LESSONS.find((lesson) => lesson.id === id).facts, ask);
  return Object.fromEntries(Object.entries(facts).map(([name, { value }]) => [name, value]));
}

/** The share of class 1, and the advantage, by (n₁, n₂). */
function mapOf(input, more = {}) {
  const { map } = solve({ ...input, window: 28, ...more });
  return {
    first: (a, b) => map.firstClassShare[a - 1][b - 1],
    d: (a, b) => map.advantage[a - 1][b - 1],
    regret: (a, b) => map.regret[a - 1][b - 1],
  };
}

const states = (low, high) => cross(range(low, high + 1), range(low, high + 1));
const base = scenarioAt(0.9, [9, 9]);

describe.each(LESSONS)("$title", ({ facts: finders, steps }) => {
  test("has a question, and each question has one right answer", async () => {
    const facts = await findFacts(finders, ask);
    const rightAnswers = steps.flatMap(({ question }) =>
      question ? Object.values(question.options).filter((holds) => holds(facts)).length : [],
    );
    expect(new Set(rightAnswers)).toEqual(new Set([1]));
  });

  test("uses only facts, terms and formulas that exist", () => {
    const text = steps.flatMap((step) => [...step.text, step.question?.prompt]).join(" ");
    for (const [, name] of text.matchAll(/\{\{(\w+)\}\}/g)) expect(finders).toHaveProperty(name);
    for (const [, name] of text.matchAll(/\[\[([^|\]]+)/g))
      expect(Object.keys(GLOSSARY)).toContain(name);
    for (const [, , tex] of text.matchAll(/(\$\$?)(.+?)\1/g))
      expect(katex.renderToString(tex)).toContain("katex");
  });
});

test("two shelves: the total is geometric under any schedule, yet the schedule matters", async () => {
  for (const name of ["fcfs", "sq"]) {
    const { lattice, probability } = (
      await ask("performance", {
        scenario: { ...scenarioAt(0.8, [4, 4]), policy: { name } },
        window: 5,
      })
    ).map;
    expect(
      range(6).reduce((sum, a) => sum + probability[indexOf(lattice, [a, 5 - a])], 0),
    ).toBeCloseTo(0.2 * 0.8 ** 5, 9);
  }
  const { optimal, fcfs } = await factsOf("two-shelves");
  expect(optimal - fcfs).toBeGreaterThan(0.02);
});

test("reading a map: region 1 is longest queue at any stock, and the machine rests 1 − ρ of the time", async () => {
  expect(await factsOf("reading-a-map")).toEqual({ made: 1, idle: expect.closeTo(0.1, 9) });
  for (const stock of [4, 9, 14]) {
    const { first } = mapOf(scenarioAt(0.9, [stock, stock]));
    for (const [a, b] of states(1, stock - 1)) expect(first(a, b)).toBe((1 + Math.sign(a - b)) / 2);
  }
});

test("the turn: region 3 is shortest queue, B flattens at light load, and most is at stake in region 3", async () => {
  expect(await factsOf("the-turn")).toEqual({ bothOut: 2, near: 1, far: 2 });
  const { first, d } = mapOf(base);
  for (const [a, b] of states(9, 28)) expect(first(a, b)).toBe((1 + Math.sign(b - a)) / 2);
  const rescued = (map) => range(1, 9).filter((b) => map.first(22, b) === 1).length;
  expect(rescued(mapOf(scenarioAt(0.4, [9, 9])))).toBeGreaterThan(rescued({ first }));
  const stake = ([a, b]) => Math.abs(d(a, b));
  const highest = greatest(states(1, 28), stake);
  for (const state of states(9, 28).filter(([a, b]) => Math.abs(a - b) > 6))
    expect(stake(state)).toBeGreaterThan(0.8 * stake(highest));
  expect(Math.max(...states(1, 4).map(stake))).toBeLessThan(stake(highest) / 20);
});

test("value iteration: at first only the base-stock lines matter, and in the end only the diagonal is tied", () => {
  const [early, late] = [2, 60].map((horizon) => mapOf(scenarioAt(0.8, [9, 9]), { horizon }));
  for (const [a, b] of states(1, 28)) {
    expect(early.d(a, b) !== 0).toBe((a === 9) !== (b === 9));
    expect(late.d(a, b) === 0).toBe(a === b);
  }
});

test("bending: demand and weights move the curves as told", async () => {
  const { level, busy, quiet, weighted, busyWeighted } = await factsOf("bending");
  expect([level, weighted, quiet > busy, busyWeighted > busy]).toEqual([1, 1, true, true]);
  const secondInRegion3 = (load, weight) => {
    const { first } = mapOf(scenarioAt(load, [8, 8], [2, 1], [weight, 1]));
    return states(8, 25).filter(([a, b]) => first(a, b) < 1).length;
  };
  expect(secondInRegion3(0.9, 1.5)).toBeLessThan(secondInRegion3(0.9, 1) / 2);
  expect(secondInRegion3(0.9, 2)).toBe(0);
  expect(secondInRegion3(0.3, 2)).toBeGreaterThan(0);
});

test("rules of thumb: Heuristic 2 is close, and the simple rules swap places at light load", async () => {
  const { lq, sq, h2 } = await factsOf("rules-of-thumb");
  expect(h2).toBeLessThan(Math.min(lq, sq) / 20);
  const light = (policy) => solve({ ...scenarioAt(0.5, [9, 9]), policy }).fillRate;
  expect(light("lq")).toBeGreaterThan(light("sq"));
});

test("the challenge is not met at the start, and can be met on its window", () => {
  const { first } = mapOf({ ...CHALLENGE, policy: "optimal" });
  const cells = states(1, CHALLENGE_WINDOW).map(([a, b]) => [a, b, first(a, b) === 1 ? 1 : 2]);
  const [optimal, start, painted] = ["optimal", "lq", { name: "lq", painted: cells }].map(
    (policy) => solve({ ...CHALLENGE, policy }),
  );
  const met = (run) => Object.values(GOALS).map((isMet) => isMet({ optimal, start, painted: run }));
  expect([met(start), met(painted)]).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("what it hides: the optimum has fewer stockouts, but more and longer backorders", async () => {
  const facts = await factsOf("what-it-hides");
  expect([
    facts.optimal > facts.lq,
    facts.optimalBackorders > facts.lqBackorders,
    facts.optimalWait > 1.5 * facts.lqWait,
  ]).toEqual([true, true, true]);
});

test("buying less: the saving, the hedging points, and no stock built while a demand waits", async () => {
  expect(await factsOf("buying-less")).toMatchObject({ optimal: 18, fcfs: 23, cheap: 0 });
  const units = (policy) =>
    plan({ ...scenarioAt(0.5, [0, 0]), policy, goal: { targetFillRate: 0.9 } }).investment;
  expect(units("fcfs") - units("optimal")).toBeLessThanOrEqual(1);
  const { lattice, shares, ceilings } = (await ask("cost", WAITING)).table;
  forEachState(lattice, (n, orders) => {
    const [first, second] = ceilings.map((ceiling, i) => ceiling - orders[i]);
    if (first >= 0 && second < 0) expect(shares[0][n]).toBe(0);
  });
});
