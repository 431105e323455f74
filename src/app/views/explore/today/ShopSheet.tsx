/** The order to make the items in, as one printed page. */
import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/model/index.ts";
import { useTableWarnings } from "../../../state/table-warnings.ts";
import { policyLabel } from "../../../words/describe.ts";
import { counted, significant } from "../../../words/format.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { headline, type Line, type MakeList } from "./make-list.ts";
import { layOutSheet } from "./sheet-layout.ts";
import { Sheet } from "./Sheet.tsx";

export function ShopSheet({ policy, list }: { policy: Policy; list: MakeList }): ReactNode {
  const notes = [...list.notes, ...useTableWarnings()].join(" ");
  const title = headline(list);
  // The title's type is twice as wide and twice as tall as the rest.
  const wideTitle = `${title} ${title}`;
  const { type, columns } = layOutSheet(list.lines, [notes, wideTitle, wideTitle], true);
  const leftOut = list.lines.length - columns.flat().length;
  const more =
    leftOut > 0
      ? `${counted(leftOut, "more item")} ${leftOut > 1 ? "come" : "comes"} after these.`
      : "";
  return (
    <Sheet
      {...{ title, type }}
      kind="What to make"
      intro={
        <>
          <strong>The rule ({policyLabel(policy)}).</strong> {policyDefinition(policy)} Start at the
          top, and never make more than an item is short. This order is for the stock shown. Each
          unit made or sold can change it, so look again often.
        </>
      }
      notes={`${more} ${notes} A stock below zero is owed to customers. Items with the same number are tied.`}
    >
      {columns.map((lines, k) => (
        <Lines key={k} lines={lines} isBrief={columns.length > 1} />
      ))}
    </Sheet>
  );
}

function Lines({ lines, isBrief }: { lines: Line[]; isBrief: boolean }): ReactNode {
  return (
    <table data-brief={isBrief}>
      <thead>
        <tr>
          <th scope="col">No.</th>
          <th scope="col">Item</th>
          <th scope="col">Stock</th>
          {!isBrief && <th scope="col">Full at</th>}
          <th scope="col">Short</th>
          {!isBrief && <th scope="col">Why</th>}
        </tr>
      </thead>
      <tbody>
        {lines.map(({ item, rank, name, netStock, baseStock, orders, reason }) => (
          <tr key={item}>
            <td>{rank}</td>
            <th scope="row">{name}</th>
            <td>{significant(netStock, 7)}</td>
            {!isBrief && <td>{baseStock}</td>}
            <td>{orders}</td>
            {!isBrief && <td>{reason}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
