/** Assignments and hand-ins for tests. */
import { parseAssignment } from "../../src/engine/classroom/assignment.ts";
import { scenario } from "./scenarios.ts";

export const TASKS = {
  play: { kind: "play", start: [5, 2], demands: 12, seed: 3 },
  paint: { kind: "paint", over: "lq", window: 10 },
  stocks: { kind: "stocks", policy: "fcfs", targetFillRate: 0.9 },
  rule: { kind: "rule" },
};

export function assignment(kind, changes = {}) {
  return parseAssignment({
    format: "switchcurve-assignment",
    version: 1,
    title: "Homework",
    task: TASKS[kind],
    scenario: scenario(0.8, [4, 4]),
    ...changes,
  });
}

export function handInFile(set, name, answer, changes = {}) {
  const handIn = { format: "switchcurve-hand-in", version: 1, name, answer, assignment: set };
  return { source: `${name}.json`, text: JSON.stringify({ ...handIn, ...changes }) };
}

/** Ties go to the first item. */
export const longestQueue = (orders) => orders.indexOf(Math.max(...orders));
export const shortestQueue = (orders) => orders.indexOf(Math.min(...orders.filter(Boolean)));
