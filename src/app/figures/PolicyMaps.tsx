import { max } from "d3";
import { useMemo, useState, type ReactNode } from "react";
import { sum } from "../../engine/common/index.ts";
import { labelOf, regretOf, type Point, type Policy } from "../../engine/policies/index.ts";
import { systemOf } from "../../engine/scenario/index.ts";
import { Heading } from "../charts/Heading.tsx";
import { decisionLayer, disagreementLayer, regretLayer, type Layer } from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import { curveKind } from "../charts/map/curves.ts";
import type { Zoom } from "../charts/map/viewport.ts";
import { MapChart, useZoom } from "../charts/MapChart.tsx";
import { policyLook } from "../charts/palette.ts";
import { curvesOn, isOnPlane, locator, type Plane, type Slice } from "../charts/plane.ts";
import { policyId } from "../state/policies.ts";
import type { View } from "../state/view.ts";
import { Figure } from "../ui/Figure.tsx";
import { describeScenario, policyLabel } from "../words/describe.ts";
import { explainWeighting, fillRateText } from "../words/fill-rate.ts";
import { significant } from "../words/format.ts";
import { inPlainWords } from "../words/refusal.ts";
import { describeFormulas, policyDefinition } from "../words/rule-words.ts";
import { shortNames } from "../words/short-names.ts";
import { describeChoice, describeShelves } from "../words/state-sentences.ts";
import {
  answersOf,
  describeAccuracy,
  type Comparison,
  type ComparisonRequest,
} from "./comparison.ts";
import { describeSlice, mapRows, readState, STOCK_KEY, summarizeMap } from "./map-data.ts";
import { SHOWN_MEASURES } from "./measures.ts";
import { usePlane, type MapRequest } from "./optimum.ts";

interface Props {
  request: ComparisonRequest & MapRequest;
  comparison: Comparison;
  shade: View["shade"];
  slice?: Slice;
  zoom?: Zoom;
  heading?: ReactNode;
  tools?: ReactNode;
  /** Something to do with one policy, offered under its map. */
  actionFor?(policy: Policy): ReactNode;
}

const NO_MAP = "This rule has no map here: its choice depends on more than the counts of orders.";
/** A smaller loss in one state is rounding. */
const LEAST_REGRET = 1e-9;
/** A smaller gap is too near the solver's error for a share of it to mean anything. */
const LEAST_GAP = 1e-6;

/** Small multiples of several policies, on shared axes, with one cursor. */
const identityOf = (policy: Policy): string =>
  policy.painted?.length ? "painted" : policyId(policy);

