import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fittingSheets, readWorkbook } from "../../../src/engine/tables/reader.ts";
import { MOST_UNPACKED_BYTES } from "../../../src/engine/tables/unzip.ts";
import { readItems, sheetXml, workbook } from "./tables.ts";

const ITEMS = [
  ["Item", "Demand"],
  ["Bolt", 90],
];
const read = async (rows) => readItems((await readWorkbook(workbook({ Items: rows })))[0].text);

test("a cell's format counts as its unit", async () => {
  const { classes } = await read([
    ["Item", "Daily demand", "Rate", "Cost", "Holding cost", "Set-up time"],
    ["Bolt", 1.234, { euro: 9 }, { euro: 8 }, { percent: 0.25 }, { clock: 1 / 48 }],
  ]);
  expect(classes).toEqual([
    {
      name: "Bolt",
      demandRate: 1.234,
      weight: 1,
      unitCost: 8,
      holdingCost: 2,
      setupTime: expect.closeTo(1 / 48, 12),
    },
  ]);
});

test("dates head a history, in which an error value is no zero", async () => {
  const months = ["Item", { date: 46023 }, { date: 46054 }];
  expect((await read([months, ["Bolt", 90, ""]])).classes[0].demandRate).toBe(45);
  await expect(read([months, ["Bolt", 90, { error: "#N/A" }]])).rejects.toThrow(/#N\/A/);
});

test.each(["0", "1", "true"])(
  "lengths of time keep their fractions, with date1904=%s",
  async (date1904) => {
    const rows = [
      ["Item", "Demand per hour", "Cycle time", "Set-up time"],
      ["Bolt", 90, { tenths: 1.4 / 86_400 }, { hours: 26.5 / 24 }],
      ["Nut", 90, { clock: 1.234 / 86_400 }, { clock: 0 }],
    ];
    const [sheet] = await readWorkbook(workbook({ Items: rows }, { date1904 }));
    expect(readItems(sheet.text).classes).toMatchObject([
      { serviceRate: expect.closeTo(3600 / 1.4, 8), setupTime: 26.5 },
      { serviceRate: expect.closeTo(3600 / 1.234, 8), setupTime: 0 },
    ]);
  },
);

test.each(["1", "true"])("dates count from 1904, with date1904=%s", async (date1904) => {
  const [sheet] = await readWorkbook(workbook({ Items: [[{ date: 44_561 }]] }, { date1904 }));
  expect(sheet.text).toBe("2026-01-01");
});

test("a cell that is merged down holds for each of its rows", async () => {
  const rows = [
    ["Demand by month"],
    ["Item", "Month", "Demand", "Set-up time (days)"],
    ["Bolt", "Jan", 90, 73 / 24],
    ["", "Feb", 80, ""],
    ["Nut", "Jan", 10, ""],
  ];
  const merged = ["A1:D1", "A3:A4", "D3:D5"];
  const [{ text, notes }] = await readWorkbook(workbook({ Items: sheetXml(rows, merged) }));
  expect(readItems(text).classes).toMatchObject([
    { name: "Bolt", demandRate: 85, setupTime: expect.closeTo(0.1, 9) },
    { name: "Nut", demandRate: 5, setupTime: expect.closeTo(0.1, 9) },
  ]);
  expect(notes.join()).toContain("D3:D5");
});

test.each([
  [
    [
      ["Item", "Daily demand", "Cost", ""],
      ["", "", "Unit", "Holding"],
      ["Bolt", 90, 4, 0.5],
    ],
    ["A1:A2", "B1:B2", "C1:D1"],
    { demandRate: 90, unitCost: 4, holdingCost: 0.5 },
  ],
  [
    [
      ["", 2025, "", 2026, ""],
      ["Item", "Nov", "Dec", "Jan", "Feb"],
      ["Bolt", 1, 2, 3, 6],
    ],
    ["B1:C1", "D1:E1"],
    { demandRate: 3 },
  ],
  [
    [
      ["Item", "Demand", "Set-up time"],
      ["", "pcs/hour", "min"],
      ["Bolt", 90, 30],
    ],
    ["A1:A2"],
    { demandRate: 90, setupTime: 0.5 },
  ],
])("headings in two rows with merged cells are read (%#)", async (rows, merged, item) => {
  expect((await read(sheetXml(rows, merged))).classes).toMatchObject([{ name: "Bolt", ...item }]);
});

test("a hidden sheet is there to choose, but never fits", async () => {
  const sheets = await readWorkbook(workbook({ Old: ITEMS, Now: ITEMS }, { hidden: ["Old"] }));
  expect([sheets.length, ...fittingSheets(sheets).map(({ name }) => name)]).toEqual([2, "Now"]);
});

test("only the sheets with demands fit", async () => {
  const sheets = await readWorkbook(
    workbook({ Notes: [["Read me"]], North: ITEMS, Empty: [], South: ITEMS }),
  );
  expect(fittingSheets(sheets).map(({ name }) => name)).toEqual(["North", "South"]);
});

test("a workbook that unpacks past the limit is refused, whatever size it declares", async () => {
  const bytes = zipSync({ "xl/big.xml": new Uint8Array(MOST_UNPACKED_BYTES + 1) }, { level: 1 });
  const declaredSizeAt = 22;
  new DataView(bytes.buffer).setUint32(declaredSizeAt, 100, true);
  await expect(readWorkbook(bytes)).rejects.toThrow(/unpacks to more than the limit of 40 MB/);
});

test("a far cell is refused before the space up to it is filled, unless it is empty", async () => {
  const withCell = (cell) =>
    sheetXml(ITEMS).replace("</sheetData>", `<row r="1048576">${cell}</row>$&`);
  await expect(read(withCell('<c r="XFD1048576"><v>1</v></c>'))).rejects.toThrow(/5 million cells/);
  expect((await read(withCell('<c r="XFD1048576" s="1"/>'))).classes).toHaveLength(1);
});

test("a damaged workbook is read or refused", async () => {
  const good = workbook({ Items: ITEMS });
  // Without compression the damage reaches the XML, and not only the archive.
  const files = [good, zipSync(unzipSync(good), { level: 0 })];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 5 });
  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    edits,
    fc.nat(5000),
    async (file, changes, length) => {
      const bytes = file.slice(0, length + 4);
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      const outcome = await readWorkbook(bytes).catch((error) => error);
      expect(Array.isArray(outcome) || outcome.name === "ScenarioError").toBe(true);
    },
  );
  await fc.assert(property, { seed: 2005, numRuns: 300 });
});
