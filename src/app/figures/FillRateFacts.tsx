import type { ReactNode } from "react";
import { fillRateNotes } from "../../engine/objectives/index.ts";
import { itemName, type Scenario } from "../../engine/scenario/index.ts";
import { Term } from "../ui/Term.tsx";
import {
  demandMetText,
  itemFillRateText,
  weightingName,
  type FillRateAnswer,
} from "../words/fill-rate.ts";
import { shorten } from "../words/format.ts";

/** Keeps the row on one line beside the map. */
const NAME_LENGTH = 18;

/** Rows for the list of facts under a fill rate. There are none if every item gets that fill rate. */
export function FillRateFacts({
  scenario,
  answer,
}: {
  scenario: Scenario;
  answer: FillRateAnswer;
}): ReactNode {
  const { demandMet, worstItem } = fillRateNotes(scenario.classes, answer);
  if (!worstItem) return null;
  return (
    <>
      <dt>A mean with</dt>
      <dd className="phrase">{weightingName(scenario)}</dd>
      {demandMet !== undefined && (
        <>
          <dt>
            <Term of="demand met">Demand met</Term>
          </dt>
          <dd>{demandMetText(answer)}</dd>
        </>
      )}
      <dt>Worst item: {shorten(itemName(scenario.classes, worstItem.index), NAME_LENGTH)}</dt>
      <dd>{itemFillRateText(answer, worstItem.index)}</dd>
    </>
  );
}
