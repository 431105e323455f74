/** Each figure's notice, clause by clause, against the figure as it is computed. */
import { cross, greatest, least, max, pairs, range } from "d3";
import { expect, test } from "vitest";
import { alongRowOf, atStocks } from "../../src/app/views/thesis/gallery/charts.tsx";
import { readLink, writeLink } from "../../src/app/state/link.ts";
import { DEFAULT_VIEW } from "../../src/app/state/view.ts";
import {
  choice,
  GALLERY,
  gap,
  making,
  optimumOf,
  solveFigure,
  states,
} from "../support/gallery.ts";
import { total } from "../support/scenarios.ts";

const rising = (values) => pairs(values).every(([a, b]) => a < b);
const falling = (values) => rising(values.toReversed());
const count = (...args) => making(...args).length;
const worstGap = (panels) => max(panels, gap);
const sameChoices = (a, b, regions = [1, 2, 3, 4]) =>
  states(a).every(
    ({ x, y, made, region }) => !regions.includes(region) || made === choice(b.map, x, y),
  );
/** How far curve B is from the base-stock line: the states in which item 1 is out and item 2 is made. */
const bend = (solved) => count(solved, 2, [2], 9);
const lastBend = async (number) => bend((await solveFigure(number)).at(-1));
const curvesBend = (members) => [
  rising(members.map(bend)),
  members.every((member) =>
    states(member, 9).every(
      ({ x, y, made, region }) => region % 2 === 0 || (made === 0) === (x === y),
    ),
  ),
];

/** A row's values for each horizon, by the orders of item 1. */
const row = (solved, reading, n2) =>
  Object.fromEntries(
    solved.map((one) => [
      one.scenario.horizon,
      Object.fromEntries(alongRowOf(one, reading, n2).map(({ x, y }) => [x, y])),
    ]),
  );
const where = (line, passes) =>
  Object.keys(line)
    .map(Number)
    .filter((x) => passes(line[x]));
const lowestAt = (line) =>
  least(
    where(line, () => true),
    (x) => line[x],
  );
const highestAt = (line) =>
  greatest(
    where(line, () => true),
    (x) => line[x],
  );
const HORIZONS = [2, 3, 5, 10, 50, 100, 1000];

/** A policy's measure for each stock from 1 on. */
const line = (solved, name, read = (run) => 100 * run.fillRate) =>
  solved.filter(({ scenario }) => scenario.policy.name === name).map(({ run }) => read(run));
const gaps = (solved, name) =>
  line(solved, name).map((rate, k) => line(solved, "optimal")[k] - rate);
const stock = (run) => total(run.classes.map((item) => item.inventory));
const backorders = (run) => total(run.classes.map((item) => item.backorders));
const RULES = ["h1", "h2", "h3", "h4", "h5", "lq", "fcfs"];

const risesWithStock = (solved, read, from = 0) =>
  range(11).every((y) => rising(range(from, 11).map((x) => read(atStocks(solved, x, y).run))));
const evenIsBest = (solved) =>
  range(2, 21).every((sum) => {
    const firsts = range(Math.ceil(sum / 2), Math.min(10, sum) + 1);
    return greatest(firsts, (x) => atStocks(solved, x, sum - x).run.fillRate) === firsts[0];
  });

const stocksAre = ({ stocks }, ...wanted) => stocks.join() === wanted.join();
/** The cells of a cost figure that both policies can reach, with their net stocks and choices. */
const shared = ({ plane, tables, hedgingPoint }) =>
  cross(
    range(hedgingPoint[0], plane.window + 1),
    range(hedgingPoint[1], plane.window + 1),
    (x, y) => ({
      net: [plane.baseStocks[0] - x, plane.baseStocks[1] - y],
      made: tables.map((table) => choice(table, x, y)),
      contested: x > hedgingPoint[0] && y > hedgingPoint[1],
    }),
  ).filter(({ contested }) => contested);
const differing = (costs) => shared(costs).filter(({ made }) => made[0] !== made[1]);
const cheapestMakesWhatIsOut = (costs) =>
  differing(costs).length > 0 &&
  differing(costs).every(({ net, made }) => net[made[0] - 1] <= 0 && net[2 - made[0]] > 0);
const nothingStocked = (costs) => [
  stocksAre(costs, 0, 0),
  shared(costs).every(({ made }) => made.join() === "0,0"),
];

