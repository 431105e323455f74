import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pack } from "../../../src/engine/classroom/formats.ts";
import { movesOf, playRound } from "../../../src/engine/classroom/game.ts";
import { gradeBook } from "../../../src/engine/classroom/grade-book.ts";
import { batchesOf, marksInOrder } from "../../../src/engine/classroom/marks.ts";
import { deliveryOf, readPapers, sortPapers } from "../../../src/engine/classroom/pile.ts";
import { reportOf, sumLosses } from "../../../src/engine/classroom/standings.ts";
import { codeOf, variantFor, variantScenario } from "../../../src/engine/classroom/variants.ts";
import { integers, sum } from "../../../src/engine/common/arithmetic.ts";
import { solve } from "../../../src/engine/index.ts";
import { loadOf } from "../../../src/engine/scenario/rates.ts";
import { markAnswers } from "../../../src/engine/studies/marking.ts";
import { toCsv } from "../../../src/engine/text/csv.ts";
import {
  assignment,
  handInFile,
  longestQueue,
  shortestQueue,
  TASKS,
} from "../../support/classroom.ts";
import { scenario } from "../../support/scenarios.ts";

function check(files) {
  const pile = sortPapers(files.flatMap(readPapers));
  const batches = batchesOf(pile.assignment, pile.received);
  const marks = batches.map(({ request }) => markAnswers(request));
  return reportOf(pile.assignment, pile, marksInOrder(batches, marks));
}
const play = assignment("play");
const ONE_DEMAND = { ...TASKS.play, demands: 1 };
const played = (player, task = TASKS.play) => ({
  moves: movesOf(playRound({ ...task, scenario: play.scenario }, player)),
});
const [LQ, SQ] = [played(longestQueue), played(shortestQueue)];

describe("scores", () => {
  test("a painting's and a rule's are their gaps in the student's own system", () => {
    const cases = [
      ["paint", { painted: [[6, 3, 2]] }, { name: "lq" }],
      ["rule", { index: "x / lambda + k * i", parameters: { k: 2 } }, { name: "formula" }],
    ] as const;
    for (const [kind, answer, policy] of cases) {
      const set = assignment(kind, { variants: 30 });
      const own = variantScenario(set, variantFor(set, "Student A"));
      const gap =
        solve(own).fillRate - solve({ ...own, policy: { ...policy, ...answer } } as never).fillRate;
      const [{ mark }] = check([handInFile(set, "Student A", answer)]).standings;
      expect(own.classes).not.toEqual(set.scenario.classes);
      expect(mark.score).toBeCloseTo(100 * gap, 4);
      // The rest is lost in states beyond the map.
      const mapped = sum(mark.losses.map(({ cost }) => cost)) / mark.score;
      expect(mapped).toBeGreaterThan(0.5);
      expect(mapped).toBeLessThanOrEqual(1);
    }
  });

  test("stocks are scored from the least investment, and a miss has no score or place", () => {
    // Each fill rate is 1 − (2/3)^S: 91.2 % at 6, and the mean at (5, 6) is 89.0 %.
    const set = assignment("stocks");
    const { standings } = check([
      handInFile(set, "Short", { baseStocks: [5, 6] }),
      handInFile(set, "Ample", { baseStocks: [9, 6] }),
      handInFile(set, "Right", { baseStocks: [6, 6] }),
      handInFile(set, "Right too", { baseStocks: [6, 6] }),
    ]);
    expect(
      standings.map(({ name, place, mark, flags }) => [name, place, mark.score, flags]),
    ).toEqual([
      ["Right", 1, 0, []],
      ["Right too", 1, 0, []],
      ["Ample", 3, 3, []],
      ["Short", undefined, undefined, ["Misses the target."]],
    ]);
  });

  test("the class's mistakes sum to its scores", () => {
    const { standings } = check([handInFile(play, "A", LQ), handInFile(play, "B", SQ)]);
    const losses = sumLosses(standings.flatMap(({ mark }) => mark.losses));
    expect(new Set(losses.map(({ orders }) => String(orders))).size).toBe(losses.length);
    expect(sum(losses.map(({ cost }) => cost))).toBeCloseTo(
      sum(standings.map(({ mark }) => mark.score)),
      12,
    );
  });
});

