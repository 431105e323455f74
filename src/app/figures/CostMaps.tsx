import { cross, range } from "d3";
import { useMemo, useState, type ReactNode } from "react";
import type { Point } from "../../engine/policies/index.ts";
import { Heading } from "../charts/Heading.tsx";
import { decisionKeys } from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import { MapChart, useZoom } from "../charts/MapChart.tsx";
import { isOnPlane, locator } from "../charts/plane.ts";
import { Figure } from "../ui/Figure.tsx";
import { SliceControl } from "../ui/SliceControl.tsx";
import { describeError, describeScenario } from "../words/describe.ts";
import { describeChoice, describeShelves } from "../words/state-sentences.ts";
import { answersOfCosts, type CostComparison } from "./cost-comparison.ts";
import { AT_REST, IDLE, layOutCosts } from "./cost-layout.ts";
import { readState, summarizeMap } from "./map-data.ts";

const HEDGING_POINT = { color: "var(--accent)", marker: "M0,-6L6,0L0,6L-6,0Z", bare: true };
const TITLES = ["Cheapest policy (π*)", "Fill-rate optimum (ς) at the same stocks"];

interface Props {
  comparison: CostComparison;
  /** For a page that shows this title itself, and explains the maps. */
  title?: string;
  /** Leaves out the fill-rate optimum. */
  alone?: boolean;
}

export function CostMaps({ comparison, title, alone }: Props): ReactNode {
  const [cursor, setCursor] = useState<Point>();
  const zoom = useZoom();
  const [slice, setSlice] = useState(AT_REST);
  const view = useMemo(() => layOutCosts(comparison, slice), [comparison, slice]);
  const summaries = useMemo(
    () => view?.tables.map((table, k) => summarizeMap(TITLES[k], view.plane, table)) ?? [],
    [view],
  );
  if (!view) return null;
  const { plane, tables, layers, hedgingPoint, differences, deepest } = view;
  const orders = cursor && isOnPlane(plane, cursor) ? plane.ordersAt(cursor) : undefined;
  const choices = orders && tables.map((map) => describeChoice({ ...plane, orders, map }));
  const at = locator(plane, tables[0]);
  const { cheapest, matched } = comparison;
  return (
    <Figure
      title={title ?? "The two policies"}
      heading={title === undefined ? undefined : false}
      answers={answersOfCosts(comparison)}
      caption={`${describeScenario(matched)}, h = (${matched.classes.map((item) => item.holdingCost).join(", ")}), b = (${matched.classes.map((item) => item.backorderCost).join(", ")}) charged ${matched.backorderCharge}; relative ${describeError(cheapest.errorEstimate)}.`}
      rows={() => [
        [
          ...plane.names.map((name) => `net stock of ${name}`),
          ...["cheapest", "fill-rate optimum"].flatMap((policy) =>
            plane.names.map((name) => `${policy} makes ${name}`),
          ),
          "relative error estimate of cost",
        ],
        ...cross(range(plane.window + 1), range(plane.window + 1)).map(([x, y]) => [
          ...plane.ordersAt([x, y]).map((count, i) => plane.baseStocks[i] - count),
          ...tables.flatMap(({ shares }) => shares.map((share) => share[at(x, y)])),
          cheapest.errorEstimate,
        ]),
      ]}
    >
      <SliceControl
        scenario={matched}
        window={deepest}
        slice={slice}
        onChange={(change) => setSlice({ ...slice, ...change })}
      />
      <div className="pair">
        {TITLES.slice(0, alone ? 1 : 2).map((title, k) => (
          <div key={title}>
            <Heading title={title} />
            <MapChart
              netStock
              regions={false}
              {...{ plane, cursor, zoom }}
              dots={alone ? [] : differences}
              markers={hedgingPoint && [{ ...HEDGING_POINT, at: hedgingPoint }]}
              describe={(cell) => readState(plane, tables[k], cell, true)}
              layer={layers[k]}
              summary={summaries[k]}
              onHover={setCursor}
              onPick={setCursor}
            />
          </div>
        ))}
      </div>
      <Legend
        keys={[
          ...decisionKeys(plane),
          { label: "Rest", swatch: IDLE },
          { label: "Hedging point", look: HEDGING_POINT },
          ...(alone ? [] : [{ label: "They differ", line: "dabs" }]),
        ]}
      />
      <p className={title ? "unseen" : "hint centred"} aria-live="polite">
        {choices
          ? `${describeShelves({ ...plane, orders: orders! })} π*: ${choices[0]} ς: ${choices[1]}`
          : "Past the hedging point, ς has no states: it never holds more than its base stocks."}
      </p>
    </Figure>
  );
}
