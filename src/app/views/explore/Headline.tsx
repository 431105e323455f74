import type { ReactNode } from "react";
import { fcfsMeasures } from "../../../engine/model/measures.ts";
import { systemOf, type Scenario } from "../../../engine/model/scenario.ts";
import { formatPercent } from "../../../engine/text/digits.ts";
import { Term } from "../../controls/Term.tsx";
import { fillRateText } from "../../figures/measures.ts";
import type { Optimum } from "../../figures/optimum.ts";
import { significant } from "../../words/describe.ts";

/** Above this the error reaches the digits that are usually shown. */
const NOTICEABLE = 5e-5;

const UNSETTLED = 0.05;

const TITLE = (
  <h2>
    Best long-run <Term of="fill rate" />
  </h2>
);

export function Headline({
  scenario,
  optimum: { longRun, map, draft },
}: {
  scenario: Scenario;
  optimum: Optimum;
}): ReactNode {
  return (
    <section className="result" aria-label="Result">
      {TITLE}
      <p className="headline" data-testid="fill-rate">
        {fillRateText(longRun)}
      </p>
      {!draft && longRun.errorEstimate > NOTICEABLE && (
        <p className="problem">
          Not converged: this may be off by {significant(100 * longRun.errorEstimate, 1)} points.
        </p>
      )}
      {!draft && map.errorEstimate > UNSETTLED && (
        <p className="problem">
          The map has not settled, so its curves may be out of place. Zoom in for a surer one.
        </p>
      )}
      <dl className="facts">
        <dt>First come, first served</dt>
        <dd>{formatPercent(fcfsMeasures(systemOf(scenario)).fillRate)}</dd>
      </dl>
    </section>
  );
}