export function PolicyMaps({
  request,
  comparison,
  shade,
  slice,
  zoom: sharedZoom,
  heading,
  tools,
  actionFor,
}: Props): ReactNode {
  const { scenario } = request;
  const { entries, reference } = comparison;
  const [cursor, setCursor] = useState<Point>();
  const [enlargedId, setEnlargedId] = useState<string>();
  const enlarged = entries.findIndex(({ policy }) => identityOf(policy) === enlargedId);
  const zoom = useZoom(sharedZoom);
  const plane = usePlane(request, slice);
  const curves = curvesOn(plane, reference.value?.map);
  const panels = useMemo(
    () => shadePanels(request, comparison, plane, shade),
    [request, comparison, plane, shade],
  );
  const { baseStocks, names } = plane;
  const orders = cursor && isOnPlane(plane, cursor) ? plane.ordersAt(cursor) : undefined;

  const footnote = (k: number): string => {
    const [run, regret] = [entries[k].value, panels[k]?.regret];
    if (!run?.map || !regret) return "";
    const gap = SHOWN_MEASURES.gap.value({ scenario, run, reference: reference.value })! / 100;
    if (shade !== "regret" || gap < LEAST_GAP) return "";
    return `${Math.min(100, Math.round((100 * sum(regret)) / gap))} % of its gap arises within the window.`;
  };
  const describe = (k: number, cell: Point): string[] => {
    const map = entries[k].value!.map!;
    const lost = panels[k]!.regret[locator(plane, map)(...cell)];
    const loss = lost > LEAST_REGRET ? [`Loses ${significant(100 * lost, 2)} points here`] : [];
    return [...readState(plane, map, cell), ...loss];
  };
  const choices = (state: number[]): string[] =>
    entries.flatMap(({ policy, value }) =>
      value?.map
        ? `${policyLabel(policy)}: ${describeChoice({ ...plane, map: value.map, orders: state })}`
        : [],
    );
  const rows = (): ReturnType<typeof mapRows> =>
    entries.flatMap(({ policy, value }, k) => {
      if (!value?.map || !panels[k]) return [];
      const [header, ...body] = mapRows(plane, value.map, {
        "share of time": (n) => value.map!.probability![n],
        regret: (n) => panels[k]!.regret[n],
        "error estimate": () => value.map!.errorEstimate,
      });
      return [
        ...(k === panels.findIndex(Boolean) ? [["policy", ...header]] : []),
        ...body.map((row) => [policyLabel(policy), ...row]),
      ];
    });

  const [across, up] = plane.axes.map((i) => names[i]);
  return (
    <Figure
      {...{ heading, tools, rows }}
      title="Policy maps"
      answers={answersOf(comparison)}
      caption={`${describeScenario(scenario)}${describeSlice(plane)}. Orders of ${across} across, and of ${up} upward. ${describeAccuracy(scenario, comparison)} ${explainWeighting(
        scenario,
        entries.flatMap(({ value }) => value ?? []),
      )} ${describeFormulas(entries.map(({ policy }) => policy))}`.trim()}
    >
      <div className="multiples">
        {entries.map(({ policy, value, failure }, k) => (
          <div
            key={k}
            className="multiple"
            data-enlarged={k === enlarged}
            ref={k === enlarged ? bringIntoView : undefined}
          >
            <Heading
              title={policyLabel(policy)}
              look={policyLook(policy)}
              figure={
                value
                  ? `${fillRateText(value)}, gap ${SHOWN_MEASURES.gap.text({ scenario, run: value, reference: reference.value })}`
                  : "…"
              }
              note={
                policy.painted?.length
                  ? `Your cells, over “${labelOf(policy)}”.`
                  : policyDefinition(policy)
              }
            />
            {panels[k] ? (
              <MapChart
                detail={k === enlarged ? "full" : "small"}
                {...{ plane, curves, cursor, zoom }}
                describe={(cell) => describe(k, cell)}
                layer={panels[k].layer}
                summary={panels[k].summary}
                onHover={setCursor}
                onPick={setCursor}
              />
            ) : (
              <p className="map placeholder">
                {inPlainWords(
                  (failure ?? reference.failure)?.message ?? (value && !value.map ? NO_MAP : ""),
                  names,
                )}
              </p>
            )}
            <div className="footnote">
              <p className="hint grow">{footnote(k)}</p>
              {actionFor?.(policy)}
              <button
                className="quiet enlarge"
                aria-label={`${k === enlarged ? "Shrink" : "Enlarge"}: ${policyLabel(policy)}`}
                onClick={() => setEnlargedId(k === enlarged ? undefined : identityOf(policy))}
              >
                {k === enlarged ? "Shrink" : "Enlarge"}
              </button>
            </div>
          </div>
        ))}
      </div>
      <Legend
        keys={[
          ...(panels.find(Boolean)?.layer.keys ?? []),
          ...(reference.value?.map?.bySetup
            ? plane.axes.map((i) => ({
                label: `The optimum changes to ${shortNames(names, 16)[i]}`,
                line: curveKind(`to ${i + 1}`),
              }))
            : [
                { label: "The optimum's curve A", line: curveKind("A") },
                { label: "Its curve B", line: curveKind("B") },
              ]),
          STOCK_KEY,
        ]}
      />
      <p className="hint centred" aria-live="polite">
        {orders
          ? `Orders (${orders.join(", ")}): ${describeShelves({ orders, baseStocks, names })}`
          : "Point at a state to compare the choices. Hold Ctrl and scroll, or pinch, to zoom."}
        {orders && <span className="unseen"> {choices(orders).join(" ")}</span>}
      </p>
    </Figure>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

interface Panel {
  layer: Layer;
  regret: Float64Array;
  summary: string;
}

function shadePanels(
  { scenario }: ComparisonRequest,
  { entries, reference }: Comparison,
  plane: Plane,
  shade: View["shade"],
): (Panel | undefined)[] {
  const optimal = reference.value?.map;
  if (!optimal?.excess) return [];
  const system = systemOf(scenario);
  const regrets = entries.map(({ value }) => value?.map && regretOf(system, value.map, optimal));
  const largest = max(regrets, (regret) => regret && max(regret)) ?? 0;
  return entries.map(({ policy, value }, k) => {
    const [map, regret] = [value?.map, regrets[k]];
    if (!map || !regret) return undefined;
    const layers = {
      decision: () => decisionLayer(plane, map),
      disagreement: () => disagreementLayer(plane, map, optimal),
      regret: () => regretLayer(plane, map, regret, largest),
    };
    return {
      layer: layers[shade](),
      regret,
      summary: summarizeMap(policyLabel(policy), plane, map),
    };
  });
}
