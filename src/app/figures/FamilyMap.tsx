import { groups, max } from "d3";
import { useMemo, useState, type ReactNode } from "react";
import type { Point } from "../../engine/policies/index.ts";
import { agreementLayer } from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import { MapChart, useZoom, type MapChartProps } from "../charts/MapChart.tsx";
import { familyColor } from "../charts/palette.ts";
import { curvesOn, type Slice } from "../charts/plane.ts";
import { Figure } from "../ui/Figure.tsx";
import { Work } from "../ui/Work.tsx";
import { describeError, describeScenario, policyLabel } from "../words/describe.ts";
import { describeFormulas } from "../words/rule-words.ts";
import { describeChoice } from "../words/state-sentences.ts";
import { missingAnswer } from "../words/warnings.ts";
import type { Slot } from "../workers/tasks.ts";
import { useTask } from "../workers/use-task.ts";
import { familyTask, PARAMETERS, writeValue, type FamilyRequest, type Member } from "./family.ts";
import {
  describePlace,
  describeSlice,
  generalCurveNotes,
  heldItem,
  STOCK_KEY,
} from "./map-data.ts";
import { usePlane } from "./optimum.ts";

interface Props extends Pick<MapChartProps, "netStock" | "zoom" | "cursor" | "onHover" | "onPick"> {
  request: FamilyRequest;
  slice?: Slice;
  title?: string;
}

/** Solves a family and draws its curves on one map, each labelled with its value. */
export default function FamilyMap({ request, ...rest }: Props): ReactNode {
  const task = useTask(familyTask, request);
  const { shown } = task;
  return (
    <Work task={task} className="family">
      {shown && <Curves {...rest} request={shown.input} slots={shown.output} />}
    </Work>
  );
}

function Curves(props: Props & { slots: Slot<Member>[] }): ReactNode {
  const { request, slots, slice, title: givenTitle, ...chart } = props;
  const { scenario, parameter, values, policy } = request;
  const { label, symbol } = PARAMETERS[parameter];
  const plane = usePlane(request, slice);
  const zoom = useZoom(chart.zoom);
  const [ownCursor, setOwnCursor] = useState<Point>();
  const family = useMemo(
    () =>
      slots.flatMap(({ value: member }, k) => {
        if (!member) return [];
        const short = writeValue(parameter, values[k]);
        const [color, curves] = [familyColor(k, slots.length), curvesOn(plane, member.map) ?? []];
        return { ...member, value: values[k], label: `${symbol} = ${short}`, short, color, curves };
      }),
    [slots, parameter, values, symbol, plane],
  );
  const layer = useMemo(
    () =>
      agreementLayer(
        plane,
        family.map(({ map }) => map),
      ),
    [plane, family],
  );
  const missing = slots.flatMap(({ failure }, k) =>
    failure
      ? missingAnswer(`${symbol} = ${writeValue(parameter, values[k])}: ${failure.message}`)
      : [],
  );
  // With several base stocks there is no one pair of stock lines, and no one net stock.
  const stockLines = parameter !== "stock";
  const netStock = stockLines && chart.netStock;

  const describe = (cell: Point): string[] => {
    const orders = plane.ordersAt(cell);
    const choices = groups(family, ({ map }) => describeChoice({ ...plane, map, orders }));
    return [
      describePlace(plane, cell, netStock),
      ...choices.map(
        ([choice, members]) =>
          `${symbol} = ${members.map(({ short }) => short).join(", ")}: ${choice}`,
      ),
    ];
  };
  const title = givenTitle ?? `${policyLabel(policy)}: curves by ${label.toLowerCase()}`;
  const listed = `${symbol} = ${family.map(({ short }) => short).join(", ")}`;
  const held = heldItem(plane);
  const errorOf = ({ map, trust }: Member): number => Math.max(map.errorEstimate, trust.error);
  const error = describeError(max(family, errorOf) ?? 0);
  return (
    <Figure
      className="hero"
      heading={false}
      title={title}
      caption={`${listed}. Otherwise ${describeScenario(scenario)}${describeSlice(plane)}. Largest ${error}. ${describeFormulas([policy])}`.trim()}
      answers={[...family, ...missing]}
      rows={() => [
        [
          symbol,
          "curve",
          ...plane.axes.map((i) => `orders of ${plane.names[i]}`),
          ...(held ? [`orders of ${held.name}`] : []),
          "error estimate",
        ],
        ...family.flatMap((member) =>
          member.curves.flatMap(({ name, points }) =>
            points.map((point) => [
              member.value,
              name,
              ...point,
              ...(held ? [held.orders] : []),
              errorOf(member),
            ]),
          ),
        ),
      ]}
    >
      <MapChart
        cursor={ownCursor}
        onHover={setOwnCursor}
        onPick={setOwnCursor}
        {...chart}
        {...{ plane, layer, family, netStock, stockLines, zoom, describe }}
        summary={`${title}, for ${listed}. Arrow keys pick a state.`}
      />
      <Legend
        keys={[
          ...family.map((member, k) => ({
            label: k === 0 ? member.label : member.short,
            look: { color: member.color },
          })),
          ...layer.keys,
          ...(stockLines ? [STOCK_KEY] : []),
        ]}
        notes={generalCurveNotes(plane, family.at(-1)?.map)}
      />
    </Figure>
  );
}
