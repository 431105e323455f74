import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { uniformStream } from "../../dist/engine/common/random.js";
import * as classroom from "../../dist/engine/classroom/index.js";
import { report, scenario } from "./report.js";

const STUDENTS = 200;
const SYSTEMS = {
  "2 items": scenario(0.9, [9, 9]),
  "3 items": scenario(0.9, [6, 4, 4], [2, 1, 1]),
};

/** Each task with a maker of answers that differ from student to student. `below(n)` draws one of n. */
function tasksOn({ classes }, below) {
  const each = (value) => classes.map(value);
  const play = { kind: "play", start: each(() => 5), demands: 16, seed: 1 };
  const anyOrder = (orders) => {
    const item = below(orders.length);
    return orders[item] > 0 ? item : anyOrder(orders);
  };
  const cell = () => [...each(() => 1 + below(12)), 1 + below(classes.length)];
  return [
    [
      play,
      (own) => ({
        moves: classroom.movesOf(classroom.playRound({ ...play, scenario: own }, anyOrder)),
      }),
    ],
    [
      { kind: "paint", over: "lq", window: 12 },
      () => ({ painted: Array.from({ length: 60 }, cell) }),
    ],
    [
      { kind: "stocks", policy: "optimal", targetFillRate: 0.9 },
      () => ({ baseStocks: each(() => 5 + below(8)) }),
    ],
    [
      { kind: "rule" },
      () => ({
        index: "x > 0 ? x / lambda : k * (1 - x)",
        parameters: { k: (below(400) - 100) / 100 },
      }),
    ],
  ];
}

/** The seconds that `switchcurve check` takes on a folder of these files, start-up included. */
function secondsToCheck(texts) {
  const folder = mkdtempSync(join(tmpdir(), "hand-ins-"));
  try {
    texts.forEach((text, k) => writeFileSync(join(folder, `${k}.json`), text));
    const start = performance.now();
    const lines = execFileSync(process.execPath, ["dist/cli/main.js", "check", folder]);
    const seconds = (performance.now() - start) / 1000;
    assert.equal(String(lines).match(/"status":"marked"/g).length, STUDENTS);
    return seconds;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** By the clock, so it needs two idle cores. The students are spread over 30 systems. */
export function benchCheck({ seed = 1, systems = Object.keys(SYSTEMS) } = {}) {
  const random = uniformStream(seed);
  for (const name of systems) {
    for (const [task, answerOn] of tasksOn(SYSTEMS[name], (count) =>
      Math.floor(random() * count),
    )) {
      const assignment = classroom.parseAssignment({
        format: classroom.ASSIGNMENT_FORMAT,
        version: 1,
        title: "Homework",
        task,
        variants: 30,
        scenario: SYSTEMS[name],
      });
      const files = Array.from({ length: STUDENTS }, (_, k) => {
        const student = `Student ${k + 1}`;
        const own = classroom.variantScenario(
          assignment,
          classroom.variantFor(assignment, student),
        );
        const handIn = { format: classroom.HAND_IN_FORMAT, version: 1, name: student, assignment };
        return JSON.stringify({ ...handIn, answer: answerOn(own) });
      });
      const seconds = secondsToCheck([JSON.stringify(assignment), ...files]);
      report(`checking ${STUDENTS} hand-ins: ${task.kind}, ${name}`, seconds, "s", {
        atMost: 10,
      });
    }
  }
}
