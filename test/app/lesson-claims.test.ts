/** Every claim that a lesson makes, checked by the engine at every stop of that step's sliders. */
import { cross, greatest, max, mean, min, randomLcg, range, sum } from "d3";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COURSE } from "../../src/app/views/learn/course.ts";
import { sketchedRightly } from "../../src/app/views/learn/facts.ts";
import * as goals from "../../src/app/views/learn/figures/GoalList.tsx";
import { RUN_OUT } from "../../src/app/views/learn/lessons/own-rule.ts";
import { EXERCISES } from "../../src/app/views/learn/lessons/sketching.ts";
import { ALIKE, scenarioOf, type Setting } from "../../src/app/views/learn/setting.ts";
import { sketchCurves, sketchedShare, sketchLines } from "../../src/app/views/learn/sketch.ts";
import { simulate, solve } from "../../src/engine/index.ts";
import { forEachState, indexOf } from "../../src/engine/process/lattice.ts";
import {
  ask,
  expectFalling,
  expectRising,
  mapOf,
  settingsOf,
  states,
  stepAt,
  sweep,
  valuesOf,
} from "../support/lessons.ts";

const claimed = [];

/** `check` gets one row for each setting of the step's sliders, and the step. */
function claims(key, what, check) {
  claimed.push(key);
  test(`${key}: ${what}`, async () => check(await sweep(key), stepAt(key)), 60_000);
}

const column = (rows, name) => rows.map((row) => row[name]);
const heights = ({ data }) => column(data, "y");
const larger = (a, b) => (1 + Math.sign(a - b)) / 2;
const favoured = (ratio) => (ratio > 1 ? 1 : ratio < 1 ? 2 : 0);
const shareOf = (map, cells) => mean(cells, ([a, b]) => map.first(a, b));
const formula = (index) => ({ name: "formula", index });
const met = (list, standing) => Object.values(list).map((isMet) => isMet(standing));
const isOneStepOut = (stock) => (a, b) => (a === stock) !== (b === stock);

/** The gap that arises in each of these states under a rule, by the lesson's formula. */
function regrets(setting, optimum, rule, cells) {
  return cells.map(([a, b]) => {
    const wrong = optimum.d(a, b) < 0 ? 1 - rule.first(a, b) : rule.first(a, b);
    return (rule.time(a, b) * wrong * Math.abs(optimum.d(a, b))) / (1 + setting.load);
  });
}

