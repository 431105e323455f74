/** Every item's base stock on paper, with room to write in a count. It takes as many pages as it needs. */
import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { stocksOf } from "../../../state/scenarios.ts";
import { namesOf, policyLabel } from "../../../words/describe.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { layOutSheet, Sheet, useSheetNotes, type SheetLayout } from "./Sheet.tsx";
import type { Standing } from "./standing.ts";

interface Row {
  item: number;
  name: string;
  baseStock: number;
}

function pagesOf(rows: readonly Row[], notes: string, isMarked: boolean): SheetLayout<Row>[] {
  if (rows.length === 0) return [];
  const page = layOutSheet(rows, [notes], false, isMarked);
  return [page, ...pagesOf(rows.slice(page.columns.flat().length), notes, isMarked)];
}

export function StockSheet({
  scenario,
  policy,
  standing: { mark, notes: given },
}: {
  scenario: Scenario;
  policy: Policy;
  standing: Standing;
}): ReactNode {
  const stocks = stocksOf(scenario);
  const rows = namesOf(scenario).map((name, item) => ({ item, name, baseStock: stocks[item] }));
  const notes = useSheetNotes(
    ...given,
    ...(stocks.includes(0) ? ["An item to keep 0 of is made only to order."] : []),
  );

  return pagesOf(rows, notes, mark !== undefined).map(({ type, columns }, page) => (
    <Sheet
      key={page}
      {...{ type, mark, notes }}
      title="Stock to keep"
      kind={`Page ${page + 1}`}
      intro={
        <>
          <strong>The rule ({policyLabel(policy)}).</strong> {policyDefinition(policy)} Make an item
          only while it has less than its stock to keep. Count what is on the shelf, or minus what
          is owed to customers.
        </>
      }
    >
      {columns.map((column, k) => (
        <table key={k} className="stock-sheet">
          <thead>
            <tr>
              <th scope="col">No.</th>
              <th scope="col">Item</th>
              <th scope="col">Keep</th>
              <th scope="col">Count</th>
            </tr>
          </thead>
          <tbody>
            {column.map(({ item, name, baseStock }) => (
              <tr key={item}>
                <td>{item + 1}</td>
                <th scope="row">{name}</th>
                <td>{baseStock}</td>
                <td />
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </Sheet>
  ));
}
