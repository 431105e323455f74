import type { ReactNode } from "react";
import { fcfsMeasures } from "../../../engine/model/measures.ts";
import type { Scenario } from "../../../engine/model/scenario.ts";
import { systemOf } from "../../../engine/model/system.ts";
import { formatPercent } from "../../../engine/text/digits.ts";
import { Term } from "../../controls/Term.tsx";
import { ClassTable } from "../../figures/ClassTable.tsx";
import { fillRateText } from "../../figures/measures.ts";
import { significant } from "../../words/describe.ts";
import type { Performance } from "../../workers/jobs.ts";

/** Above this the error reaches the digits that are usually shown. */
const NOTICEABLE = 5e-5;

export function Results({
  scenario,
  run,
  brief,
}: {
  scenario: Scenario;
  run: Performance;
  brief: boolean;
}): ReactNode {
  return (
    <section className="result" aria-label="Result">
      <h2>
        Best long-run <Term of="fill rate" />
      </h2>
      <p className="headline" data-testid="fill-rate">
        {fillRateText(run)}
      </p>
      {run.errorEstimate > NOTICEABLE && (
        <p className="problem">
          Not converged: this may be off by {significant(100 * run.errorEstimate, 1)} points.
        </p>
      )}
      {!brief && (
        <>
          <dl className="facts">
            <dt>First come, first served</dt>
            <dd>{formatPercent(fcfsMeasures(systemOf(scenario)).fillRate)}</dd>
          </dl>
          <ClassTable scenario={scenario} run={run} />
        </>
      )}
    </section>
  );
}
