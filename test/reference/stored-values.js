/** The stored reference values, each with a way to recompute it by the plain solver. */
import { csvParse, mean } from "d3";
import { readdirSync, readFileSync } from "node:fs";
import * as plain from "./plain-solver/index.js";
import { RULE_NAMES } from "./plain-solver/rules.js";
import { depthsFor, sum } from "./plain-solver/states.js";

/** Enough for two items at a load of 0.92, and three at 0.6. Time grows steeply beyond that. */
const MOST_STATES = 60_000;

const FOLDER = new URL(".", import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), "utf8");

/** The volume of the lattice, which is a simplex. */
function stateCount(scenario) {
  const items = plain.itemsOf(scenario);
  const baseStocks = items.map((item) => item.baseStock);
  return depthsFor(items, baseStocks).reduce((count, depth, i) => (count * depth) / (i + 1), 1);
}

function obstacleTo(command, scenario) {
  const { name } = plain.policyOf(scenario);
  const rates = new Set(plain.itemsOf(scenario).map((item) => item.serviceRate));
  if (command === "plan") return "a search for stocks";
  if (command === "simulate" || scenario.machine) return "another kind of machine";
  if (name !== "optimal" && !RULE_NAMES.includes(name)) return `the policy ${name}`;
  if (name === "fcfs" && rates.size > 1) return "fcfs with a rate for each item";
  return stateCount(scenario) > MOST_STATES ? "too many states" : undefined;
}

/** Every number in `expected`, beside the one at the same path in `found`. */
function pairs(expected, found, path = "") {
  if (typeof expected === "number") return [{ path, expected, found }];
  return Object.keys(expected).flatMap((key) => pairs(expected[key], found[key], `${path}.${key}`));
}

function caseEntry(line, name) {
  const { command, scenario, expect: expected } = JSON.parse(line);
  const toleranceOf = ({ path, expected }) =>
    path === ".fillRate" ? 1e-7 : 1e-5 * (1 + Math.abs(expected));
  return {
    name,
    obstacle: obstacleTo(command, scenario),
    recompute: () =>
      pairs(expected, plain[command](scenario)).map((pair) => ({
        ...pair,
        tolerance: toleranceOf(pair),
      })),
  };
}

const READINGS = {
  fillRate: ({ fillRate }) => fillRate,
  fillRatePercent: ({ fillRate }) => 100 * fillRate,
  meanInventoryPerClass: ({ classes }) => mean(classes, (item) => item.inventory),
  meanBackordersPerClass: ({ classes }) => mean(classes, (item) => item.backorders),
  holdingCost: ({ classes }, scenario) =>
    sum(classes.map((item, i) => item.inventory * scenario.classes[i].holdingCost)),
};

/** A cell of the thesis's tables, in its unit of time. The cell's base stock is taken as given. */
function cellEntry(cell, name) {
  const list = (column) => cell[column].split(" ").map(Number);
  const load = Number(cell.rho);
  const command = cell.policy === "costOptimal" ? "cost" : "solve";
  const scenario = {
    serviceRate: 1 / (1 + load),
    classes: list("demandShares").map((share, i, shares) => ({
      demandRate: ((load / (1 + load)) * share) / sum(shares),
      weight: list("weights")[i],
      baseStock: list("baseStock")[i],
      holdingCost: list("holdingCost")[i],
      backorderCost: list("backorderCost")[i],
    })),
    policy: command === "cost" ? "optimal" : { name: cell.policy, delta: Number(cell.delta) },
    backorderCharge: "per-unit",
  };
  return {
    name: `${name} (table ${cell.table})`,
    obstacle: obstacleTo(command, scenario),
    recompute() {
      const found = READINGS[cell.measure](plain[command](scenario), scenario);
      return [{ path: `.${cell.measure}`, expected: Number(cell.exact), found, tolerance: 1e-4 }];
    },
  };
}

/** An entry with an `obstacle` is beyond the plain solver. Names are a file and a line. */
export const STORED_CASES = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".jsonl"))
  .flatMap((file) =>
    read(file)
      .trim()
      .split("\n")
      .map((line, k) => caseEntry(line, `${file}:${k + 1}`)),
  );

export const STORED_CELLS = csvParse(read("../../src/app/views/thesis/tables/cells.csv")).map(
  (cell, k) => cellEntry(cell, `cells.csv:${k + 2}`),
);

/** Recomputes an entry, and returns the number that uses most of its tolerance. */
export function worstOf(entry) {
  return entry
    .recompute()
    .map((pair) => ({ ...pair, gap: Math.abs(pair.found - pair.expected) }))
    .map((pair) => ({
      ...pair,
      share: Number.isNaN(pair.gap) ? Infinity : pair.gap / pair.tolerance,
    }))
    .reduce((worst, pair) => (pair.share > worst.share ? pair : worst));
}
