import { expect, test } from "vitest";
import { compare, simulate, solve } from "../../../src/engine/index.ts";
import { LIMITS } from "../../../src/engine/common/limits.ts";
import { scenario } from "../../support/scenarios.ts";

const two = scenario(0.8, [5, 3], { demand: [2, 1], weights: [1, 3] });
const many = scenario(0.85, Array(6).fill(2), { demand: [1, 2, 3, 4, 5, 6], demands: 60_000 });
const untimed = (result) => ({ ...result, milliseconds: 0 });

test("each line is that of solve, with its gap from an optimum that has no line", () => {
  const lines = compare(two, {
    policies: ["H2M", "formula:x / lambda", { name: "delta", delta: 1 }],
  });
  expect(lines.map(({ policy }) => policy.name)).toEqual(["h2m", "formula", "delta"]);
  for (const line of lines) {
    const alone = solve({ ...two, policy: line.policy });
    expect(untimed(line)).toMatchObject({
      ...untimed(alone),
      gap: solve(two).fillRate - alone.fillRate,
      gapFrom: "optimal",
      level: false,
    });
  }
});

test("by default all that apply are run, and no gap is negative", () => {
  const lines = compare(scenario(0.5, [1, 1], { policy: { name: "formula", index: "n" } }));
  expect(lines.map(({ policy }) => policy.name).join(" ")).toBe(
    "optimal fcfs lq sq priority delta h1 h2 h1m h2m h3 h4 h5 formula",
  );
  expect(Math.min(...lines.map(({ gap }) => gap))).toBe(0);
  expect(lines.at(-1).level).toBe(true);
});

test("with many items each line is that of simulate, and the gap is from the best", () => {
  const [sq, fcfs, h2, h2m] = compare(many, { policies: ["sq", "fcfs", "h2", "h2m"] });
  expect(untimed(sq)).toMatchObject(untimed(simulate({ ...many, policy: "sq" })));
  expect(fcfs.trust.basis).toBe("exact");
  expect(h2).toMatchObject({ gap: 0, gapFrom: "h2", level: false });
  expect(h2m).toMatchObject({ gap: 0, gapFrom: "h2", level: true });
  expect(sq).toMatchObject({ gap: h2.fillRate - sq.fillRate, level: false });
});

test.each([{}, { machine: { serviceTimeCv: 0.5 } }])(
  "the interval is paired with the best, wherever it stands (%j)",
  (machine) => {
    const policies = ["lq", "h1", "sq", "h2"];
    const errors = (list) =>
      compare({ ...many, ...machine }, { policies: list }).map(({ gapError }) => gapError);
    expect(errors(policies)).toEqual(errors(policies.toReversed()).toReversed());
    const [h1, h2] = compare({ ...many, ...machine }, { policies: ["h1", "h2"] });
    expect(h1.gapError + h2.gapError).toBeLessThan(h1.halfWidth / 2);
  },
);

test("a policy that cannot run says why, and the others go on", () => {
  const lines = compare(many, {
    policies: ["optimal", "formula:sqrt(x)", "lq", "delta", "formula:x +", "h2"],
  });
  expect(lines.map((line) => line.error?.field ?? line.gapFrom)).toEqual([
    "policy",
    "policy.index",
    "h2",
    "policy.name",
    "policy.index",
    "h2",
  ]);
});

test("three items with too much stock to solve are simulated", () => {
  const [line] = compare(scenario(0.5, [LIMITS.baseStockOfThree + 1, 1, 1], { demands: 5000 }), {
    policies: ["lq"],
  });
  expect(line).toMatchObject({ gapFrom: "lq", trust: { basis: "simulated" } });
});

test("with set-ups the ideal optimum is one rule among others, and an unstable rule has no figures", () => {
  const run = (setupTime, switching, policies) => {
    const classes = two.classes.map((item) => ({ ...item, setupTime }));
    return compare({ ...two, classes, machine: { switching }, demands: 60_000 }, { policies });
  };
  const [optimal, cyclic] = run(1, "after-run", ["optimal", "cyclic"]);
  expect(optimal.warning).toMatch(/used as a rule/);
  expect([cyclic.gapFrom, cyclic.gap]).toEqual(["best", expect.closeTo(optimal.gap, 6)]);
  expect(run(1, "after-unit", ["lq"])).toEqual([
    { policy: { name: "lq" }, error: { field: "machine", message: expect.any(String) } },
  ]);
});
