import { csvParseRows } from "d3";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toCsv } from "../../../src/engine/text/csv.ts";
import { decode } from "../../../src/engine/text/decode.ts";

import { splitScenarios } from "../../../src/engine/text/scenario-file.ts";
import { forAll, refusal } from "../../support/scenarios.ts";
import { readItems } from "./tables.ts";

const sample = readFileSync("public/sample-items.csv", "utf8");
const rows = csvParseRows(sample);
const read = (content) => readItems(decode(Buffer.from(content)).text);
const clean = read(sample).classes;
const joined = (table, delimiter) => table.map((row) => row.join(delimiter)).join("\r\n");
const commas = rows.map((row) => row.map((cell) => cell.replace(".", ",")));
const headed = (change) => toCsv([rows[0].map(change), ...rows.slice(1)]);

test("the sample is read", () => {
  expect(clean).toHaveLength(6);
  expect(clean[5]).toEqual({
    name: "Seal, large",
    demandRate: 0.75,
    baseStock: 2,
    weight: 1,
    unitCost: 8,
    holdingCost: 0.15,
    backorderCost: 10,
  });
});

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${sample}`,
    "UTF-16": Buffer.from(`\ufeff${joined(rows, "\t")}`, "utf16le"),
    "UTF-16, big-endian": Buffer.from(`\ufeff${sample}`, "utf16le").swap16(),
    "UTF-16 with no mark": Buffer.from(sample, "utf16le"),
    "a Windows code page": Buffer.from(sample, "latin1"),
    "accents as separate marks": sample.normalize("NFD"),
    "a Markdown fence": `\`\`\`csv\n${sample}\`\`\`\n`,
    "old Mac line ends": sample.replaceAll("\n", "\r"),
    "semicolons and decimal commas": joined(commas, ";"),
    "a spreadsheet's separator line": `sep=;\r\n${joined(commas, ";")}`,
    "copied cells": joined(commas, "\t"),
    "quoted decimal commas": toCsv(commas),
    "capitals and padding": headed((cell) => `  ${cell.toUpperCase()} `),
    "underscores and units": headed((cell) => `${cell.replace(" ", "_")} (per day)`),
    "a title, and empty rows": `Spare parts, by demand\n\n${sample.replaceAll("\n", "\n,,,,,,\n\n")}`,
    "extra columns": toCsv(
      rows.map((row, k) => ["", k ? k : "id", ...row, k ? "see, below" : "remark"]),
    ),
    "columns in another order": toCsv(rows.map((row) => row.toReversed())),
    "a total at the foot": `${sample}Total,14,27,,,,\n`,
  }),
)("the sample with %s is read the same", (_, content) =>
  expect(read(content).classes).toEqual(clean),
);

test.each([
  [[0x44, 0x69, 0xfe, 0x6c, 0x69], "Dişli"],
  [[0xcd, 0xe0, 0xf1, 0xee, 0xf1], "Насос"],
  [[0x35, 0x20, 0x80], "5 €"],
  [[0x53, 0x6d, 0xf8, 0x72], "Smør"],
  [[0x44, 0x76, 0x65, 0xf8, 0x65], "Dveře"],
])("the code page of %j is told from its letters, and reported", (bytes, name) => {
  const { text, notes } = decode(
    Buffer.concat([Buffer.from("name,demand\n"), Buffer.from(bytes), Buffer.from(",1")]),
  );
  expect(readItems(text).classes[0].name).toBe(name);
  expect(notes[0]).toMatch(/was read as windows-125/);
});

