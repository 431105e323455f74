import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { csvParse } from "d3";
import { expect, test } from "vitest";

const FOLDER = "test/fixtures/classroom-v1";
const { rule, play, paint } = JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8"));
const run = (args, input?) =>
  spawnSync(process.execPath, ["dist/cli/main.js", "check", ...args], { input, encoding: "utf8" });

test("check marks against the teacher's copy, names what it cannot mark, and exits with 1", () => {
  const files = ["rule-assignment.json", "play-hand-in.json", "lost.json", "rule-hand-in.json"];
  const { stdout, stderr, status } = run([
    ...files.map((name) => `${FOLDER}/${name}`),
    "--format",
    "csv",
  ]);
  const rows = csvParse(stdout);
  expect(rows.map((row) => row.status)).toEqual(["marked", "foreign", "damaged"]);
  expect(Number(rows[0].score)).toBeCloseTo(rule.score, 4);
  expect(stderr).toMatch(/play-hand-in.json is foreign.*\n.*lost.json is damaged.*no such file/);
  expect(status).toBe(1);
});

test("check reads standard input, and says where the assignment came from", () => {
  const { stdout, stderr, status } = run(["-"], readFileSync(`${FOLDER}/play-hand-in.json`));
  expect(JSON.parse(stdout)).toMatchObject({ place: 1, score: expect.closeTo(play.score, 4) });
  expect(stderr).toContain(`${play.code}, is taken from the hand-ins`);
  expect(status).toBe(0);
});

test("check reads a folder, and ranks a hand-in's file and link once", () => {
  const { stdout, stderr } = run([FOLDER, "--format", "table"]);
  expect(stdout).toMatch(new RegExp(`Öğrenci 1 +1 +${paint.score.toFixed(2)}`));
  expect(stdout.match(/Öğrenci 1/g)).toHaveLength(1);
  expect(stderr).toMatch(/paint-links.txt, link \d repeats a hand-in/);
});

test("check prints a table with its flags", () => {
  const file = `${FOLDER}/rule-hand-in.json`;
  const second = { ...JSON.parse(readFileSync(file, "utf8")), answer: { index: "x" } };
  expect(run([file, "-", "--format", "table"], JSON.stringify(second)).stdout).toContain(
    "Öğrenci 1: Repeated name: 2 hand-ins.",
  );
});

test.each([[[]], [["-", "--load", "0.5"]]])("check refuses the arguments %j", (args) => {
  expect(run(args, "").status).toBe(2);
});

test("threads give the marks that one thread gives", () => {
  const handIn = JSON.parse(readFileSync(`${FOLDER}/rule-hand-in.json`, "utf8"));
  const folder = mkdtempSync(join(tmpdir(), "class-"));
  for (let k = 0; k < 45; k++) {
    const answer = { index: `x / lambda - ${k} * n`, parameters: {} };
    writeFileSync(
      join(folder, `${k}.json`),
      JSON.stringify({ ...handIn, name: `No. ${k}`, answer }),
    );
  }
  const [one, two] = ["1", "2"].map((jobs) => run([folder, "--format", "csv", "--jobs", jobs]));
  rmSync(folder, { recursive: true });
  expect(csvParse(one.stdout).filter((row) => row.status === "marked")).toHaveLength(45);
  expect(two.stdout).toBe(one.stdout);
});
