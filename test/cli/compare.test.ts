import { spawnSync } from "node:child_process";
import { csvParse } from "d3";
import { expect, test } from "vitest";
import { scenario } from "../support/scenarios.ts";

const run = (args, input) =>
  spawnSync(process.execPath, ["dist/cli/main.js", ...args.split(" ")], {
    input,
    encoding: "utf8",
    timeout: 20_000,
  });
const lines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const fileOf = (...scenarios) => scenarios.map((each) => JSON.stringify(each)).join("\n");

const two = scenario(0.8, [5, 3], { demand: [2, 1] });
const five = scenario(0.8, [3, 3, 2, 2, 2], { demand: [5, 4, 3, 2, 1] });
const mixed = `${fileOf(two, five, scenario(1.2, [1, 1]))}\n{oops\n${fileOf(scenario(0.5, [2, 2]))}`;
const RULES = "--policy FCFS --policy formula:x/lambda --policy H2m --demands 40000";

test("compare prints a line for each scenario and policy, in order", () => {
  const result = run(`compare - ${RULES}`, mixed);
  expect(
    lines(result).map((line) =>
      [line.scenario, line.policy?.name, line.gapFrom ?? line.error.field].join(" "),
    ),
  ).toEqual([
    "1 fcfs optimal",
    "1 formula optimal",
    "1 h2m optimal",
    "2 fcfs h2m",
    "2 formula h2m",
    "2 h2m h2m",
    "3  serviceRate",
    "4  ",
    "5 fcfs optimal",
    "5 formula optimal",
    "5 h2m optimal",
  ]);
  expect(result.status).toBe(1);
  expect(result.stderr).not.toMatch(/given 3 times/);
});

test("the table ends with the ranking, and CSV has a row for each policy", () => {
  const file = fileOf(two, five);
  const { stdout } = run(`compare - ${RULES} --format table`, file);
  expect(stdout).toMatch(
    /Scenario 1, with gaps from the optimum[^]*Scenario 2, with gaps from the best here, Heuristic 2 modified/,
  );
  expect(stdout).toMatch(/Ranking\nPolicy.*\nHeuristic 2 modified.*\nx\/lambda.*\nFirst come/);
  const rows = csvParse(run(`compare - ${RULES} --format csv`, file).stdout);
  expect(rows.map((row) => row.policy)).toEqual(
    Array(2).fill(["fcfs", "formula:x/lambda", "h2m"]).flat(),
  );
  expect(+rows[3].gap).toBe(rows[5].fillRate - rows[3].fillRate);
});

test("a formula that fails has its own line, with its place", () => {
  const result = run("compare - --policy formula:x/lamda --policy lq", fileOf(two));
  expect(lines(result)).toMatchObject([
    { error: { message: expect.stringMatching(/character 3.*“lambda”/) } },
    { gapFrom: "optimal" },
  ]);
  expect(result.status).toBe(1);
});

test.each([`compare - ${RULES}`, "plan - --policy fcfs --target 0.9 --format csv"])(
  "%s prints the same in two threads",
  (args) => {
    const untimed = ({ stdout, stderr, status }) => ({
      rows: (args.endsWith("csv") ? csvParse(stdout) : lines({ stdout })).map((row) => ({
        ...row,
        milliseconds: 0,
      })),
      stderr,
      status,
    });
    expect(untimed(run(`${args} --jobs 2`, mixed))).toEqual(untimed(run(args, mixed)));
  },
);

test("a plan printed as a scenario can be piped on", () => {
  const args = "plan - --policy formula:x/S --target 0.9";
  const [planned] = lines(run(args, fileOf(two)));
  const [solved] = lines(run("solve -", run(`${args} --format scenario`, fileOf(two)).stdout));
  expect(solved).toMatchObject({
    policy: planned.policy,
    fillRate: expect.closeTo(planned.fillRate, 7),
  });
  expect(solved.fillRate).toBeGreaterThan(0.9);
});

test.each(["solve - --jobs 0", "solve - --jobs 1.5", "solve - --format scenario"])(
  "%s is wrong usage",
  (args) => expect(run(args, "").status).toBe(2),
);

test("a table's costs must be sound if a formula reads them", () => {
  const table = "name,demand,base stock,holding cost\nA,3,2,1\nB,2,2,lots\n";
  const solved = (policy) => lines(run(`solve - --load 0.5 --policy formula:${policy}`, table))[0];
  expect(solved("x").converged).toBe(true);
  expect(solved("x*h").error.message).toMatch(/lots/);
});