test.each([
  ["name;demand rate\nA;1,200\nB;3", /Row 2, column “demand rate”: “1,200” could be 1200 or 1\.2/],
  ["name,demand rate\nA,0,9", /Row 2 has more cells/],
  ["name,demand rate,base stock\nA,1,8.5", /Row 2, column “base stock”.*whole number/],
  ["name,demand rate,weight\nA,1,2\nB,1,", /Row 3, column “weight”.*empty/],
  ["name,demand rate\nA,n/a", /Row 2.*not a number/],
  ["name,demand rate,wieght\nA,1,2", /“wieght” is not known.*“weight”/],
  ["name,demand,arrival rate\nA,1,2", /Both “demand” and “arrival rate”/],
  ["name,demand\nA,1\nA,2", /Row 3 repeats “A”/],
  ['name,demand rate\n"A,1\nB,2', /quotation mark/],
  ["A,1,2\nB,3,4", /No column is headed/],
  ["name,demand rate\n", /no items/],
  [`demand rate\n${"1\n".repeat(201)}`, /201 items.*200/],
  [`demand rate\n${"1\n".repeat(2001)}`, /2,001 rows.*200 items/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /old .xls workbook/],
])("%j is refused with its cause", (content, message) =>
  expect(refusal(() => read(content)).message).toMatch(message),
);

test("a table may end in any number of empty rows, but not have too many others", () => {
  expect(read(sample + ",,\n".repeat(300_000)).classes).toEqual(clean);
  expect(refusal(() => read(sample + "A,1\n".repeat(200_000))).message).toMatch(/200,000 rows/);
});

test("one stray byte does not spoil the other letters of UTF-8", () => {
  const { text, notes } = decode(
    Buffer.concat([Buffer.from("Câble, Gehäuse"), Buffer.from([0xff])]),
  );
  expect([text, notes]).toEqual(["Câble, Gehäuse\ufffd", [expect.stringMatching(/not UTF-8/)]]);
});

test("a backorder cost may be left out for some items", () => {
  expect(
    read("demand rate,backorder cost\n1,5\n2,").classes.map((item) => item.backorderCost),
  ).toEqual([5, undefined]);
});

test("what is skipped is reported", () => {
  const { columns, notes } = read("name,demand rate,colour\nA,1,red\nTotal,1,");
  expect(columns[2]).toMatchObject({ heading: "colour", role: "unused" });
  expect(notes).toEqual([expect.stringMatching(/Row 3/)]);
});

test("hostile names come back from an export as they were", () => {
  const names = ["<b>x</b>", "=1+1", 'Dişli, "büyük"'];
  expect(
    read(toCsv([["name", "demand rate"], ...names.map((name) => [name, 1])])).classes.map(
      (item) => item.name,
    ),
  ).toEqual(names);
});

test("a damaged table is read or refused, and never crashes", () => {
  const edits = fc.array(
    fc.tuple(fc.nat(sample.length), fc.oneof(fc.nat(255), fc.constantFrom(9, 10, 34, 44, 59))),
    { maxLength: 6 },
  );
  forAll(
    [edits, fc.nat(sample.length + 200)],
    (changes, length) => {
      const bytes = Buffer.from(sample);
      for (const [place, byte] of changes) bytes[place] = byte;
      try {
        expect(read(bytes.subarray(0, length)).classes.every((item) => item.demandRate >= 0)).toBe(
          true,
        );
      } catch (error) {
        expect(error.name, error.stack).toBe("ScenarioError");
      }
    },
    500,
  );
});

test("a scenario file is one object, an array, or lines of which each stands alone", () => {
  expect(splitScenarios('{\n"a": 1\n}')).toEqual([{ a: 1 }]);
  expect(splitScenarios('```json\n{"a": 1}\n```\n')).toEqual([{ a: 1 }]);
  expect(splitScenarios('[{"a":1},{"a":2}]')).toHaveLength(2);
  expect(splitScenarios('{"a":1}\r\n\r\n{"a":\n{"a":3}')).toMatchObject([
    { a: 1 },
    { message: expect.stringMatching(/Line 3/) },
    { a: 3 },
  ]);
  forAll(
    [fc.string({ unit: fc.constantFrom(...'{}[]",:1a\n ') })],
    (text) => expect(Array.isArray(splitScenarios(text))).toBe(true),
    500,
  );
});
