import { csvParse, group } from "d3";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CELLS, numbers, recompute } from "../../src/app/views/thesis/tables/cells.ts";
import { gridOf } from "../../src/app/views/thesis/tables/grid.ts";
import { LAYOUTS, NOTES } from "../../src/app/views/thesis/tables/layouts.ts";
import { agrees, cellText } from "../../src/app/views/thesis/tables/TableCell.tsx";
import { ask } from "../support/ask.ts";

const rows = csvParse(readFileSync("src/app/views/thesis/tables/cells.csv", "utf8"));

test("the app holds the printed values and their notes, and no recomputed value", () => {
  const printed = rows.map((row) =>
    Object.fromEntries(Object.entries(row).filter(([key]) => key !== "exact")),
  );
  expect(CELLS.filter((cell) => !cell.difference)).toEqual(printed);
  expect(printed).toHaveLength(2725);
  expect(Object.keys(LAYOUTS).sort()).toEqual([...new Set(CELLS.map((cell) => cell.table))].sort());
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

test.each(["J.2", "J.3"])("table %s follows from the reference values of J.1", async (table) => {
  const exact = (cell, policy) =>
    rows.find(
      (row) =>
        row.table === "J.1" &&
        row.policy === policy &&
        ["rho", "baseStock", "measure"].every((key) => row[key] === cell[key]),
    ).exact;
  const cells = CELLS.filter((cell) => cell.table === table);
  expect(cells).toHaveLength(238);
  for (const cell of cells) {
    const found = await recompute(cell, ask);
    const [own, base] = [exact(cell, cell.policy), exact(cell, "h2")];
    // The references have seven decimals, so a share of a tiny one is compared as a difference.
    const scale = cell.difference === "percent" ? base / 100 : 1;
    const where = Object.values(cell).join();
    expect(Math.abs(found.value * scale - (own - base)), where).toBeLessThan(
      1e-6 * (1 + Number(base)),
    );
    const [, decimals = "", margin] = /^−?\d+(?:\.(\d+))?(?: ± (\d+))?$/.exec(
      cellText(cell, found),
    );
    expect(found.margin, where).toBeLessThanOrEqual(Number(margin ?? 10 ** -decimals.length / 2));
  }
});

test("the manual counts the cells that differ as the data does", () => {
  const manual = readFileSync("docs/thesis.md", "utf8");
  const noted = rows.filter((row) => row.note && row.printed);
  expect(manual).toContain(`All but the ${noted.length} below`);
  for (const cells of group(noted, (row) => row.note).values()) {
    const tables = [...new Set(cells.map((cell) => cell.table))].join(", ");
    expect(manual).toMatch(new RegExp(`\\| ${cells.length} +\\| ${tables} +\\|`));
  }
});
