/**
 * Compiles every LaTeX export with pdflatex, in a plain article of one column and of two, with only
 * the packages that the export names. The PDFs are left in test-results/latex.
 */
import { csvParse, range } from "d3";
import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { toLatex } from "../../src/app/export/latex.ts";
import { button, downloaded, expect, hashOf, settled, test } from "../browser/app.ts";
import { scenario, withEach } from "../support/scenarios.ts";

const FAULT =
  /^(!|Overfull|Missing character|LaTeX Warning: (Float too large|Command .* invalid)).*/gm;

function expectToCompile(name, latex) {
  const packages = latex.split("\n")[0].match(/\\usepackage\S*\}/g) ?? [];
  for (const layout of ["onecolumn", "twocolumn"]) {
    const file = `${name}-${layout}.tex`;
    writeFileSync(
      test.info().outputPath(file),
      `\\documentclass[${layout}]{article}${packages.join("")}\\tracinglostchars=2\n\\begin{document}\n${latex}\\end{document}\n`,
    );
    const { stdout, error } = spawnSync(
      "pdflatex",
      ["-interaction=nonstopmode", "-no-shell-escape", file],
      {
        cwd: test.info().outputPath(),
        encoding: "utf8",
      },
    );
    if (error) throw new Error(`pdflatex could not be run: ${error.message}`);
    expect.soft(stdout.match(FAULT), file).toBeNull();
    expect.soft(stdout, file).toContain("Output written");
  }
}

async function compileAll(page) {
  await button(page, "Export").click();
  const files = Object.entries(unzipSync(await downloaded(page, button(page, "Export all"))));
  const tables = files.filter(([name]) => name.endsWith(".tex"));
  expect(tables.length).toBeGreaterThan(0);
  for (const [name, bytes] of tables) expectToCompile(name.slice(0, -4), strFromU8(bytes));
}

const NAMES = [
  'Dişli, "büyük" ≥ 2″ Ø8 ½',
  "Βίδα εξάγωνη α, Болт шестигранный",
  "六角螺栓 ボルト 볼트 🔩",
  "W".repeat(100),
  "\\end{table} $x^2$ & 50% #1 ~_{ [a] *",
  "Stainless steel hexagon head bolt, fully threaded, M12 × 60 mm, to DIN 933, in boxes of fifty",
  "Đinh ốc lục giác",
];
const named = (input) =>
  withEach(input, (_, i) => ({ name: NAMES[i] ?? `Part ${i + 1}`, backorderCost: 9 }));
const [two, three] = [
  [3, 3],
  [2, 2, 2],
].map((stocks) => named(scenario(0.6, stocks)));
const many = (count) => named(scenario(0.6, Array(count).fill(2), { demands: 20_000 }));
const rules = [
  {
    name: "formula",
    slot: 1,
    label: NAMES[3],
    index: `x/lambda${"+a*n^2".repeat(40)}`,
    parameters: { a: 0.1 },
  },
  { name: "formula", slot: 2, label: NAMES[1], index: "0 / 0" },
];
const policies = ["optimal", "h2m", "fcfs", "rule1", "rule2"];
const compare = { tab: "compare", rules, policies };
const testBed = { ...compare, compare: "testbed", bedRanges: { systems: 12 } };
const cells = csvParse(readFileSync("src/app/views/thesis/tables/cells.csv", "utf8"));
const thesisTables = new Set(cells.map(({ table }) => table));

for (const [title, view, input] of [
  ["two items", {}, two],
  ["three items", {}, three],
  ["what to make", { today: range(50).map((i) => (i % 4) - 2) }, many(50)],
  ["side by side", compare, three],
  ["fifty side by side", compare, many(50)],
  ["real machine", { ...compare, compare: "machine" }, { ...two, demands: 20_000 }],
  ["own rule", { ...compare, compare: "write", editing: 1 }, two],
  ["test bed", testBed, two],
  ["plan", { tab: "plan" }, two],
  ["plan of fifty", { tab: "plan", planned: ["fcfs", "lq"] }, many(50)],
  ["plan of two hundred", { tab: "plan", planned: ["fcfs"] }, many(200)],
  ["cost", { tab: "plan", plan: "cost" }, two],
  ...[...thesisTables].map((table) => [
    `table ${table}`,
    { tab: "thesis", thesis: "tables", table },
  ]),
]) {
  test(title, async ({ page, open }) => {
    await open(view, input);
    await compileAll(page);
  });
}

test("tuning", async ({ page, open }) => {
  await open({ ...testBed, policies: ["rule1"], editing: 1 }, two);
  await button(page, /^Tune/).click();
  await expect(page.locator("figure:has(table)")).toHaveCount(2);
  await settled(page);
  await compileAll(page);
});

test("standings", async ({ page, host }) => {
  await page.goto(
    host.address + hashOf({ tab: "learn", activity: "assignments", assignmentPage: "check" }),
  );
  await expect(page.getByText("Standings of 5")).toBeVisible();
  await settled(page);
  await compileAll(page);
});

test("every character of the Latin, Greek and Cyrillic scripts, and of the common symbols", () => {
  const codes = [
    ...range(0x530),
    ...range(0x1e00, 0x2320),
    ...range(0xfb00, 0xfb07),
    ...range(0xff00, 0xff60),
  ];
  const rows = range(0, codes.length, 8).map((k) => [
    codes[k].toString(16),
    ...range(8).map((i) => String.fromCodePoint(codes[k + i] ?? 32)),
  ]);
  expectToCompile("characters", toLatex({ title: NAMES.join(" "), notes: NAMES.join(" "), rows }));
});
