import type { ReactNode } from "react";

/** How a round is played. */
export function Rules({ demands }: { demands: number }): ReactNode {
  return (
    <ul className="round-rules">
      <li>
        {demands} customers will come, at random. Each takes one unit and leaves an order to replace
        it. One who finds the shelf empty is let down, and waits.
      </li>
      <li>
        You run the only machine. After every event, choose what it works on: tap an item, or press
        its number. A customer may come before the unit is done.
      </li>
      <li>
        Let down as few as you can, as if the shop stayed open for ever. How long they wait does not
        count. No choice is charged for the luck that follows it.
      </li>
    </ul>
  );
}
