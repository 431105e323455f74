/** Reads one column's numbers, one for each item. */
import { ScenarioError, sum, toFailure } from "../common/index.ts";
import { decimalMarkOf, readNumber, type DecimalMark } from "../text/index.ts";
import { isClock, sharedMark, splitUnit, withoutRoundingError } from "./cells.ts";
import { titleOf, type Column } from "./columns.ts";
import type { Grid, Row } from "./grid.ts";
import type { Group } from "./groups.ts";
import { isInterval } from "./headings.ts";
import type { Remarks } from "./remarks.ts";
import { fieldOf, timeKind } from "./roles.ts";
import { quoted } from "./words.ts";

const TEXT_ROLES = ["name", "period", "rowType", "shortage", "unitOfMeasure", "unused"];

const cellsOf = (rows: readonly Row[], { index }: Column): string[] =>
  rows.flatMap(({ cells }) => cells[index] || []);

/** Whether a number that does not show its own decimal mark holds the other mark, as 1,600 may. */
const isGrouped = (digits: string, mark: DecimalMark): boolean =>
  digits.includes(mark === "." ? "," : ".") && !decimalMarkOf(digits) && !digits.includes("/");

export class Values {
  /** The decimal mark that the table as a whole shows. */
  readonly mark: DecimalMark | undefined;
  private readonly marks = new Map<Column, DecimalMark | undefined>();
  private readonly grid: Grid;
  private readonly remarks: Remarks;
  private hasNotedThousands = false;

  /** A column's own cells settle its decimal mark, and failing that those of the other numbers. */
  constructor(grid: Grid, columns: readonly Column[], remarks: Remarks) {
    this.grid = grid;
    this.remarks = remarks;
    const numeric = columns.filter(({ role }) => !TEXT_ROLES.includes(role));
    const cells = numeric.map((column) =>
      cellsOf(grid.rows, column).filter((cell) => /[.,]/.test(cell)),
    );
    this.mark = sharedMark(cells.flat());
    numeric.forEach((column, k) => {
      const byDelimiter = grid.delimiter === "," && !cells[k].some((cell) => cell.includes(","));
      this.marks.set(column, sharedMark(cells[k]) ?? this.mark ?? (byDelimiter ? "." : undefined));
    });
  }

  fault(row: Row, column: Column, item: number, cause: string): ScenarioError {
    const field = fieldOf(column.role) ?? "demandRate";
    const where = `${row.place}, ${column.heading ? (this.grid.sideways ? "row " : "column ") : ""}${titleOf(column)}`;
    return new ScenarioError(`classes[${item}].${field}`, `${where}: ${cause}`);
  }

  /** One demand of a history, in which a blank or a dash is none. */
  amount(row: Row, column: Column, item: number): number {
    return /^[-–—]?$/.test(row.cells[column.index] ?? "") ? 0 : this.cell(row, column, item);
  }

  /** A figure that belongs to the item, which a history may repeat in each row or give once. */
  single({ rows, name, inBaseUnit = rows }: Group, column: Column, item: number): number {
    const hasCell = ({ cells }: Row): boolean => Boolean(cells[column.index]);
    const filled = (inBaseUnit.some(hasCell) ? inBaseUnit : rows).filter(hasCell);
    const values = (filled.length > 0 ? filled : rows).map((row) => this.cell(row, column, item));
    const other = values.findIndex((value) => value !== values[0]);
    if (other < 0) return values[0];
    if (column.role === "baseStock" || column.role === "weight") {
      const cause = `this differs from ${filled[0].place.toLowerCase()}. ${quoted(name ?? "")} can have only one.`;
      throw this.fault(filled[other], column, item, cause);
    }
    this.remarks.note(`${titleOf(column)} changes from row to row, so each item's mean was taken.`);
    return withoutRoundingError(sum(values) / values.length);
  }

  cell(row: Row, column: Column, item: number): number {
    const cell = row.cells[column.index] ?? "";
    const { digits, unit } = splitUnit(cell);
    try {
      if (
        unit &&
        column.cellUnit &&
        unit.replace(/s\b/g, "") !== column.cellUnit.replace(/s\b/g, "")
      )
        throw new Error(`${quoted(cell)} is not in the unit of the cells above it.`);
      if (isClock(cell) && timeKind(column.role) !== "duration" && !isInterval(column.heading))
        throw new Error(`${quoted(cell)} is not a number.`);
      const mark = this.marks.get(column);
      const value = readNumber(digits, mark);
      if (!this.hasNotedThousands && mark && isGrouped(digits, mark)) {
        this.hasNotedThousands = true;
        this.remarks.note(
          `Other numbers show that ${quoted(cell)} has a thousands separator: it is ${value}.`,
        );
      }
      const isPercent = digits.includes("%");
      if (
        column.role === "holdingPercent" &&
        !isPercent &&
        column.sample.some((other) => other.includes("%"))
      )
        throw new Error(`${quoted(cell)} has no % sign, and other cells have.`);
      const bareShare =
        column.role === "holdingPercent" ||
        (column.role === "backorderCost" && column.units.percent);
      return bareShare && !isPercent ? value / 100 : value;
    } catch (error) {
      throw this.fault(row, column, item, toFailure(error).message);
    }
  }
}