describe("alike items", () => {
  claims("two-shelves 1", "the fill rate falls with the load", (rows) =>
    expectFalling(column(rows, "fcfs")),
  );

  claims("two-shelves 2", "totals are geometric, and splits differ", async (rows, { figure }) => {
    for (const { setting } of rows) {
      const [totals, splits] = await Promise.all(
        figure.plots.map((plot) => plot.find(ask, setting)),
      );
      for (const { x, y } of totals.flatMap(({ data }) => data))
        expect(y / 100).toBeCloseTo((1 - setting.load) * setting.load ** x, 6);
      const [oldest, fewest] = splits.map(heights);
      expect(oldest[0]).toBeCloseTo(100 / 2 ** 6, 4);
      expect(fewest[0]).toBeGreaterThan(oldest[0] + 10);
      expect(max([...totals, ...splits].flatMap(heights))).toBeLessThan(50.001);
    }
  });

  claims("two-shelves 3", "the schedule matters, on any seed", ([{ setting, optimal, fcfs }]) => {
    expect(optimal - fcfs).toBeGreaterThan(0.02);
    for (const seed of [1, 2, 3]) {
      const run = simulate({ ...scenarioOf(setting), seed, demands: 1e6 });
      expect(Math.abs(run.fillRate - optimal)).toBeLessThan((optimal - fcfs) / 4);
    }
  });

  claims(
    "reading-a-map 1",
    "the map is of the fewest orders",
    async ([{ setting }], { figure }) => {
      const { first } = await mapOf(setting, figure.policy);
      for (const [a, b] of states(1, 20)) expect(first(a, b)).toBe(larger(b, a));
    },
  );

  claims("reading-a-map 2", "region 1 is longest queue", (rows) => {
    for (const { setting, map, made } of rows) {
      expect([made, setting.stock > 6]).toEqual([1, true]);
      for (const [a, b] of states(1, setting.stock - 1)) expect(map.first(a, b)).toBe(larger(a, b));
    }
  });

  claims(
    "reading-a-map 3",
    "it rests 1 − ρ of the time, and leaves region 1 at heavy load",
    (rows) => {
      for (const { setting, idle } of rows) expect(idle).toBeCloseTo(1 - setting.load, 6);
      expectFalling(column(rows, "stocked"));
    },
  );

  claims("the-turn 1", "region 3 is shortest queue", ([{ map, bothOut }]) => {
    expect(bothOut).toBe(2);
    for (const [a, b] of states(9, map.window)) expect(map.first(a, b)).toBe(larger(b, a));
  });

  claims("the-turn 2", "a short rescue is made, a long one is not, and B flattens", (rows) => {
    for (const { near, far } of rows) expect([near, far]).toEqual([1, 2]);
    expectFalling(rows.map(({ map }) => shareOf(map, cross(range(9, 29), range(1, 9)))));
  });

  claims("the-turn 3", "d is gentle at B, jumps at A, and is small in the corner", ([row]) => {
    const { map, largest, besideA, besideB, corner } = row;
    expect([map.first(20, 4), map.first(20, 3)]).toEqual([0, 1]);
    expect(besideA).toBeGreaterThan(0.6 * largest);
    expect(Math.max(besideB, corner)).toBeLessThan(largest / 20);
    const value = (a, b) => map.map.value[indexOf(map.map.lattice, [a, b])];
    expect(map.d(16, 15)).toBeCloseTo(value(15, 15) - value(16, 14), 9);
  });

  const horizon = (setting, periods) => {
    const { advantage } = solve({ ...scenarioOf(setting), window: 28, horizon: periods }).map;
    return (a, b) => advantage[a - 1][b - 1];
  };

  claims("value-iteration 1", "strips that widen", ([{ setting }]) => {
    const maps = range(2, 9).map((periods) => horizon(setting, periods));
    for (const [a, b] of states(1, 28)) expect(maps[0](a, b) !== 0).toBe(isOneStepOut(9)(a, b));
    expectRising(maps.map((d) => states(1, 28).filter(([a, b]) => d(a, b) !== 0).length));
  });

  claims("value-iteration 2", "at 60 periods only the diagonal is tied", ([{ setting }]) => {
    const d = horizon(setting, 60);
    for (const [a, b] of states(1, 28)) expect(d(a, b) === 0).toBe(a === b);
  });

  claims("value-iteration 3", "every start tends to 1 − FR, far ones later", async ([row]) => {
    const request = { scenario: scenarioOf(row.setting), window: 14, periods: 1000 };
    const { increments, map } = await ask("horizon", request);
    const excess = ({ values }, state) =>
      Math.abs(values[indexOf(map.lattice, state)] - (1 - row.fillRate));
    for (const state of states(0, 14)) expect(excess(increments.at(-1), state)).toBeLessThan(0.002);
    const midway = increments.find(({ periods }) => periods >= 100);
    expectRising([5, 9, 14].map((orders) => excess(midway, [orders, orders])));
  });
});

