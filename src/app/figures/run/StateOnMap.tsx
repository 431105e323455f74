import { useMemo, type ReactNode } from "react";
import { BLANK, decisionLayer, type Layer } from "../../charts/layers.ts";
import { MapChart } from "../../charts/MapChart.tsx";
import { policyLabel } from "../../words/describe.ts";
import { usePlane } from "../optimum.ts";
import type { Contender, RunRequest } from "./contenders.ts";

/** For a rule whose choice depends on more than the counts of orders. */
const NO_MAP: Layer = { swatches: [], swatchAt: () => BLANK, keys: [] };

/** The state as a marker on the policy's map. With three items the slice follows the third. */
export function StateOnMap({
  request,
  contender,
  trail,
}: {
  request: Required<Omit<RunRequest, "policies">>;
  contender: Contender;
  trail: number[][];
}): ReactNode {
  const { map, policy } = contender;
  const now = trail[trail.length - 1];
  const plane = usePlane(request, { held: 2, depth: now[2] ?? 0 });
  const layer = useMemo(() => (map ? decisionLayer(plane, map) : NO_MAP), [plane, map]);
  return (
    <div className="state-map">
      <MapChart
        detail="small"
        {...{ plane, layer }}
        summary={`${map ? "The policy's map" : "The orders"}. The system is at ${now.join(", ")}.`}
        trail={trail.map(([x, y]) => [x, y])}
      />
      <p className="hint centred">
        <span className="whose">{policyLabel(policy)}. </span>
        {!map && "This rule has no map: only the orders are shown."}
      </p>
    </div>
  );
}
