import { memo, useState, type ReactNode } from "react";
import { AlreadyShown } from "../../controls/Warnings.tsx";
import { ItemMeasuresTable } from "../../figures/ItemMeasuresTable.tsx";
import { Inspector } from "../../figures/Inspector.tsx";
import { ConvergenceChart, SliceChart, type Linked } from "../../figures/IterationCharts.tsx";
import { Headline } from "./Headline.tsx";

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
      <SliceChart {...linked} />
      {horizon !== undefined && <ConvergenceChart {...linked} />}
    </>
  );
});
