/**
 * Model-written tables, each with what its planner means. In the files, "=== title" starts a table
 * and "---" its meaning: a line for each field, in which "or" separates readings that are as good,
 * and "?" marks a field that may be left out. "warns" and "asks" quote what the reader must say.
 */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/engine/common/limits.ts";
import { ITEM_FIELDS, readTable } from "../../../src/engine/tables/reader.ts";

const FOLDER = "test/fixtures/tables/workplace";
const AS_THE_APP = {
  needs: ITEM_FIELDS.filter((field) => field !== "baseStock"),
  reports: ["baseStock"],
};
const DEFAULTS = { weight: 1, unitCost: 1, holdingCost: 1 };
/** The planners' figures take a year as 52 weeks, and the reader as 52.14. */
const CALENDAR = 0.005;

const tables = readdirSync(FOLDER)
  .flatMap((file) => readFileSync(`${FOLDER}/${file}`, "utf8").split(/^=== /m).slice(1))
  .map((block) => {
    const [, title, text, meaning] = /^(.*?)\n(.*)\n---\n(.*)$/s.exec(block);
    const lines = meaning.trim().split("\n");
    return [title, text, Object.fromEntries(lines.map((line) => line.split(/: (.*)/, 2)))];
  });

const near = (figure) =>
  expect.toSatisfy((value) => Math.abs(value - figure) <= CALENDAR * figure, `near ${figure}`);

test.each(tables)("%s", (_, text, meant) => {
  const { items, refusal, warnings } = readTable(text, AS_THE_APP);
  if (meant.asks) return expect(refusal.message).toContain(meant.asks);
  expect(refusal).toBeUndefined();
  if (meant.warns) expect(warnings.join()).toContain(meant.warns);
  for (const field of ITEM_FIELDS) {
    const readings = (meant[field] ?? meant[`${field}?`])?.split(" or ") ?? [];
    const allowed = readings.map((reading) =>
      field === "name" ? reading.split(" | ") : reading.split(" ").map(Number).map(near),
    );
    const isPastLimit =
      field === "baseStock" && meant[field]?.split(" ").some((stock) => stock > LIMITS.baseStock);
    if (isPastLimit) expect(warnings.join()).toContain("The base stock was left out");
    if (!meant[field] || isPastLimit) allowed.push(items.classes.map(() => DEFAULTS[field]));
    const values = items.classes.map((item) => item[field]);
    expect(values, field).toBeOneOf(allowed);
  }
});

const warningsOf = (text, options) => readTable(text, options).warnings.join();

test.each([
  ["Wrth", "3.5", "unit cost"],
  ["Rent ($/week)", "0.2", "holding cost or backorder cost"],
  ["Ramp-up (min)", "30", "set-up time or production rate"],
  ["Nameplate", "900", "production rate"],
])("the unknown column %s is a warning until it is marked unused", (heading, cell, roles) => {
  const text = `Item,Weekly demand,${heading}\nA,400,${cell}\nB,100,${cell}`;
  expect(warningsOf(text)).toMatch(new RegExp(`was not used, though it may give the .*${roles}`));
  expect(warningsOf(text, { columns: [{ heading, role: "unused" }] })).toBe("");
  expect(warningsOf(text, { needs: ["weight"] })).toBe("");
});

test("columns that are plainly something else, or whose field has a source, are no warning", () => {
  expect(warningsOf("Item,Demand,On hand,Lead time (days),MOQ,Vendor no\nA,4,9,14,50,7")).toBe("");
  expect(warningsOf("Item,Demand,Unit cost,Wrth\nA,400,2,3.5")).toBe("");
});

test.each([
  ["Item,Demand,Weight\nBolt,90,0.01\nFrame,10,40", /If it is a mass/],
  ["Item,Demand,Unit repair cost\nA,4,2", /may mean another/],
  [
    "Month,SKU,Qty\n2026-01,Bolt,6\n2026-02,BOLT.,3\n2026-03,Bolt,3",
    /“BOLT.” and “Bolt” were taken for one item/,
  ],
  ["Item,Demand (000s/year),Capacity (units/year)\nA,40,90000", /in thousands/],
])("%j is read with a warning", (text, warning) => expect(warningsOf(text)).toMatch(warning));

test("full-width digits are digits", () => {
  const { items } = readTable("Item,Demand,Unit cost\nＡ１,１２０,０．５");
  expect(items.classes).toMatchObject([{ name: "Ａ１", demandRate: 120, unitCost: 0.5 }]);
});

test("each table has the warnings that were read and found right, and no others", async () => {
  const lines = tables.flatMap(([name, text]) =>
    readTable(text, AS_THE_APP).warnings.map((warning) => `${name}: ${warning}\n`),
  );
  await expect(lines.join("")).toMatchFileSnapshot("workplace-warnings.txt");
});
