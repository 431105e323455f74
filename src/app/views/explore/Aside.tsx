import { memo, useState, type ReactNode } from "react";
import { fcfsMeasures } from "../../../engine/methods/closed-form/index.ts";
import { hasSetups, isThesisModel } from "../../../engine/process/index.ts";
import { hasIdealMachine, systemOf, type Scenario } from "../../../engine/scenario/index.ts";
import { formatPercent } from "../../../engine/text/index.ts";
import { FillRateFacts } from "../../figures/FillRateFacts.tsx";
import { Inspector } from "../../figures/Inspector.tsx";
import { ItemMeasuresTable } from "../../figures/ItemMeasuresTable.tsx";
import { ConvergenceChart, SliceChart, type Linked } from "../../figures/IterationCharts.tsx";
import type { Optimum } from "../../figures/optimum.ts";
import { useStore } from "../../state/store.ts";
import { Term } from "../../ui/Term.tsx";
import { AlreadyShown, Warnings } from "../../ui/Warnings.tsx";
import { describeScenario } from "../../words/describe.ts";
import { fillRateText } from "../../words/fill-rate.ts";

/**
 * What stands beside the map. While drafts follow a slider only the headline keeps up, and the
 * details of the last finished answer stay, faded. `live` has the picked state read out.
 */
export function Aside({ linked, live }: { linked: Linked; live: boolean }): ReactNode {
  const { request, optimum } = linked;
  const [finished, setFinished] = useState<Linked>();
  if (!optimum.draft && finished !== linked) setFinished(linked);
  return (
    <div className="aside">
      <Headline scenario={request.scenario} optimum={optimum} />
      <div className="details" data-behind={optimum.draft}>
        {finished && (
          <AlreadyShown value={finished.optimum.trust.warnings}>
            <Details {...finished} live={live} />
          </AlreadyShown>
        )}
      </div>
    </div>
  );
}

const Details = memo(function Details({ live, ...linked }: Linked & { live: boolean }): ReactNode {
  const { scenario, horizon } = linked.request;
  return (
    <>
      {horizon === undefined && (
        <ItemMeasuresTable scenario={scenario} run={linked.optimum.longRun} />
      )}
      <Inspector {...linked} live={live} />
      {!linked.optimum.map.bySetup && <SliceChart {...linked} />}
      {horizon !== undefined && <ConvergenceChart {...linked} />}
    </>
  );
});

const Title = memo(function Title({ isForIdeal }: { isForIdeal: boolean }): ReactNode {
  const isIdeal = useStore((store) => hasIdealMachine(store.scenario));
  return (
    <h2>
      Best long-run <Term of="fill rate" />
      {isForIdeal && !isIdeal && " on the ideal machine"}
    </h2>
  );
});

function Headline({
  scenario,
  optimum: { longRun, trust },
}: {
  scenario: Scenario;
  optimum: Optimum;
}): ReactNode {
  const system = systemOf(scenario);
  return (
    <section className="result" aria-label="Result" data-scenario={describeScenario(scenario)}>
      <Title isForIdeal={!system.machine} />
      <p className="headline" data-testid="fill-rate">
        {fillRateText(longRun)}
      </p>
      <Warnings answers={[{ trust }]} />
      <dl className="facts">
        <FillRateFacts scenario={scenario} answer={longRun} />
        {isThesisModel(system) && (
          <>
            <dt>First come, first served</dt>
            <dd>{formatPercent(fcfsMeasures(system).fillRate)}</dd>
          </>
        )}
        {system.machine && hasSetups(system.machine) && (
          <>
            <dt>Time in set-ups</dt>
            <dd>{(100 * longRun.setupShare!).toFixed(1)}&nbsp;%</dd>
          </>
        )}
      </dl>
    </section>
  );
}