describe("items that differ", () => {
  claims("bending 1", "the busier item gains region 1 and loses region 3", (rows) => {
    for (const { setting, level, map } of rows) {
      expect(level).toBe(favoured(setting.demand));
      expect(new Set(column(map.curves, "name"))).toEqual(new Set("AB"));
    }
    expectRising(rows.map(({ map }) => shareOf(map, states(1, 7))));
    expectFalling(rows.map(({ map }) => shareOf(map, states(8, map.window))));
    // With the cross open, a whole row of the map is Item 2's, and parts the two branches.
    const { map } = rows.find(({ setting }) => setting.demand === 2);
    expect(range(1, 20).some((b) => range(1, 25).every((a) => map.first(a, b) === 0))).toBe(true);
  });

  claims("bending 2", "equal weights favour the quiet item, and weight wins service", (rows) => {
    const { busy, quiet } = rows.find(({ setting }) => setting.weight === 1);
    expect(quiet).toBeGreaterThan(busy + 0.1);
    expectRising(column(rows, "busy"));
    expectFalling(column(rows, "quiet"));
    expectRising(rows.map(({ map }) => shareOf(map, states(1, map.window))));
    expect(rows.find(({ setting }) => setting.weight === 1.3).share).toBeGreaterThan(0.9);
  });

  claims(
    "bending 3",
    "every customer counts alike, and region 3 has a curve at light load",
    (rows) => {
      for (const { met, map, busy, busyBefore } of rows) {
        expect(met).toBeCloseTo(map.demandMet, 7);
        expect(busy).toBeGreaterThan(busyBefore);
      }
      expect(rows[0].share).toBeLessThan(1);
      expect(rows.find(({ setting }) => setting.load === 0.9).share).toBe(1);
    },
  );

  claims("sketching 1", "the four lines are mostly right, and coloured as told", (rows) => {
    for (const { setting, right, first, second } of rows) {
      const scenario = scenarioOf(setting);
      expect(right).toBeGreaterThan(0.85);
      expect(column(sketchLines(scenario), "direction")).toEqual([
        [-first, -second],
        [1, -second],
        [1 - first, 1 - second],
        [-first, 1],
      ]);
      const share = sketchedShare(scenario);
      const around = cross([0, 1, 2, 3], [-1, 1], (k, side) => {
        const [[x, y], [endX, endY]] = sketchCurves(scenario, 20)[k].points;
        return share([endX + (side * (y - endY)) / 100, endY + (side * (endX - x)) / 100]);
      });
      expect(around).toEqual([0, 1, 1, 0, 0, 1, 1, 0]);
      expect(share([7.6, 1])).toBe(1);
    }
  });

  claims("sketching 2", "the quiet item gets more of region 3 only", async ([{ map, share }]) => {
    expect([share > 0.55, shareOf(map, states(1, 5)) < 0.45]).toEqual([true, true]);
    for (const setting of EXERCISES)
      expect((await sketchedRightly(ask, setting)).value).toBeGreaterThan(0.8);
  });

  /** The share of the map that the sketch has right on 100 systems, in whole percentages. */
  async function sketchScores(widest: number, adjust = (setting: Setting): Setting => setting) {
    const [random, randomWeight] = [randomLcg(1), randomLcg(2)];
    const scores = [];
    for (let count = 0; count < 100; count++) {
      const [stock, secondStock] = [0, 1].map(() => 3 + Math.floor(10 * random()));
      const [load, demand] = [0.5 + 0.45 * random(), 4 ** (2 * random() - 1)];
      const weight = widest ** (2 * randomWeight() - 1);
      const setting = { ...ALIKE, stock, secondStock, load, demand, weight };
      const [map, share] = [await mapOf(setting), sketchedShare(scenarioOf(adjust(setting)))];
      scores.push(1 - mean(states(1, map.window), (at) => Math.abs(share(at) - map.first(...at))));
    }
    const [usual, worst] = [mean(scores), min(scores)].map((score) => Math.round(100 * score));
    return { usual, worst };
  }

  function expectInDocs(row: string, { usual, worst }: { usual: number; worst: number }): void {
    const line = readFileSync("docs/teaching.md", "utf8").match(`\\| ${row} +\\|.*`)[0];
    expect(line.match(/\d+(?= %)/g).map(Number)).toEqual([usual, worst]);
  }

  test("the four lines hold on systems that no lesson shows", async () => {
    const scores = await sketchScores(1);
    expect(scores.worst).toBeGreaterThan(75);
    expectInDocs("Equal", scores);
  }, 60_000);

  test("so they do with weights, once a small stock counts for less", async () => {
    const plain = await sketchScores(3);
    const corrected = await sketchScores(3, (setting) => {
      const [first, second] = scenarioOf(setting).classes.map(
        ({ demandRate, baseStock }) => 1 - demandRate ** baseStock,
      );
      return { ...setting, weight: (setting.weight * first) / second };
    });
    expect(corrected.worst).toBeGreaterThan(Math.max(70, plain.worst));
    expectInDocs("Up to 3 : 1", plain);
    expectInDocs("The same, corrected for small stocks", corrected);
  }, 60_000);

  claims("sketching 3", "weight moves two lines as told, and leaves the others", (rows) => {
    const level = rows.find(({ setting }) => setting.weight === 1);
    for (const { setting, map, right } of rows) {
      expect(right).toBeGreaterThan(0.9);
      if (setting.weight === 1) continue;
      const heavier = setting.weight > 1 ? 0 : 1;
      const [w1, w2] = [setting.weight, 1 / setting.weight].map((ratio) => Math.max(ratio, 1));
      const [across, up] = [w1 - (w2 * 0.4) / 0.6, w2 - (w1 * 0.4) / 0.6];
      const isClosed = Math.min(across, up) < 1e-9;
      const told = [
        [-0.4, -0.4],
        [w1, -0.4],
        [across, up],
        [-0.4, w2],
      ];
      expect(column(sketchLines(scenarioOf(setting)), "direction")).toEqual(
        told.map((paces) =>
          isClosed && paces[heavier] > 0 ? undefined : paces.map((pace) => expect.closeTo(pace, 9)),
        ),
      );
      // With steady flows, the item that goes second is out until both backlogs are gone.
      const bothGone = (across + up) / (1 - 0.8);
      expect((w1 * across) / 0.6 + w2 * bothGone).toBeCloseTo((w2 * up) / 0.6 + w1 * bothGone, 9);

      const [stocked, out] = [true, false].map((inStock) =>
        states(1, map.window).filter((state) => state[heavier] < 6 === inStock),
      );
      const moved = (cells) => Math.abs(shareOf(map, cells) - shareOf(level.map, cells));
      expect(moved(out)).toBeGreaterThan(moved(stocked));
      const wedge = (cells) => Math.abs(1 - heavier - shareOf(map, cells));
      if (isClosed) expect(wedge(states(7, map.window))).toBe(0);
      else expect(wedge(out)).toBeGreaterThan(0.05);
      if (Math.max(w1, w2) >= 2) expect(wedge(out)).toBe(0);
    }
    expectRising(rows.map(({ map }) => shareOf(map, states(1, map.window))));
  });
});

