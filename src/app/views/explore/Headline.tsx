import type { ReactNode } from "react";
import { fcfsMeasures, systemOf, type Scenario } from "../../../engine/model/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { Term } from "../../controls/Term.tsx";
import { Warnings } from "../../controls/Warnings.tsx";
import { FillRateFacts } from "../../figures/FillRateFacts.tsx";
import { fillRateText } from "../../figures/measures.ts";
import type { Optimum } from "../../figures/optimum.ts";
import { describeScenario } from "../../words/describe.ts";

const TITLE = (
  <h2>
    Best long-run <Term of="fill rate" />
  </h2>
);

export function Headline({
  scenario,
  optimum: { longRun, trust },
}: {
  scenario: Scenario;
  optimum: Optimum;
}): ReactNode {
  return (
    <section className="result" aria-label="Result" data-scenario={describeScenario(scenario)}>
      {TITLE}
      <p className="headline" data-testid="fill-rate">
        {fillRateText(longRun)}
      </p>
      <Warnings answers={[{ trust }]} />
      <dl className="facts">
        <FillRateFacts scenario={scenario} answer={longRun} />
        <dt>First come, first served</dt>
        <dd>{formatPercent(fcfsMeasures(systemOf(scenario)).fillRate)}</dd>
      </dl>
    </section>
  );
}
