import { csvParse, group } from "d3";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CELLS, numbers, recompute } from "../../src/app/views/tables/cells.ts";
import { gridOf, LAYOUTS, NOTES } from "../../src/app/views/tables/layouts.ts";
import { agrees } from "../../src/app/views/tables/TableCell.tsx";
import { ask } from "../support/ask.ts";

const rows = csvParse(readFileSync(new URL("thesis-tables.csv", import.meta.url), "utf8"));

test("the app holds the printed values and their notes, and no recomputed value", () => {
  const printed = rows.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([key]) => key !== "exact")),
  );
  expect(CELLS).toEqual(printed);
  expect(Object.keys(NOTES).sort()).toEqual(
    [...new Set(rows.map((row) => row.note))].filter(Boolean).sort(),
  );
});

test.each([...group(rows, (row) => row.table)])("table %s is recomputed", async (_, cells) => {
  for (const cell of cells) {
    const found = await recompute(cell, ask);
    const where = Object.values(cell).join();
    expect(Math.abs(found.value - cell.exact), where).toBeLessThanOrEqual(1e-4);
    if (cell.target) expect(found.stocks, where).toEqual(numbers(cell.baseStock));
    if (!cell.note) expect(agrees(cell, found), where).toBe(true);
    // Table 4.8's values have five decimals, too few to judge an error estimate by.
    if (
      cell.measure === "fillRatePercent" &&
      cell.policy !== "costOptimal" &&
      cell.table !== "4.8"
    ) {
      expect(Math.abs(found.value - cell.exact) / 100, where).toBeLessThanOrEqual(
        found.error + 1e-9,
      );
    }
  }
});

test.each(Object.keys(LAYOUTS))("table %s has one place for each of its cells", (table) => {
  const { cells, rows, columns, find } = gridOf(table);
  const places = rows.flatMap((row) => columns.flatMap((column) => find(row, column) ?? []));
  expect(places.toSorted((a, b) => a - b)).toEqual([...cells.keys()]);
});
