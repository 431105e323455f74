import { useMemo, type ReactNode } from "react";
import { hasSetups } from "../../../engine/process/index.ts";
import { machineOf } from "../../../engine/scenario/index.ts";
import { personShape } from "../../charts/floor/shapes.ts";
import { Heading } from "../../charts/Heading.tsx";
import { BLANK, decisionLayer, type Layer } from "../../charts/layers.ts";
import { Legend } from "../../charts/Legend.tsx";
import { MapChart } from "../../charts/MapChart.tsx";
import { policyLook } from "../../charts/palette.ts";
import { describeItemsDrawn, ShopChart } from "../../charts/ShopChart.tsx";
import { stocksOf } from "../../state/scenarios.ts";
import { Figure } from "../../ui/Figure.tsx";
import { describeScenario, namesOf, policyLabel } from "../../words/describe.ts";
import { explainFillRate, fillRateText, formatCounted } from "../../words/fill-rate.ts";
import { counted } from "../../words/format.ts";
import { withoutEarlyBounds, type Answer } from "../../words/warnings.ts";
import type { Frame, ShopFrame } from "../../workers/player.ts";
import { withFillRateColumns } from "../fill-rate-columns.ts";
import { usePlane } from "../optimum.ts";
import type { Contender, RunRequest } from "./contenders.ts";

/** Up to so many, the demands are told one by one. */
const MOST_COUNTED = 100;

/** For customers who wait, and for those who leave. */
const SHORTAGE_KEYS = [
  ["A backordered demand", "M-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0"],
  ["A customer who leaves", personShape(16)],
].map(([label, marker]) => ({ label, look: { color: "var(--loss)", marker, bare: true } }));

export interface RunProps {
  request: RunRequest;
  contenders: readonly Contender[];
  frame: Frame;
}

export function describeRun({
  request: { scenario },
  frame,
}: Omit<RunProps, "contenders">): string {
  return `${describeScenario(scenario)}. After ${counted(frame.demands, "demand")} with seed ${scenario.seed}; 95 % intervals.`;
}

/** The running estimates, and the exact values that are quoted beside them. */
export function answersOfRun({ contenders, frame }: Omit<RunProps, "request">): Answer[] {
  return contenders.flatMap(({ policy, exact }, k) =>
    [frame.shops[k].measures, ...(exact ? [exact] : [])].map(({ trust }) => ({
      trust: withoutEarlyBounds(trust),
      label: policyLabel(policy),
    })),
  );
}

function describeSetups({ setupShare = NaN, meanRunLength = NaN }: ShopFrame["measures"]): string {
  if (!(setupShare > 0 && Number.isFinite(meanRunLength))) return "No set-ups to report yet.";
  return `Set-ups: ${(100 * setupShare).toFixed(1)} % of the time. Mean run: ${meanRunLength.toFixed(1)} units.`;
}

export function Shops({
  request,
  contenders,
  frame,
  above,
}: RunProps & { above?(index: number): ReactNode }): ReactNode {
  const { scenario } = request;
  const [names, baseStocks] = [namesOf(scenario), stocksOf(scenario)];
  const running = ({ measures, met }: ShopFrame): string => {
    if (measures.run!.unstable) return "The backlog grows without end";
    if (frame.demands === 0) return "No demand yet";
    if (measures.trust.reliable) return `${fillRateText(measures)} so far`;
    if (frame.demands < MOST_COUNTED) return `${met} of ${frame.demands} met so far`;
    return `${formatCounted(measures.fillRate, frame.demands)} so far`;
  };
  const explanation = ({ exact }: Contender, { measures }: ShopFrame): string | undefined =>
    [
      hasSetups(machineOf(scenario)) && !measures.run!.unstable && describeSetups(measures),
      (exact || measures.trust.reliable) && explainFillRate(scenario, exact ?? measures),
    ]
      .filter(Boolean)
      .join(" ") || undefined;
  const measured = frame.shops.flatMap((shop, k) =>
    shop.measures.run!.unstable ? [] : { ...shop, policy: contenders[k].policy },
  );
  return (
    <Figure
      heading={false}
      title="The machine and its shelves"
      caption={`${describeRun({ request, frame })} ${describeItemsDrawn(names.length)}`.trim()}
      answers={answersOfRun({ contenders, frame })}
      rows={() =>
        withFillRateColumns(
          scenario,
          measured.flatMap(({ measures }) => names.map(() => measures)),
          [
            [
              "policy",
              "item",
              "base stock",
              "orders now",
              "fill rate",
              "mean stock",
              "mean backorders",
              "overall fill rate",
              "half-width",
            ],
            ...measured.flatMap(({ orders, measures, policy }) =>
              measures.classes.map((item, i) => [
                policyLabel(policy),
                names[i],
                item.baseStock,
                orders[i],
                item.fillRate,
                item.inventory,
                item.backorders,
                measures.fillRate,
                measures.trust.error,
              ]),
            ),
          ],
        )
      }
    >
      <div className={contenders.length > 1 ? "pair shops" : undefined}>
        {contenders.map((contender, k) => (
          <div key={k} className="group">
            {above?.(k)}
            <Heading
              title={policyLabel(contender.policy)}
              look={policyLook(contender.policy)}
              note={explanation(contender, frame.shops[k])}
              figure={
                running(frame.shops[k]) +
                (contender.exact ? `; exact ${fillRateText(contender.exact)}` : "")
              }
            />
            <div className="shop-and-map">
              <ShopChart {...frame.shops[k]} {...{ names, baseStocks }} beat={frame.events} />
              {request.window !== undefined && (
                <StateOnMap
                  request={{ scenario, window: request.window }}
                  contender={contender}
                  trail={frame.shops[k].trail}
                />
              )}
            </div>
          </div>
        ))}
      </div>
      <Legend
        keys={[
          ...SHORTAGE_KEYS.filter((_, k) =>
            scenario.classes.some((item) => Number(item.shortage === "lost") === k),
          ),
          ...(request.window === undefined ? [] : [{ label: "The latest orders", line: "trail" }]),
        ]}
      />
    </Figure>
  );
}

/** For a rule whose choice depends on more than the counts of orders. */
const NO_MAP: Layer = { swatches: [], swatchAt: () => BLANK, keys: [] };

/** The state as a marker on the policy's map. With three items the slice follows the third. */
function StateOnMap({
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
