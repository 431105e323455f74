import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { fittingSheets, readWorkbook } from "../../../src/engine/text/table/index.ts";
import { MOST_UNPACKED_BYTES } from "../../../src/engine/text/table/unzip.ts";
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