describe("a bad hand-in is named, and loses no other", () => {
  const file = (answer, changes?, set = play) => handInFile(set, "Bad", answer, changes);
  const bytes = (...values) => deliveryOf("Bad.json", Uint8Array.from(values));
  test.each([
    ["claims a score", file(LQ, { score: 0 }), "damaged", /handIn.score is not a known field/],
    ["stops early", file({ moves: LQ.moves.slice(0, 3) }), "damaged", /stop before the end/],
    ["goes on", file({ moves: `${LQ.moves}1` }), "damaged", /round ends after/],
    ["makes what is not there", file({ moves: "3" }), "damaged", /Move 1 makes an item/],
    ["answers another task", file({ baseStocks: [1, 1] }), "damaged", /answer.baseStocks/],
    ["has no name", file(LQ, { name: " " }), "damaged", /no name/],
    ["is newer", file(LQ, { version: 2 }), "damaged", /newer Switchcurve/],
    ["is cut", { ...file(LQ), text: file(LQ).text.slice(0, 99) }, "damaged", /cut short/],
    [
      "is a cut link",
      { source: "Bad.json", text: `#handIn=${pack(play).slice(0, 50)}` },
      "damaged",
      /cut short/,
    ],
    [
      "is a scenario",
      { source: "Bad.json", text: JSON.stringify(play.scenario) },
      "damaged",
      /not a hand-in/,
    ],
    ["is empty", bytes(), "damaged", /empty/],
    ["is a zip", bytes(0x50, 0x4b, 3, 4), "damaged", /archive/],
    ["is binary", bytes(1, 2, 0, 0), "damaged", /not a text file/],
    [
      "eases the task",
      file(played(longestQueue, ONE_DEMAND), {}, assignment("play", { task: ONE_DEMAND })),
      "foreign",
      /changed copy/,
    ],
    [
      "is for another",
      file({ index: "x" }, {}, assignment("rule", { title: "Week 2" })),
      "foreign",
      /Week 2/,
    ],
  ])("one that %s", (_, bad, flag, reason) => {
    const good = [handInFile(play, "A", LQ), handInFile(play, "B", SQ)];
    const { standings, setAside } = check([bad, ...good]);
    expect(standings.map(({ name }) => name).sort()).toEqual(["A", "B"]);
    expect(setAside).toMatchObject([
      { source: "Bad.json", flag, reason: expect.stringMatching(reason) },
    ]);
  });

  test("a rule that gives no number is set aside alone", () => {
    const set = assignment("rule");
    const report = check([
      handInFile(set, "Bad", { index: "x / x" }),
      handInFile(set, "A", { index: "x" }),
    ]);
    expect(report.standings).toHaveLength(1);
    expect(report.setAside).toMatchObject([{ name: "Bad", reason: expect.stringMatching(/NaN/) }]);
  });

  test("the teacher's own copy outweighs any number of hand-ins", () => {
    const others = ["A", "B"].map((name) => handInFile(assignment("rule"), name, { index: "x" }));
    const copy = { source: "mine", text: JSON.stringify(play) };
    const report = check([...others, handInFile(play, "C", LQ), copy]);
    expect(report.standings.map(({ name }) => name)).toEqual(["C"]);
  });
});

test("repeated names and identical moves are flagged, and still marked", () => {
  const { standings } = check([
    handInFile(play, "Student A", LQ),
    handInFile(play, " student  a", SQ),
    handInFile(play, "Student B", LQ),
  ]);
  expect(Object.fromEntries(standings.map(({ name, flags }) => [name, flags]))).toEqual({
    "Student A": ["Repeated name: 2 hand-ins.", "Identical to Student B."],
    " student  a": ["Repeated name: 2 hand-ins."],
    "Student B": ["Identical to Student A."],
  });
});

