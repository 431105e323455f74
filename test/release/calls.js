/** Uses of the library and the command that a released version answered. Add to them, never edit. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const items = (...rows) =>
  rows.map(([demandRate, baseStock, weight, unitCost, holdingCost, backorderCost]) => ({
    demandRate,
    baseStock,
    weight,
    unitCost,
    holdingCost,
    backorderCost,
  }));
const ONE = { serviceRate: 4, classes: [{ name: "Bolt", demandRate: 3, baseStock: 5 }] };
const TWO = { serviceRate: 10, classes: items([4.5, 4, 2, 3, 1, 9], [2.5, 3, 1, 2, 1.5, 6]) };
const THREE = {
  serviceRate: 12,
  classes: items([3, 3, 1, 5, 1, 8], [2, 2, 2, 3, 2, 8], [1, 1, 1, 2, 1, 8]),
};
const FIVE = {
  serviceRate: 20,
  classes: [5, 4, 3, 2, 1].map((demandRate) => ({ demandRate, baseStock: demandRate })),
  demands: 50_000,
};
const RATED = { classes: TWO.classes.map((item, i) => ({ ...item, serviceRate: [12, 7][i] })) };
const WITH_SETUPS = {
  ...TWO,
  classes: TWO.classes.map((item) => ({ ...item, setupTime: 0.05 })),
  machine: { switching: "after-run", serviceTimeCv: 0.5 },
  policy: "cyclic",
  demands: 100_000,
};
const RULES = "fcfs lq sq priority delta h1 h2 h1m h2m h3 h4 h5".split(" ");
const CHARGES = ["per-unit", "per-time-out-of-stock", "per-unit-time"];
const target = { targetFillRate: 0.9 };
const leanest = { ...target, minimize: "holding" };

/** Each is the name of an export and its scenario. */
export const LIBRARY_CALLS = {
  "one item": ["solve", ONE],
  "two items": ["solve", { version: 1, ...TWO }],
  "three items": ["solve", THREE],
  "five items": ["solve", { ...FIVE, policy: "fcfs" }],
  ...Object.fromEntries(
    RULES.map((policy) => [`the rule ${policy}`, ["solve", { ...TWO, policy }]]),
  ),
  "a given offset": ["solve", { ...TWO, policy: { name: "delta", delta: -2 } }],
  "a given order": ["solve", { ...TWO, policy: { name: "priority", order: [2, 1] } }],
  "painted cells": ["solve", { ...TWO, policy: { name: "lq", painted: [[3, 1, 2]] } }],
  "a map": ["solve", { ...TWO, window: 4 }],
  "a rule's map": ["solve", { ...TWO, window: 4, policy: "lq" }],
  "a horizon": ["solve", { ...TWO, window: 4, horizon: 12 }],
  "least investment": ["plan", { ...TWO, goal: target }],
  "a budget": ["plan", { ...TWO, goal: { budget: 21 } }],
  "least holding cost": ["plan", { ...TWO, policy: "lq", goal: leanest }],
  "any policy": ["plan", { ...TWO, goal: { ...leanest, anyPolicy: true } }],
  "a plan for three": ["plan", { ...THREE, goal: target }],
  "an exact plan for five": ["plan", { ...FIVE, policy: "fcfs", goal: target }],
  "a simulated plan": ["plan", { ...FIVE, policy: "h2m", goal: { budget: 15 } }],
  ...Object.fromEntries(
    CHARGES.map((backorderCharge) => [backorderCharge, ["cost", { ...TWO, backorderCharge }]]),
  ),
  "a simulated optimum": ["simulate", { ...TWO, demands: 50_000, seed: 7 }],
  "a simulated rule": ["simulate", { ...FIVE, policy: "h2m" }],
  "a short run": ["simulate", { ...FIVE, policy: "fcfs", demands: 300 }],
  "too much demand": ["solve", { ...TWO, serviceRate: 6 }],
  "a misspelt field": ["solve", { ...TWO, polcy: "lq" }],
  "no goal": ["plan", TWO],
  "no backorder cost": ["cost", ONE],
  "too many items": ["solve", FIVE],
  "a target out of reach": ["plan", { ...TWO, serviceRate: 7.01, goal: { targetFillRate: 0.999 } }],
  "a rate for each item": ["solve", RATED],
  "a formula": [
    "solve",
    { ...TWO, policy: { name: "formula", index: "x / lambda - a * n", parameters: { a: 0.5 } } },
  ],
  "a formula that cannot be read": ["solve", { ...TWO, policy: { name: "formula", index: "x +" } }],
  "set-ups": ["simulate", WITH_SETUPS],
  "a comparison": ["compare", RATED],
};

const lines = (...scenarios) => scenarios.map((each) => JSON.stringify(each)).join("\n");
const TABLE =
  "name,demand rate,base stock,weight,unit cost,holding cost,backorder cost\n" +
  'Pump,4.5,7,3,120,2.4,90\n"Seal, large",2.5,2,1,8,0.15,10\n';

/** For each command line, its standard input. */
export const COMMAND_LINES = {
  "solve -": lines(TWO, { ...TWO, serviceRate: 1 }, ONE),
  "solve - --format csv --policy h2m": JSON.stringify([TWO, { ...TWO, serviceRate: 1 }]),
  "solve - --format table --service-rate 9": TABLE,
  "plan - --load 80% --target 0.9 --format json": TABLE,
  "plan - --budget 21 --format csv": lines(TWO),
  "plan - --target 90% --minimize holding --policy fcfs --format table": lines(TWO),
  "cost - --format csv --load 0.6": TABLE,
  "cost - --format table": lines(TWO),
  "simulate - --policy lq --seed 3 --demands 20000 --format csv": lines(FIVE),
  "simulate - --policy sq --policy h2 --format table": lines(FIVE),
  "solve - --target 0.9": lines(TWO),
  "plan - --target 0.9": TABLE,
  "--help": "",
  "compare - --policy lq --policy h2m --jobs 2 --format csv": lines(TWO, RATED),
  "solve - --load 0.8 --weights demand --format csv": TABLE,
  "check - --format csv": readFileSync("test/fixtures/classroom-v1/play-hand-in.json", "utf8"),
};

/** What a call returns or throws, as it would be stored. */
export function callLibrary(engine, [name, scenario]) {
  try {
    return JSON.parse(JSON.stringify(engine[name](scenario, { onProgress() {} })));
  } catch (error) {
    if (!(error instanceof engine.ScenarioError)) throw error;
    return { thrown: error.name, field: error.field, message: error.message };
  }
}

export function runCommand(build, line) {
  const args = [join(build, "cli/main.js"), ...line.split(" ")];
  const input = COMMAND_LINES[line];
  const { status, stdout } = spawnSync(process.execPath, args, { input, encoding: "utf8" });
  return { status, stdout };
}
