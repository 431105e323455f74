import { memo, type ReactNode } from "react";
import {
  fcfsMeasures,
  hasIdealMachine,
  systemOf,
  type Scenario,
} from "../../../engine/model/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { Term } from "../../controls/Term.tsx";
import { Warnings } from "../../controls/Warnings.tsx";
import { FillRateFacts } from "../../figures/FillRateFacts.tsx";
import { fillRateText } from "../../figures/measures.ts";
import type { Optimum } from "../../figures/optimum.ts";
import { useStore } from "../../state/store.ts";
import { describeScenario } from "../../words/describe.ts";

const Title = memo(function Title(): ReactNode {
  const isIdeal = useStore((store) => hasIdealMachine(store.scenario));
  return (
    <h2>
      Best long-run <Term of="fill rate" />
      {!isIdeal && " on the ideal machine"}
    </h2>
  );
});

export function Headline({
  scenario,
  optimum: { longRun, trust },
}: {
  scenario: Scenario;
  optimum: Optimum;
}): ReactNode {
  return (
    <section className="result" aria-label="Result" data-scenario={describeScenario(scenario)}>
      <Title />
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
