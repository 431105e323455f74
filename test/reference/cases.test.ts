import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as engine from "../../src/engine/index.ts";

const read = (name) =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const cases = [
  ...read("cases.jsonl"),
  ...read("wider-cases.jsonl").filter(({ kind }) => kind.startsWith("rates")),
];

const FILL_RATE_TOLERANCES = {
  three: 1e-6,
  heavy: 1e-6,
  rates: 2e-7,
  "rates-optimal": 2e-7,
  "rates-map": 2e-7,
  "rates-three": 2e-6,
};

function tolerance(kind, path, value) {
  if (path === ".fillRate") return FILL_RATE_TOLERANCES[kind] ?? 1e-7;
  if (kind === "horizon" && path.includes("advantage")) return 1e-9;
  return (
    (kind.endsWith("optimal") && path.startsWith(".classes") ? 1e-3 : 1e-5) * (1 + Math.abs(value))
  );
}

function compare(kind, actual, expected, path = "") {
  if (typeof expected === "number")
    expect(Math.abs(actual - expected), path).toBeLessThanOrEqual(tolerance(kind, path, expected));
  else
    for (const key of Object.keys(expected))
      compare(kind, actual[key], expected[key], `${path}.${key}`);
}

test.each(cases)(
  "line %$, a $kind case, matches an independent solver",
  ({ kind, command, scenario, expect: expected }) => {
    const result = engine[command](scenario);
    compare(kind, result, expected);
    const figure = command === "cost" ? "cost" : "fillRate";
    if (figure in expected)
      expect(Math.abs(result[figure] - expected[figure])).toBeLessThanOrEqual(
        result.errorEstimate + 1e-9,
      );
  },
);