test("a hand-in that comes as a file and again as a link is ranked once", () => {
  const file = handInFile(play, "Student A", LQ);
  const again = JSON.parse(handInFile(play, "student a", LQ).text);
  const link = { source: "mail", text: `#v=1&handIn=${pack(again)}` };
  const { standings } = check([file, link, handInFile(play, "Student B", SQ), file]);
  expect(standings.map(({ name, flags }) => [name, flags]).sort()).toEqual([
    ["Student A", []],
    ["Student B", []],
  ]);
});

test("links are found in a web page and behind a mail filter", () => {
  const [a, b] = ["A", "B"].map(
    (name) => `#v=1&handIn=${pack(JSON.parse(handInFile(play, name, LQ).text))}&s=e30`,
  );
  const escaped = a.replaceAll("&", "&amp;");
  const text = `<a href="${escaped}">${escaped}</a> ?url=${encodeURIComponent(b)}&data=1`;
  expect(check([{ source: "mail", text }]).standings.map(({ name }) => name)).toEqual(["A", "B"]);
});

test("names stay text in the grade book", () => {
  const csv = toCsv(
    gradeBook(check([handInFile(play, "=1+1", LQ), handInFile(play, 'a, "b"', SQ)])),
  );
  expect(csv).toMatch(/^'=1\+1,\d,/m);
  expect(csv).toMatch(/^"a, ""b""",\d,/m);
});

test("variants differ a little, spread the students, and keep a heavy load below 1", () => {
  const set = assignment("rule", { variants: 30, scenario: scenario(0.97, [4, 4]) });
  const systems = integers(1, 30).map((variant) => variantScenario(set, variant));
  expect(new Set(systems.map((system) => JSON.stringify(system))).size).toBeGreaterThan(25);
  for (const system of systems) expect(Math.abs(loadOf(system) - 0.97)).toBeLessThan(0.01);
  const picked = new Set(integers(1, 300).map((k) => variantFor(set, `Student ${k}`)));
  expect([...picked].sort((a, b) => a - b)).toEqual(integers(1, 30));
});

test.each([
  ["play", { scenario: scenario(0.8, [4, 4, 4, 4]) }, /two or three items/],
  ["paint", { scenario: scenario(0.8, [4, 31]) }, /at most 30/],
  ["rule", { scenario: scenario(0.99, [4, 4]) }, /load from/],
  ["play", { task: { ...TASKS.play, start: [3, 0] } }, /no choice/],
  ["play", { task: { ...TASKS.play, demand: 3 } }, /task.demand is not a known field/],
  ["play", { task: { kind: "essay" } }, /play, paint, stocks or rule/],
])("an assignment that cannot be marked is refused: %s %#", (kind, changes, message) => {
  expect(() => assignment(kind, changes)).toThrow(message);
});

test("version 1's files and links open, with the same codes, variants and scores", () => {
  const folder = "test/fixtures/classroom-v1";
  const expected = JSON.parse(readFileSync(`${folder}/expected.json`, "utf8"));
  for (const kind of Object.keys(TASKS)) {
    const names = readdirSync(folder).filter((name) => name.startsWith(kind));
    const report = check(names.map((name) => deliveryOf(name, readFileSync(`${folder}/${name}`))));
    const { code, variant, score } = expected[kind];
    expect(report.setAside).toEqual([]);
    expect(codeOf(report.assignment)).toBe(code);
    // The hand-in is there as a file and as a link. Each opens, and it is ranked once.
    const standing = { variant, mark: { score: expect.closeTo(score, 4) } };
    expect(report.standings).toMatchObject([standing]);
    for (const left of names.filter((name) => /hand-?in/.test(name))) {
      const rest = names.filter((name) => name !== left);
      const alone = check(rest.map((name) => deliveryOf(name, readFileSync(`${folder}/${name}`))));
      expect(alone.standings, left).toMatchObject([standing]);
    }
  }
});
