/** Plans that a planner would be misled by, if they were given without their context. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { plan, simulate } from "../../../../src/engine/index.ts";
import { scenario, withEach } from "../../../support/scenarios.ts";

const goal = { targetFillRate: 0.95 };
const priced = (load, demand, prices, rest) =>
  withEach(
    scenario(
      load,
      prices.map(() => 0),
      { demand, goal, ...rest },
    ),
    (_, i) => ({ unitCost: prices[i] }),
  );
const command = (options, table) =>
  spawnSync(
    process.execPath,
    ["dist/cli/main.js", "plan", "-", "--target", "95%", ...options.split(" ")],
    {
      input: table,
      encoding: "utf8",
    },
  ).stdout;

test("a load too heavy to simulate gives a warning, and no figure above the bound", () => {
  const found = plan(priced(0.998, [1, 1, 1, 1], [1, 1, 1, 1], { policy: "lq" }));
  expect(found).toMatchObject({ reliable: false, warning: expect.stringMatching(/Too short/) });
  // One of the four is out whenever the total of orders is more than the shelves can spare.
  expect(found.fillRate).toBeLessThanOrEqual(1 - 0.998 ** (found.investment - 3) / 4 + 1e-12);
});

test("a simulated plan lengthens a run that is too short", () => {
  const found = plan(priced(0.9, [4, 3, 2, 1], [1, 2, 3, 4], { policy: "h2m", demands: 100 }));
  expect(found).toMatchObject({
    reliable: true,
    warning: undefined,
    trust: { basis: "simulated" },
  });
  expect(found.demands).toBeGreaterThanOrEqual(50_000);
  expect(found.fillRate).toBeGreaterThanOrEqual(0.95);
});

test("with three unlike prices the optimum needs no more than the 1093 of a rule", () => {
  const found = plan(priced(0.9, [40, 25, 10], [120, 45, 8]));
  expect(found).toMatchObject({ reliable: true, policy: { name: "optimal" } });
  expect(found.investment).toBeLessThanOrEqual(1093);
  expect(found.fillRate).toBeGreaterThanOrEqual(0.95);
});

test("where the optimum is too large to solve, a rule stands in and says so", () => {
  const input = priced(0.997, [3, 2, 1], [1, 1.5, 2], { goal: { targetFillRate: 0.9 } });
  const found = plan(input);
  expect(found).toMatchObject({
    reliable: true,
    warning: expect.stringMatching(/cannot be solved/),
  });
  expect(found.investment).toBeLessThanOrEqual(plan({ ...input, policy: "fcfs" }).investment);
  expect(found.policy.name).not.toBe("optimal");
});

test("a fill rate that hides a poorly served best seller comes with the demand that is met", () => {
  const shop = priced(0.9, [900, 10, 10, 10], [50, 1, 1, 1], { policy: "h2m" });
  const stocked = withEach(shop, (_, i) => ({ baseStock: [12, 5, 5, 5][i] }));
  const run = simulate({ ...stocked, seed: 2 });
  expect(run.fillRate).toBeCloseTo(0.9518, 4);
  expect(run.demandMet).toBeCloseTo(0.815, 3);
  expect(run.classes[0].fillRate).toBeCloseTo(0.809, 3);

  const found = plan(shop);
  expect(found.investment).toBeLessThanOrEqual(615);
  expect(found.fillRate).toBeGreaterThanOrEqual(0.95);
  expect(found.demandMet).toBeLessThanOrEqual(run.demandMet);
});

test("an item of a table that nobody buys gets no stock, and does not count as served", () => {
  const output = command("--load 0.85 --policy fcfs", "Item,Demand\nBolt,90\nOld,0\n");
  const [bolt, old] = JSON.parse(output).classes;
  expect(old.baseStock).toBe(0);
  expect(bolt.fillRate).toBeGreaterThanOrEqual(0.95);
});

test("a large investment is printed whole", () => {
  const table = "Item,Demand,Unit cost\nA,1,1e10\nB,1,1e10\n";
  const output = command("--load 0.85 --policy fcfs --format table", table);
  expect(output.replaceAll(",", "")).toMatch(/Investment +200000000000\n/);
});

test("a target that no policy reaches at unlike rates is refused with no search", () => {
  const classes = [
    { demandRate: 8.205, serviceRate: 8.87, weight: 100 },
    { demandRate: 0.8205, serviceRate: 11.1, weight: 1 },
  ];
  const onProgress = () => expect.unreachable("nothing is to be measured");
  expect(() =>
    plan({ classes, policy: "h3", goal: { targetFillRate: 0.999 } }, { onProgress }),
  ).toThrow(/No policy can pass 99\.\d\d %/);
});

test("items with no demand that carry weight are warned of", () => {
  const classes = (weight) => [
    ...Array(2).fill({ demandRate: 0.45, baseStock: 8 }),
    ...Array(3).fill({ demandRate: 0, baseStock: 1, weight }),
  ];
  const input = (weight) => ({ serviceRate: 1, classes: classes(weight), demands: 100_000 });
  const goal = { targetFillRate: 0.9 };
  for (const policy of ["h2m", "fcfs"]) {
    expect(plan({ ...input(1), policy, goal }).warning).toMatch(
      /no demand carry 60 % of the weight/,
    );
    expect(plan({ ...input(0), policy, goal }).warning ?? "").not.toMatch(/no demand/);
  }
});