describe("rules", () => {
  claims(
    "rules-of-thumb 1",
    "longest queue loses more with load, until it is the worse",
    async (rows) => {
      expectRising(column(rows, "lq"));
      expect(rows.map(({ lq, sq }) => lq < sq)).toEqual(
        rows.map(({ setting }) => setting.load < 0.95),
      );
      const timeRight = async ({ setting, map }) => {
        const rule = await mapOf(setting, "lq");
        const right = states(0, 28).filter(([a, b]) => rule.first(a, b) === map.first(a, b));
        return sum(right, ([a, b]) => rule.time(a, b));
      };
      expectFalling(await Promise.all(rows.map(timeRight)));
    },
  );

  claims("rules-of-thumb 2", "the regrets add up to the gap", async (rows) => {
    // Past this many orders the system spends under a millionth of its time.
    const window = 140;
    for (const [{ setting }, name] of cross(rows, ["lq", "sq"])) {
      const [best, rule] = [
        await mapOf(setting, "optimal", window),
        await mapOf(setting, name, window),
      ];
      const total = sum(regrets(setting, best, rule, states(1, window)));
      expect(total).toBeCloseTo(best.fillRate - rule.fillRate, 5);
    }
  });

  claims("rules-of-thumb 3", "the goals are unmet, and can be met", async ([{ setting, map }]) => {
    const cells = states(1, goals.CHALLENGE_WINDOW).map(([a, b]) => [
      a,
      b,
      map.first(a, b) === 1 ? 1 : 2,
    ]);
    const [start, own] = [[], cells].map(
      (painted) => solve({ ...scenarioOf(setting), policy: { name: "lq", painted } }).fillRate,
    );
    const standing = { start, own, optimal: map.fillRate };
    expect(met(goals.PAINT_GOALS, { ...standing, own: start })).toEqual([false, false]);
    expect(met(goals.PAINT_GOALS, standing)).toEqual([true, true]);
  });

  claims(
    "rules-of-thumb 4",
    "the formulas are the heuristics, and each is better",
    async (rows) => {
      for (const { setting, h2, h3, lq } of rows) {
        expect([h2 < lq / 50, h2 < h3, h3 < lq]).toEqual([true, true, true]);
        const [second, third] = [await mapOf(setting, "h2"), await mapOf(setting, "h3")];
        const rate = setting.load / 2;
        const time = (x, other) => (x > 0 ? x / rate : (1 - x) / (other > 0 ? 1 : 1 - rate));
        for (const [a, b] of states(1, 28)) {
          const lead = time(9 - b, 9 - a) - time(9 - a, 9 - b);
          if (Math.abs(lead) > 1e-6) expect(second.first(a, b)).toBe(Number(lead > 0));
          expect(third.first(a, b)).toBe(Math.min(a, b) >= 9 ? larger(b, a) : larger(a, b));
        }
      }
    },
  );

  claims("own-rule 1", "run-out time mends region 1, where little is lost", async ([row]) => {
    const { setting, map, lq, runOut } = row;
    const inRegion1 = async (rule) =>
      100 * sum(regrets(setting, map, await mapOf(setting, rule), states(1, 7)));
    expect(await inRegion1("lq")).toBeLessThan(lq / 10);
    expect(await inRegion1(RUN_OUT)).toBeLessThan((await inRegion1("lq")) / 2);
    expect(runOut).toBeLessThan(lq);
  });

  const HINTED = formula("x > 0 ? x / lambda : (1 - x) / mu");

  claims("own-rule 2", "the hint meets both goals, and the example one", async ([row]) => {
    const rules = [RUN_OUT, formula("x > 0 ? x : -x"), HINTED];
    const runs = await Promise.all(rules.map((rule) => mapOf(row.setting, rule)));
    const standing = { start: runs[0].fillRate, optimal: row.map.fillRate };
    expect(runs.map((run) => met(goals.RULE_GOALS, { ...standing, own: run.fillRate }))).toEqual([
      [false, false],
      [true, false],
      [true, true],
    ]);
  });

  claims("own-rule 3", "a rule without weights fails where they differ", async (rows) => {
    const gapOf = async ({ setting, map }) =>
      map.fillRate - (await mapOf(setting, HINTED)).fillRate;
    const heavy = rows.filter(({ setting }) => setting.load === 0.9 && setting.demand === 2);
    const gaps = await Promise.all(heavy.map(gapOf));
    const worst = greatest(heavy.keys(), (k) => gaps[k]);
    expect(heavy[worst].setting.weight).not.toBe(1);
    expect(100 * gaps[worst]).toBeGreaterThan(2 * max(column(rows, "best")));
  });
});

