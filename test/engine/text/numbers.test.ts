import { expect, test } from "vitest";
import { toCsv } from "../../../src/engine/text/csv.ts";
import { formatInterval, formatNumber, formatPercent } from "../../../src/engine/text/digits.ts";
import { readTyped } from "../../../src/engine/text/numbers.ts";
import { refusal } from "../../support/scenarios.ts";

test.each([
  ["0,9", 0.9],
  ["90%", 0.9],
  ["90 %", 0.9],
  [".9", 0.9],
  ["2/3", 2 / 3],
  ["  7 ", 7],
  ["1 200,5", 1200.5],
  ["1,200.5", 1200.5],
  ["1.200.000", 1.2e6],
  ["1.250", 1.25],
  ["0,125", 0.125],
  ["1e-6", 1e-6],
  ["−3", -3],
  ["-0", 0],
  ["€12,50", 12.5],
  ["3.", 3],
])("%j reads as %s", (text, value) => expect(readTyped(text)).toBe(value));

test.each([
  ["", /empty/],
  ["-", /not a number/],
  ["1e", /not a number/],
  ["NaN", /not a number/],
  ["0x10", /not a number/],
  ["1 2", /not a number/],
  ["1,2,3", /not a number/],
  ["1e400", /too large/],
  ["1/0", /zero/],
  ["1,200", /could be 1200 or 1\.2/],
])("%j is refused", (text, message) =>
  expect(refusal(() => readTyped(text)).message).toMatch(message),
);

test.each([
  [0.900418477, 1e-9, "90.04 %"],
  [0.99996, 1e-9, "99.996 %"],
  [1 - 1e-12, 1e-10, "> 99.99999 %"],
  [0.900418477, 2e-4, "90.0 %"],
  [0.99996, 2e-4, "> 99.9 %"],
  [0, 1e-9, "0.00 %"],
])("%s with an error of %s is written %s", (value, error, text) =>
  expect(formatPercent(value, error).replace("\u00a0", " ")).toBe(text),
);

test("an interval is rounded outward, and nothing reads as minus zero", () => {
  expect(formatInterval(0.89178, 0.00651)).toBe("89.2 ± 0.7\u00a0%");
  expect(formatNumber(-1e-9, 3)).toBe("0.000");
});

test("text in a CSV stays text", () => {
  expect(toCsv([["=1+1", 'Dişli, "büyük"', -2, "@x", undefined]])).toBe(
    `'=1+1,"Dişli, ""büyük""",-2,'@x,\n`,
  );
});
