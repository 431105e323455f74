/** The command on tables that were once misread. It runs in this process, which is quicker. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { csvParse } from "d3";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { answer } from "../../src/cli/answer.ts";
import { parseCommandLine } from "../../src/cli/arguments.ts";
import { ProgressLine, warn } from "../../src/cli/terminal.ts";
import { plan, simulate } from "../../src/engine/index.ts";
import { readItems, workbook } from "../engine/tables/tables.ts";

const folder = mkdtempSync(join(tmpdir(), "switchcurve-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const fixture = (name) => `test/fixtures/tables/faults/${name}`;
function file(content) {
  writeFileSync(join(folder, "input"), content);
  return join(folder, "input");
}

async function run(command, path, flags, ...more) {
  let stdout = "";
  let stderr = "";
  vi.spyOn(console, "error").mockImplementation((line) => (stderr += `${line}\n`));
  vi.spyOn(process.stdout, "write").mockImplementation((text, done) => {
    stdout += text;
    done();
  });
  const answered = await answer(
    parseCommandLine([command, path, ...flags.split(" "), ...more], warn),
  );
  return { answered, stdout, stderr, ...(stdout.startsWith("{") && JSON.parse(stdout)) };
}

const PLAN = "--load 0.85 --policy fcfs --target 95%";
const stocks = ({ classes }) => classes.map((item) => item.baseStock);
const boltAndFrame = (bolt, frame, costs = []) =>
  [
    ["Bolt", bolt],
    ["Frame", frame],
  ].map(([name, demandRate], i) => ({ name, demandRate, unitCost: costs[i] }));

test.each([
  ["mass.csv", boltAndFrame(90, 10), /not used: “Weight \(kg\)”/],
  ["sizes.csv", boltAndFrame(90, 10), /not used: “L \(mm\)”, “W \(mm\)”.*“H \(mm\)”/],
  ["price-as-rate.csv", boltAndFrame(900, 10, [0.5, 400]), /“Rate \(\$\)” as unit cost/],
  [
    "setup-cost.csv",
    boltAndFrame(90, 10).map((item, i) => ({ ...item, setupCost: [500, 5][i] })),
    /“Cost \(setup\)” as set-up cost/,
  ],
  [
    "abc-class.csv",
    [...boltAndFrame(90, 10), { name: "Nut", demandRate: 40 }],
    /“Material” as name/,
  ],
  ["grand-total.csv", boltAndFrame(90, 10), /totals: Row 4/],
  ["history-rows.csv", boltAndFrame(85, 11), /mean over 2 months/],
  ["history-columns.csv", boltAndFrame(85, 31 / 3), /mean over 3 months/],
  ["annual.csv", boltAndFrame(900, 100), /demand rate per year/],
  ["on-hand.csv", boltAndFrame(90, 10), /base stock was left out/],
  [
    "workbook.xlsx",
    readItems(readFileSync("public/sample-items.csv", "utf8")).classes,
    /as demand rate/,
  ],
  [
    "thousands.tsv",
    [
      { name: "A", demandRate: 1600, unitCost: 0.125 },
      { name: "B", demandRate: 400, unitCost: 0.5 },
    ],
    /it is 1600/,
  ],
  [
    "danish.csv",
    [
      { name: "Brød", demandRate: 90 },
      { name: "Smør", demandRate: 10 },
    ],
    /windows-1252/,
  ],
])("%s is planned as its items, and the reading is shown", async (name, classes, said) => {
  const serviceRate = classes.reduce((sum, item) => sum + item.demandRate, 0) / 0.85;
  const right = plan({ serviceRate, classes, policy: "fcfs", goal: { targetFillRate: 0.95 } });
  expect(await run("plan", fixture(name), PLAN)).toMatchObject({
    classes: right.classes,
    investment: right.investment,
    holdingCost: right.holdingCost,
    stderr: expect.stringMatching(said),
  });
});

test("a holding cost in per cent is a share of the unit cost", async () => {
  expect(
    stocks(await run("plan", fixture("holding-percent.csv"), `${PLAN} --minimize holding`)),
  ).toEqual([17, 3]);
});

test.each(["", " --weights equal", " --weights demand"])(
  "an item with no demand gets no stock%s",
  async (flag) => {
    const { classes } = await run("plan", fixture("no-demand.csv"), PLAN + flag);
    expect(classes[0].fillRate).toBeGreaterThanOrEqual(0.95);
    expect(classes[1].baseStock).toBe(0);
  },
);

test("a question names the flags that settle it", async () => {
  const { error } = await run("plan", fixture("two-rates.csv"), PLAN);
  const [, choice] = error.message.match(
    /“Units\/week” and “Rate \(units\/day\)”.*?--column "(.*?)"/,
  );
  for (const text of [choice, "units/week=demand", "#2=usage per week"]) {
    const [first, second] = stocks(
      await run("plan", fixture("two-rates.csv"), PLAN, "--column", text),
    );
    expect(first).toBeLessThan(second);
  }
  const missing = await run("plan", fixture("two-rates.csv"), PLAN, "--column", "Qty=demand");
  expect(missing.error.message).toMatch(/No column is headed “Qty”/);
  await expect(
    run("plan", fixture("two-rates.csv"), PLAN, "--column", "Item=colour"),
  ).rejects.toThrow(/“colour” is not one of/);
});

test("a table's warning is in the planned scenario, and in the answers to that", async () => {
  const table = file("Item,Weekly demand,Wrth\nBolt,90,0.5\nFrame,10,400");
  const { stdout } = await run("plan", table, `${PLAN} --format scenario`);
  const { trust } = await run("solve", file(stdout), "--load 0.5");
  expect(trust.warnings).toEqual([expect.stringMatching(/“Wrth” was not used/)]);
});

test.each([
  ["solve", "--load 0.5", "Item,Demand\nBolt,9", /^The base stock of “Bolt” is missing/],
  [
    "cost",
    "--load 0.5",
    "Item,Demand,b\nBolt,9,4\nNut,1,",
    /^The backorder cost of “Nut” is missing/,
  ],
  ["plan", PLAN, "Item,Demand,Cost\nBolt,9,4\nNut,1,0", /^The unit cost of “Nut” is 0/],
  [
    "plan",
    `${PLAN} --switching any-time`,
    "Item,Demand,Setup time\nBolt,9,0.5",
    /but the set-up time of “Bolt” is 0.5/,
  ],
])("%s names an item of a table by its name (%#)", async (command, flags, table, message) => {
  expect((await run(command, file(table), flags)).error.message).toMatch(message);
});

test("a question about the rows is settled by the flag that it gives", async () => {
  const table = file(
    "Date,Item,Mvt,Qty\n2026-03-02,A,101,50\n2026-03-02,A,261,2\n2026-03-03,A,201,4",
  );
  const { error } = await run("plan", table, PLAN);
  expect(error.message).toContain('--column "Mvt=rows to count: 261"');
  const flags = [`${PLAN} --format scenario`, "--column", "Mvt=rows to count: 261 | 201"];
  expect((await run("plan", table, ...flags)).classes[0].demandRate).toBe(3);
});

test("working time is asked for, and an assumed one travels with the answer", async () => {
  const flags = "--policy fcfs";
  const table = (unit) =>
    file(`Item,Weekly demand,Production rate (per ${unit}),Base stock\nA,35,14,1`);
  expect((await run("solve", table("working day"), flags)).error.message).toMatch(
    /--days-per-week N/,
  );
  const given = await run("solve", table("working day"), `${flags} --days-per-week 5`);
  expect([given.fillRate, given.warning]).toEqual([expect.closeTo(1 - 35 / 70, 10), undefined]);
  expect(await run("solve", table("day"), flags)).toMatchObject({
    fillRate: expect.closeTo(1 - 35 / 98, 10),
    trust: { warnings: [expect.stringMatching(/7 working days/)] },
  });
});

test.each([
  ["comment.json", PLAN, /has a comment, “\/\/ my line”/],
  ["overloaded.csv", "--policy fcfs --target 95%", /load ρ is 1\.4(67|66|7)/],
  ["bomberger.csv", "--policy fcfs --target 95%", /500.*pallets or batches/],
])("%s is refused with its cause", async (name, flags, message) => {
  expect(await run("plan", fixture(name), flags)).toMatchObject({
    answered: false,
    error: { message: expect.stringMatching(message) },
  });
});

test("the load of Bomberger's ten parts (1966) is stated", async () => {
  expect((await run("plan", fixture("bomberger.csv"), "--target 95%")).stderr).toMatch(
    /a load of 0\.8824/,
  );
});

test("the load comes from the table's rates, --load scales them, and --service-rate replaces them", async () => {
  const table = file("Item,Demand,Production rate,Base stock\nA,2,10,1\nB,2,5,1");
  const solved = (flags) => run("solve", table, `--policy fcfs${flags}`);
  // With one unit in stock, demand is met when the item has no order: W(λ)B(λ) in the M/G/1 queue.
  const noOrder = (own, other) => {
    const [b, c] = [own, other].map((rate) => rate / (rate + 2));
    return ((1 - 2 / own - 2 / other) * b) / (b + c - 1);
  };
  expect((await solved("")).classes[0].fillRate).toBeCloseTo(noOrder(10, 5), 10);
  expect((await solved(" --load 0.3")).classes[0].fillRate).toBeCloseTo(noOrder(20, 10), 10);
  expect(await solved(" --service-rate 8")).toMatchObject({
    fillRate: expect.closeTo(noOrder(8, 8), 10),
    warning: expect.stringMatching(/replaced the items' own/),
  });
});

test("the machine's flags and a table's set-ups reach the simulator", async () => {
  const table = file(
    "Item,Demand,Production rate,Setup time,Base stock\nA,2,10,0.1,3\nB,1,5,0.2,3",
  );
  const flags =
    "--policy cyclic --demands 5000 --switching after-unit --service-time-cv 0.5 --setup-time-cv 1";
  const { fillRate, setupShare } = simulate({
    classes: [
      { demandRate: 2, serviceRate: 10, setupTime: 0.1, baseStock: 3 },
      { demandRate: 1, serviceRate: 5, setupTime: 0.2, baseStock: 3 },
    ],
    machine: { switching: "after-unit", serviceTimeCv: 0.5, setupTimeCv: 1 },
    policy: "cyclic",
    demands: 5000,
  });
  expect(await run("simulate", table, flags)).toMatchObject({ fillRate, setupShare });
  expect((await run("simulate", table, `${flags} --format table`)).stdout).toMatch(
    /Set-ups +[\d.]+ ± \d/,
  );
});

test("every format shows the demand met and the worst item", async () => {
  const inFormat = (format) => run("plan", fixture("one-runner.csv"), `${PLAN} --format ${format}`);
  const { fillRate, demandMet, weighting, worstItem } = await inFormat("json");
  expect([weighting, worstItem.name, demandMet < fillRate - 0.05]).toEqual([
    "equal",
    "Runner",
    true,
  ]);
  const [row] = csvParse((await inFormat("csv")).stdout);
  expect(row).toMatchObject({ demandMet: `${demandMet}`, worstItem: "Runner", reliable: "true" });
  expect(Object.keys(row).slice(12, 15)).toEqual(["milliseconds", "error", "demandMet"]);
  expect((await inFormat("table")).stdout).toMatch(
    /with equal weights\nDemand met +8.*\nWorst item +8.*Runner/,
  );
  const byDemand = await run("plan", fixture("one-runner.csv"), `${PLAN} --weights demand`);
  expect(byDemand.demandMet).toBeGreaterThanOrEqual(0.95);
});

test.each(["json", "csv", "table"])("%s shows that a run is too short", async (format) => {
  const flags = `--load 0.99 --policy lq --demands 1000 --format ${format}`;
  const { stdout, stderr } = await run("simulate", "public/sample-items.csv", flags);
  expect([stdout, stderr]).toEqual(Array(2).fill(expect.stringMatching(/Too short to trust/)));
});

test("a large investment is written whole", async () => {
  const table = file("Item,Demand,Unit cost\nA,1,1e10\nB,1,1e10");
  const { stdout } = await run(
    "plan",
    table,
    "--load 0.9 --policy fcfs --budget 1.8e11 --format table",
  );
  expect(stdout).toMatch(/Investment +180000000000\n/);
});

test("a workbook with several fitting sheets is a question", async () => {
  const sheet = (name) => [
    ["Item", "Demand"],
    [name, 1],
  ];
  const path = file(workbook({ North: sheet("Bolt"), South: sheet("Nut") }));
  expect((await run("plan", path, PLAN)).error.message).toMatch(
    /--sheet "North" or --sheet "South"/,
  );
  expect((await run("plan", path, `${PLAN} --sheet south`)).classes[0].name).toBe("Nut");
});

test("a repeated flag is reported, and its last value counts", async () => {
  const { fillRate, stderr } = await run("plan", fixture("annual.csv"), `${PLAN} --target 99%`);
  expect(fillRate).toBeGreaterThanOrEqual(0.99);
  expect(stderr).toMatch(/--target was given 2 times/);
});

test.each([true, false])(
  "progress is drawn after a second, then erased, if a terminal is %s",
  (isTTY) => {
    const now = vi.spyOn(performance, "now").mockReturnValue(0);
    const written = [];
    const line = new ProgressLine({ isTTY, write: (text) => written.push(text) });
    line.show(0.1, "Early");
    now.mockReturnValue(1500);
    line.show(0.5, "Solving");
    line.clear();
    expect(written).toEqual(isTTY ? [expect.stringMatching(/50 % +Solving$/), "\r\u001b[K"] : []);
  },
);

test("--shortage sets every item", async () => {
  const { classes } = await run(
    "plan",
    fixture("one-runner.csv"),
    `${PLAN} --shortage lost --demands 20000`,
  );
  expect(new Set(classes.map((item) => item.backorders))).toEqual(new Set([0]));
});