/** Each returns its clauses, which must all be true. */
const CLAIMS = {
  3.6: curvesBend,
  3.7: (panels) =>
    panels.flatMap((map) => [
      count(map, 1, [1]) > count(map, 2, [1]),
      count(map, 2, [3]) > count(map, 1, [3]),
      states(map).every(({ y, made }) => y !== 8 || made === 2),
    ]),
  3.8: (panels) => [
    falling(panels.map((map) => count(map, 2, [2, 3]))),
    count(panels[2], 2, [2, 3]) === 0,
  ],
  3.9: (panels) =>
    panels.flatMap((map) => [
      count(map, 2, [2, 3]) === 0,
      choice(
        map.map,
        max(making(map, 2, [1, 4]), ({ x }) => x),
        8,
      ) === 2,
    ]),
  "3.10": (panels) => [
    falling(panels.map((map) => count(map, 1, [3, 4]))),
    count(panels[2], 1, [3, 4]) === 0,
  ],
  "G.1": async (panels) =>
    (await solveFigure("3.7")).flatMap((other, k) => [
      count(panels[k], 1, [1]) > count(other, 1, [1]),
      count(panels[k], 1, [3]) < count(other, 1, [3]),
    ]),
  "G.3": (panels) => [
    panels.every((map) => making(map, 2, [2, 3]).every(({ y }) => y === 8)),
    count(panels[0], 2, [3]) > 0,
    count(panels[2], 2, [2, 3]) === 0,
  ],
  "G.5": (panels) => [count(panels[2], 2, [1, 2, 3, 4]) === 2],
  "G.7": (panels) => panels.map((map) => count(map, 1, [3, 4]) === 0),

  3.5: (panels) => [
    ...panels.slice(0, 3).map((map) => {
      const reach = map.scenario.horizon - 2;
      return states(map).every(
        ({ x, y, made }) =>
          (made !== 0) === (x !== y && Math.min(Math.abs(x - 9), Math.abs(y - 9)) <= reach),
      );
    }),
    count(panels[0], 0, [1, 2, 3, 4]) > states(panels[0]).length / 2,
    states(panels[3]).every(({ x, y, made }) => (made === 0) === (x === y)),
  ],
  "A.1": ([one]) => alongRowOf(one, "f", 5).map(({ x, y }) => y === (x < 9 ? 0 : 0.5)),
  3.3(solved) {
    const d = row(solved, "d", 5);
    return [HORIZONS.every((m) => lowestAt(d[m]) === 9), d[1000][27] > 0];
  },
  3.4(solved) {
    const D = row(solved, "D", 5);
    return HORIZONS.map((m) => where(D[m], (step) => step > 0)[0] === 10);
  },
  "C.1"(solved) {
    const d = row(solved, "d", 15)[1000];
    const made = where(d, (value) => value < 0);
    return [made[0] >= 6 && made[0] < 9, made.join() === range(made[0], 15).join()];
  },
  "C.2": (solved) =>
    [50, 100, 1000].map((m) => [15, 16].includes(highestAt(row(solved, "D", 15)[m]))),
  "C.3": (solved) =>
    [50, 100, 1000].map(
      (m) => where(row(solved, "d", 4)[m], (d) => d < 0).join() === range(5, 22).join(),
    ),
  "C.4"(solved) {
    const D = row(solved, "D", 4);
    return [
      falling([2, 3, 5, 10, 50].map((m) => max(Object.values(D[m])))),
      falling([3, 5, 10, 50].map((m) => D[m][7])),
    ];
  },
  "C.5"(solved) {
    const d = row(solved, "d", 10);
    return HORIZONS.slice(2).flatMap((m) => [
      range(1, 6).every((x) => d[m][x] > 0),
      [7, 8, 9].every((x) => d[m][x] < 0),
      range(11, 22).every((x) => d[m][x] > 0),
    ]);
  },
  "C.6"(solved) {
    const D = row(solved, "D", 10);
    return cross([50, 100], range(2, 22), (m, x) => Math.abs(D[m][x] - D[1000][x]) < 0.005);
  },
  "D.1": (panels) => [making(panels[3], 2, [2]).every(({ y }) => y >= 7), bend(panels[3]) > 0],
  "D.2": async (panels) => [
    rising([await lastBend("D.1"), bend(panels[3]), await lastBend("3.5")]),
  ],
  "D.3": async (panels) => [
    bend(panels[3]) > (await lastBend("3.5")),
    ...(await Promise.all(["D.1", "D.2", "3.5"].map(solveFigure))).map(
      (others) => sameChoices(panels[0], others[0]) && sameChoices(panels[1], others[1]),
    ),
  ],

  4.2: (panels) => [
    panels.every((map) => sameChoices(map, map.optimum, [1, 3])),
    least(panels, gap) === panels[2],
  ],
  4.6: curvesBend,
  4.7: (solved) => [
    ...["h1", "h2", "h5"].map((name) => max(gaps(solved, name)) < 0.5),
    ...["lq", "fcfs"].map((name) =>
      gaps(solved, name)
        .slice(0, 3)
        .every((points) => points > 15),
    ),
  ],
  "E.1": (solved) =>
    RULES.flatMap((name) => [max(gaps(solved, name)) < 7, max(gaps(solved, name).slice(7)) < 0.2]),
  4.9: (panels) => [
    worstGap(panels) < 0.25,
    panels.every(
      (map) =>
        states(map).filter(({ x, y, made }) => made !== choice(map.optimum.map, x, y)).length <
        0.15 * 256,
    ),
  ],
  "4.10": ([, , heavy]) => [
    count(heavy, 2, [3]) > 10,
    count(optimumOf(heavy), 2, [3]) === 0,
    gap(heavy) > 1,
  ],
  4.11: (panels) => [panels.every((map) => count(map, 2, [3]) <= 2), worstGap(panels) < 0.25],
  4.12: (panels) =>
    panels.flatMap((map) => [
      making(map, 0, [1])
        .map(({ x, y }) => x - y)
        .join() === "0,0,0,0,0,0,0",
      count(optimumOf(map), 1, [1]) > count(optimumOf(map), 2, [1]),
    ]),
  "G.2": (panels) => [
    panels.every((map) => count(map, 1, [1]) > count(optimumOf(map), 1, [1])),
    worstGap(panels) < 1 / 3,
  ],
  "G.4": (panels) => [
    rising(panels.map((map) => count(map, 2, [3]))),
    count(optimumOf(panels[2]), 2, [3]) === 0,
    gap(panels[2]) > 3,
  ],
  "G.6": ([, , heavy]) => [count(heavy, 2, [1, 2, 3, 4]) <= 4, gap(heavy) < 0.01],
  "G.8": (panels) => [
    count(panels[2], 1, [3]) === 0,
    count(optimumOf(panels[2]), 1, [3]) === 0,
    gap(panels[2]) > 0.5,
  ],

  5.1: (solved) =>
    range(15).flatMap((k) => [
      ["lq", "fcfs"].every((name) => line(solved, "h2")[k] > line(solved, name)[k]),
      ...[stock, backorders].map((read) =>
        rising(["lq", "fcfs", "h2"].map((name) => line(solved, name, read)[k])),
      ),
    ]),
  "K.1": (solved) => [risesWithStock(solved, (run) => run.fillRate), evenIsBest(solved)],
  "K.2": (solved) => [evenIsBest(solved)],
  "K.3": (solved) => [
    risesWithStock(solved, stock, 1),
    stock(atStocks(solved, 1, 4).run) < stock(atStocks(solved, 0, 4).run),
  ],

  5.2: (costs) => [
    stocksAre(costs, 5, 5),
    shared(costs).every(({ net, made }) => (made[0] === 0) === (net[0] === net[1])),
  ],
  "L.1": (costs) => [stocksAre(costs, 1, 1)],
  "L.2": (costs) => [stocksAre(costs, 10, 10)],
  "L.3": (costs) => [stocksAre(costs, 15, 15)],
  5.3: (costs) => [cheapestMakesWhatIsOut(costs), stock(costs.cheapest) < stock(costs.optimal)],
  5.5: (costs) => [differing(costs).length < shared(costs).length / 100],
  "M.1": (costs) => [stocksAre(costs, 1, 1), differing(costs).length === 0],
  "M.3": (costs) => [
    cheapestMakesWhatIsOut(costs),
    Math.abs(costs.cheapest.fillRate - costs.optimal.fillRate) < 1e-4,
  ],
  5.7: (costs) => [rising(costs.stocks), differing(costs).length < shared(costs).length / 20],
  5.8: (costs) => [costs.stocks[1] === 0, shared(costs).every(({ made }) => made.join() === "1,1")],
  5.9: nothingStocked,
  "O.1": (costs) => [
    differing(costs).length > 0,
    differing(costs).every(({ made }) => made.join() === "2,1"),
  ],
  "O.2": (costs) => shared(costs).map(({ net, made }) => net[0] > 0 || made.join() === "1,1"),
  "O.3": (costs) => [
    ...nothingStocked(costs),
    costs.matched.classes.every((item) => item.holdingCost > item.backorderCost * item.demandRate),
  ],
};