describe("other measures and machines", () => {
  claims("what-it-hides 1", "fewer wait, but longer, at every load", async ([row], { figure }) => {
    expect(row.optimalBackorders).toBeGreaterThan(row.lqBackorders);
    for (const plot of figure.plots) {
      const [optimal, longest] = (await plot.find(ask, row.setting)).map(heights);
      optimal.forEach((value, k) => expect(value).toBeGreaterThan(longest[k]));
    }
  });

  claims("what-it-hides 2", "both shelves are seldom empty, and bad spells are common", ([row]) => {
    expect(row.optimal).toBeLessThan(row.lq / 3);
    expect(row.lq).toBeGreaterThan(1 / 3);
  });

  claims("buying-less 1", "the saving vanishes at light load, as charted", async (rows, step) => {
    const savings = rows.map(({ optimal, fcfs }) => fcfs - optimal);
    expect(Math.min(...savings)).toBeGreaterThanOrEqual(0);
    expect([savings[0] <= 1, savings.at(-1) >= 4]).toEqual([true, true]);
    for (const { setting, optimal, fcfs } of rows) {
      const lines = await step.figure.plots[0].find(ask, setting);
      expect(lines.map(({ data }) => data.find(({ y }) => y >= 90).x)).toEqual([optimal, fcfs]);
    }
  });

  claims("buying-less 2", "dearer backorders raise the hedging point", (rows) =>
    expectRising(column(rows, "units")),
  );

  claims("buying-less 3", "no stock is built while a demand waits", async (rows) => {
    for (const { setting } of rows) {
      const { lattice, shares, ceilings } = (await ask("cost", scenarioOf(setting))).table;
      let built = 0;
      forEachState(lattice, (n, orders) => {
        const net = ceilings.map((ceiling, i) => ceiling - orders[i]);
        for (const i of [0, 1]) if (net[i] >= 0 && net[1 - i] < 0) built += shares[i][n];
      });
      expect(built).toBe(0);
    }
  });

  claims(
    "real-machine 1",
    "the faster item wins the map, and the total is not fixed",
    async (rows) => {
      for (const { setting, made, map } of rows) {
        expect(made).toBe(favoured(setting.speed));
        const orders = ({ classes }) => sum(classes, (item) => item.backorders - item.inventory);
        const change = Math.abs(orders(map) - orders(await mapOf(setting, "lq")));
        expect(change > 1e-3).toBe(setting.speed !== 1);
      }
      const shares = rows.map(({ map }) => shareOf(map, states(1, map.window)));
      rows.forEach(({ setting }, k) =>
        expect(Math.sign(shares[k] - 0.5)).toBe(Math.sign(setting.speed - 1)),
      );
      expectRising(column(rows, "share"));
    },
  );

  claimed.push("real-machine 2");
  test("real-machine 2: finishing runs wins with set-ups and loses without", async () => {
    const step = stepAt("real-machine 2");
    const [slow, instant] = await Promise.all(
      [step.setting, { ...step.setting, setup: 0 }].map((one) => valuesOf(step, one, ask)),
    );
    expect(slow.runs - slow.curves).toBeGreaterThan(0.08);
    expect(instant.curves - instant.runs).toBeGreaterThan(0.005);
  });

  claimed.push("real-machine 3");
  test("real-machine 3: each map changes item only on an axis", async () => {
    const { setting, figure } = stepAt("real-machine 3");
    for (const [k, rule] of Object.values(figure.rules).entries()) {
      const map = await mapOf({ ...setting, setup: 0 }, rule);
      expect(shareOf(map, states(1, map.window))).toBe(1 - k);
      expect([map.first(0, 3), map.first(3, 0)]).toEqual([0, 1]);
    }
  });
});

test("every step that has a system has its claims here", () => {
  const steps = COURSE.filter(({ step }) => step.setting);
  expect(claimed).toEqual(column(steps, "key"));
  expect(settingsOf(stepAt("own-rule 3"))).toHaveLength(45);
});
