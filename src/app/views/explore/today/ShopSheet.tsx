/** The list as one printed page, for someone who has never seen the app. */
import { range } from "d3";
import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/model/index.ts";
import { policyLabel } from "../../../words/describe.ts";
import { counted, shorten, significant } from "../../../words/format.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { headline, type Line, type MakeList } from "./make-list.ts";

/** What fits under the heading on A4 and on Letter. */
const ROWS_PER_COLUMN = 50;
/** A third would leave no room for names, and the order will have changed long before it is reached. */
const MOST_COLUMNS = 2;
/** A list this short has room for large type, and for names on two lines. */
const FEW_ROWS = 18;
/** The letters of a name that fit on one line, in small type. */
const NAME_LENGTH = 34;

export function ShopSheet({ policy, list }: { policy: Policy; list: MakeList }): ReactNode {
  const lines = list.lines.slice(0, MOST_COLUMNS * ROWS_PER_COLUMN);
  const leftOut = list.lines.length - lines.length;
  const notes = [
    ...(leftOut > 0
      ? [`${counted(leftOut, "more item")} ${leftOut > 1 ? "come" : "comes"} after these.`]
      : []),
    ...list.notes,
  ];
  const count = Math.ceil(lines.length / ROWS_PER_COLUMN);
  const length = Math.ceil(lines.length / count);
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "full" });
  return (
    <article className="shop-sheet paper-only" data-roomy={lines.length <= FEW_ROWS}>
      <h2>
        {headline(list)} <small>What to make, {date}</small>
      </h2>
      <p>
        <strong>The rule ({policyLabel(policy)}).</strong> {policyDefinition(policy)} Start at the
        top, and never make more than an item is short. This order is for the stock shown. Each unit
        made or sold can change it, so look again often.
      </p>
      <div className="sheet-columns">
        {range(count).map((k) => (
          <Lines key={k} lines={lines.slice(k * length, (k + 1) * length)} isBrief={count > 1} />
        ))}
      </div>
      <p className="hint">
        {notes.join(" ")} A stock below zero is owed to customers. Items with the same number are
        tied.
      </p>
    </article>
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
            <th scope="row">{shorten(name, NAME_LENGTH)}</th>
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