test.each(GALLERY.map(({ numbers, notice }) => [numbers[0], notice]))(
  "figure %s: %s",
  async (number) => {
    const solved = await solveFigure(number);
    const clauses = await CLAIMS[number](solved);
    expect(clauses).toEqual(clauses.map(() => true));
    expect(clauses).not.toEqual([]);
    for (const { trust } of Array.isArray(solved) ? solved : [solved.cheapest, solved.optimal])
      expect(trust).toMatchObject({ reliable: true, warnings: [] });
  },
);

test("the gallery has every figure of the thesis that is not a sketch, once", () => {
  const upTo = (chapter, first, last) => range(first, last + 1).map((k) => `${chapter}.${k}`);
  const lasts = { 5: 9, A: 1, C: 6, D: 3, E: 1, G: 8, K: 3, L: 3, M: 4, O: 3 };
  const all = [
    ...upTo(3, 3, 10),
    ...["4.2", "4.6", "4.7", ...upTo(4, 9, 12)],
    ...Object.entries(lasts).flatMap(([chapter, last]) => upTo(chapter, 1, last)),
  ];
  expect(GALLERY.flatMap(({ numbers }) => numbers).sort()).toEqual(all.sort());
});

test("what each figure opens is a place that a link can hold", () => {
  for (const {
    live: [scenario, view],
  } of GALLERY)
    expect(
      readLink(writeLink({ scenario, view: { ...DEFAULT_VIEW, ...view } })).view,
    ).toMatchObject(view);
});
