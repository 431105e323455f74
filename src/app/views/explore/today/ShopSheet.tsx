/** The order to make the items in, as one printed page. */
import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import { policyLabel } from "../../../words/describe.ts";
import { counted, significant } from "../../../words/format.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { directionsFor, headline, type Line, type MakeList } from "./make-list.ts";
import { layOutSheet, Sheet, useSheetNotes } from "./Sheet.tsx";
import type { Standing } from "./standing.ts";

interface Props {
  policy: Policy;
  list: MakeList;
  standing: Standing;
}

export function ShopSheet({ policy, list, standing: { mark, notes: given } }: Props): ReactNode {
  const notes = useSheetNotes(...given, ...list.notes);
  const title = headline(list);
  // The title's type is twice as wide and twice as tall as the rest.
  const wideTitle = `${title} ${title}`;
  const { type, columns } = layOutSheet(
    list.lines,
    [notes, wideTitle, wideTitle],
    true,
    mark !== undefined,
  );
  const leftOut = list.lines.length - columns.flat().length;
  const more =
    leftOut > 0
      ? `${counted(leftOut, "more item")} ${leftOut > 1 ? "come" : "comes"} after these.`
      : "";
  return (
    <Sheet
      {...{ title, mark, type }}
      kind="What to make"
      intro={
        <>
          <strong>The rule ({policyLabel(policy)}).</strong> {policyDefinition(policy)}{" "}
          {directionsFor(policy)}
        </>
      }
      notes={`${more} ${notes} A stock below zero is owed to customers.${list.isRanked ? " Items with the same number are tied." : ""}`}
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
