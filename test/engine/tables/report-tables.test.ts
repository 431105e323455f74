/** Model-written tables in the manner of ledgers, order exports and planners' reports. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTable } from "../../../src/engine/tables/reader.ts";
import { readItems } from "./tables.ts";

const fixture = (name) => readFileSync(`test/fixtures/tables/reports/${name}`, "utf8");
/** In others.txt, "=== title" starts a table. */
const OTHERS = Object.fromEntries(
  fixture("others.txt")
    .split(/^=== /m)
    .slice(1)
    .map((block) => /^(.*?)\n(.*)$/s.exec(block).slice(1)),
);
const table = (name) => OTHERS[name] ?? fixture(name);
const demandsOf = ({ classes }) =>
  Object.fromEntries(classes.map((item) => [item.name, item.demandRate]));

test.each([
  ["ledger.csv", { Hinge: 5, Latch: 10 }],
  ["signed ledger", { A1: 2.5, B2: 2 }],
  ["german words", { Ring: 25 }],
  ["product type", { Cap: 5, Pin: 3 }],
  ["cancelled.csv", { Hinge: 2, Latch: 4 }],
  ["mixed-units.csv", { Hinge: 10, Latch: 2 }],
  ["grams", { Flour: 1.25, Salt: 150 }, { unitCost: [1.5, 0.001] }],
  ["year-column.csv", { Scharnier: 40, Riegel: 10 }],
  ["fiscal year", { Cap: 25 }],
  ["short years", { Cap: 20 }],
  ["french years", { Vis: 20 }],
  ["new-item.csv", { Hinge: 30, Latch: 55 }],
  ["new item, newest first", { Cap: 10, Pin: 6 }],
  ["months to come", { Cap: 15, Pin: 6 }],
  ["items-across.csv", { Hinge: 12, Latch: 40, Bolt: 4 }],
  ["year and week first", { Cap: 6, Pin: 2 }],
  ["weekday", { Cap: 6, Pin: 2 }],
  ["order-number.csv", { Hinge: 3, Latch: 1 }],
  ["shop", { Hinge: 3, Latch: 0.5 }, { unitCost: [3.5, 9] }],
  ["fill-rate-column.csv", { Hinge: 70, Latch: 21 }, { serviceRate: [undefined, undefined] }],
  ["line fill", { A: 20 }, { serviceRate: [undefined] }],
  ["bottling", { A: 20 }, { serviceRate: [96] }],
  ["orders-and-size.csv", { Hinge: 120, Latch: 20 }],
  ["units per order", { A: 36 }],
  ["size beside units", { A: 36 }],
  ["joined-headings.csv", { P10: 90, P20: 10 }, { unitCost: [2, 400] }],
  ["joined", { A: 70 }, { unitCost: [2], setupTime: [expect.closeTo(1 / 168, 12)] }],
  ["joined orders", { S10: 32, S12: 5 }, { unitCost: [9.5, 4] }],
  ["heading-row.csv", { Product_01: 350, Product_02: 1000, Product_03: 40, Product_04: 200 }],
  ["base-quantity.csv", { Hinge: 70, Latch: 21 }, { baseStock: [undefined, undefined] }],
  ["stars", { A: 5, B: 6, C: 2 }],
  ["star flag", { A: 5, B: 6 }],
  ["clock-setups.csv", { Hinge: 3, Latch: 2 }, { setupTime: [0.5, 1.25] }],
  ["clocks", { A: 3 }, { serviceRate: [40], setupTime: [0.75] }],
  ["clock in hours", { A: 3 }, { setupTime: [0.75] }],
])("%s is read rightly", (name, demands, fields = {}) => {
  const reading = readItems(table(name));
  expect(demandsOf(reading)).toEqual(demands);
  for (const [field, values] of Object.entries(fields))
    expect(reading.classes.map((item) => item[field])).toEqual(values);
});

test.each([
  ["movement codes", /“Bewegungsart” marks the rows/, 1, { Ring: 25, Stift: 4 }],
  ["in and out", /“In\/Out” marks the rows/, 1, { Cap: 5 }],
  ["cancelled flag", /“Cancelled” marks the rows/, 1, { Cap: 5 }],
  ["status with an unknown", /“Order status” marks the rows/, 0, { Cap: 5 }],
  ["boxes", /“U\/M”.*“BOX” \(row 2\) and “EA” \(row 3\)/, 0, { Cap: 3.5 }],
  ["bare clock", /“0:45” under “Change time” in hours and minutes/, 0, { A: 3 }],
])("%s is a question, which an offered answer settles", (name, message, answer, demands) => {
  const { refusal } = readTable(table(name));
  expect(refusal.message).toMatch(message);
  const columns = [refusal.remedies[answer]];
  expect(demandsOf(readItems(table(name), { columns }))).toEqual(demands);
});

test.each([
  ["order-lines.csv", /order sizes under “Qty”, of up to 120.*stocks too low/],
  ["lumpy months", /That of “A” varies more.*stocks too low/],
  ["spread.csv", /“Std dev of weekly demand” was not used.*stocks too low/],
  ["own-target.csv", /“Target fill rate” was not used.*too little stock/],
  ["two-machines.csv", /“Machine” was not used.*stocks are too high/],
  ["new-item.csv", /“Latch” is blank before “May-26”.*too high/],
  ["signed, no type", /“Qty” is negative in Row 3.*keep only the issues/],
])("%s says what was not used, and which way the answer is wrong", (name, warning) => {
  expect(readItems(table(name), { needs: [] }).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each(["ledger.csv", "year-column.csv", "base-quantity.csv", "time of day"])(
  "%s needs no warning",
  (name) => expect(readItems(table(name)).warnings).toEqual([]),
);

test("a demand that varies less than single orders would is said to get too much stock", () => {
  expect(readItems("Item,Demand,Std dev\nA,100,2").warnings.join()).toMatch(/stocks too high/);
});

test("the items of one machine can be taken alone", () => {
  const columns = [{ heading: "Machine", role: "rowType", counted: ["press 1"] }];
  const reading = readItems(table("two-machines.csv"), { columns });
  expect([demandsOf(reading), reading.warnings]).toEqual([{ Hinge: 30, Latch: 20 }, []]);
});

test("a blank is zero throughout a table that has one after a figure", () => {
  const text = "Item,Jan,Feb,Mar\nA,3,,3\nB,,,6";
  expect(demandsOf(readItems(text))).toEqual({ A: 2, B: 2 });
});

test.each([
  ["orders-and-size.csv", "orderSize", [40, 2]],
  ["size beside units", "orderSize", [12]],
  ["minimum-run.csv", "minRun", [200, 150]],
  ["../office/epq-problem.csv", "setupCost", [200, 150, 300]],
])("%s gives each item its %s", (name, field, values) => {
  const { classes, warnings } = readItems(table(name), { needs: [] });
  expect([classes.map((item) => item[field]), warnings]).toEqual([values, []]);
});

test("sizes with their frequencies, and who leaves, are read from their cells", () => {
  const text = "Item,Demand,Order size,Shortage\nA,4,1x3 4x1,lost\nB,2,,backorder";
  const [first, second] = readItems(text).classes;
  expect(first).toMatchObject({
    shortage: "lost",
    orderSize: [
      [1, 3],
      [4, 1],
    ],
  });
  expect([second.shortage ?? "backorder", second.orderSize]).toEqual(["backorder", undefined]);
});
