import { seededUniform } from "../../dist/engine/classroom/demands.js";
import * as classroom from "../../dist/engine/classroom/index.js";
import { markPile } from "../../dist/engine/marking/index.js";
import { report, scenario, timeOnce } from "./report.js";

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

/** From the files' text to the grade book, on one core, with students spread over 30 systems. */
export function benchCheck({ seed = 1, systems = Object.keys(SYSTEMS) } = {}) {
  const random = seededUniform(seed);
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
        return { source: student, text: JSON.stringify({ ...handIn, answer: answerOn(own) }) };
      });
      const milliseconds = timeOnce(() => {
        const marked = markPile(
          assignment,
          classroom.sortPapers(files.flatMap(classroom.readPapers)),
        );
        if (marked.setAside.length > 0) throw new Error(marked.setAside[0].reason);
        classroom.gradeBook(marked);
      });
      report(`checking ${STUDENTS} hand-ins: ${task.kind}, ${name}`, milliseconds / 1000, "s", {
        atMost: 10,
      });
    }
  }
}
