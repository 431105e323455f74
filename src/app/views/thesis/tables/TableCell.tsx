import { memo, type ReactNode } from "react";
import { warningOf } from "../../../../engine/objectives/index.ts";
import type { PolicyName } from "../../../../engine/policies/index.ts";
import { formatNumber } from "../../../../engine/text/index.ts";
import { withBaseStocks } from "../../../state/edits.ts";
import type { View } from "../../../state/view.ts";
import type { Slot } from "../../../workers/tasks.ts";
import { openLive } from "../live.ts";
import { numbers, scenarioOf, type PrintedCell, type Recomputed } from "./cells.ts";
import { NOTES } from "./layouts.ts";

/** Past this the solver's own error would show. */
const MOST_DECIMALS = 4;

/** A plain difference has the decimals of table J.1, from which it comes. */
const DIFFERENCE_DECIMALS = { plain: 4, percent: 2 };

/** Lets a difference of exactly one unit in the last digit pass, despite binary rounding. */
const ROUNDING_ALLOWANCE = 1.0001;

function decimalsOf({ printed }: PrintedCell): number {
  return printed === "" ? 3 : (printed.split(".")[1]?.length ?? 0);
}

export function agrees(cell: PrintedCell, { value }: Recomputed): boolean {
  return (
    cell.printed !== "" &&
    Math.abs(value - Number(cell.printed)) <=
      ROUNDING_ALLOWANCE * 10 ** -Math.min(decimalsOf(cell), MOST_DECIMALS)
  );
}

/** To the printed number of decimals, but never rounded up to a perfect fill rate. */
export function cellText(cell: PrintedCell, { value, margin = 0 }: Recomputed): string {
  // A share of a very small number can be unsure even in its units.
  if (margin > 0.5) return `${formatNumber(value, 0)} ± ${Math.ceil(margin)}`;
  if (cell.difference) return formatNumber(value, DIFFERENCE_DECIMALS[cell.difference], margin);
  const decimals = Math.min(decimalsOf(cell), MOST_DECIMALS);
  const perfect = { fillRatePercent: 100, fillRate: 1 }[cell.measure as string];
  const text = value.toFixed(decimals);
  return Number(text) === perfect ? `> ${(perfect - 10 ** -decimals).toFixed(decimals)}` : text;
}

/** Where the stocks are part of the answer, or are not in the headings, the cell shows them. */
function stocksText(cell: PrintedCell, stocks: readonly number[]): string {
  const isShown = (cell.target || cell.holdingCost) && cell.measure === "fillRatePercent";
  return isShown && stocks.length > 0 ? `(${stocks.join(", ")}) ` : "";
}

export function computedText(cell: PrintedCell, { value, failure }: Slot<Recomputed> = {}): string {
  if (value) return stocksText(cell, value.stocks) + cellText(cell, value);
  return failure ? "no answer" : "…";
}

export function printedText(cell: PrintedCell): string {
  return stocksText(cell, numbers(cell.baseStock)) + (cell.printed || "blank");
}

function open(cell: PrintedCell, { stocks }: Recomputed): void {
  const views: Record<string, Partial<View> | undefined> = {
    costOptimal: { tab: "plan", plan: "cost" },
    optimal: { tab: "explore" },
  };
  const compared: Partial<View> = {
    tab: "compare",
    compare: "maps",
    policies: [cell.difference ? "h2" : "optimal", cell.policy as PolicyName],
    delta: numbers(cell.delta)[0],
  };
  openLive(withBaseStocks(scenarioOf(cell), stocks), views[cell.policy] ?? compared);
}

export const TableCell = memo(function TableCell({
  cell,
  slot,
  mark,
}: {
  cell: PrintedCell;
  slot?: Slot<Recomputed>;
  mark?: string;
}): ReactNode {
  const computed = slot?.value;
  return (
    <button
      className="cell"
      disabled={!computed}
      data-differs={mark !== undefined}
      title={slot?.failure?.message ?? (computed && warningOf(computed.trust)) ?? NOTES[cell.note]}
      onClick={() => open(cell, computed!)}
    >
      <span>{computedText(cell, slot)}</span>
      {!cell.difference && (
        <small>
          <span className="unseen">printed </span>
          {mark && <sup>{mark} </sup>}
          {printedText(cell)}
        </small>
      )}
    </button>
  );
});
