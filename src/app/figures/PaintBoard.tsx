import { useMemo, useState, type ReactNode } from "react";
import { labelOf, type Point, type Policy } from "../../engine/policies/index.ts";
import type { Scenario } from "../../engine/scenario/index.ts";
import { decisionLayer } from "../charts/layers.ts";
import { Legend } from "../charts/Legend.tsx";
import type { Zoom } from "../charts/map/viewport.ts";
import { MapChart } from "../charts/MapChart.tsx";
import { curvesOn, isOnPlane, type Slice } from "../charts/plane.ts";
import { useVisitState } from "../state/visit-state.ts";
import { Check, Segments } from "../ui/Choice.tsx";
import { Figure } from "../ui/Figure.tsx";
import { Term } from "../ui/Term.tsx";
import { Warnings } from "../ui/Warnings.tsx";
import { Work } from "../ui/Work.tsx";
import { describeError, describeScenario, policyLabel } from "../words/describe.ts";
import { explainFillRate, fillRateText } from "../words/fill-rate.ts";
import { counted } from "../words/format.ts";
import { shortNames } from "../words/short-names.ts";
import { describeChoice } from "../words/state-sentences.ts";
import type { MappedEvaluation } from "../workers/map-jobs.ts";
import { useTask } from "../workers/use-task.ts";
import { FillRateFacts } from "./FillRateFacts.tsx";
import { mapRows, summarizeMap } from "./map-data.ts";
import { SHOWN_MEASURES } from "./measures.ts";
import { usePlane, type MapRequest } from "./optimum.ts";
import { overpainted, repaint, scoreTask, widen, type Score } from "./painting.ts";

interface Props {
  /** Its policy is the one being painted. */
  scenario: Scenario;
  window: number;
  slice?: Slice;
  zoom?: Zoom;
  /** Changes that share a `stroke` should be undone as one. */
  onChange(policy: Policy, stroke?: string): void;
  onUndo?(): void;
  /** What goes above the score, and below it. */
  before?: ReactNode;
  after?(score: Score): ReactNode;
}

export function PaintBoard({
  scenario,
  window,
  slice,
  zoom,
  onChange,
  onUndo,
  before,
  after,
}: Props): ReactNode {
  const task = useTask(scoreTask, { scenario, window });
  const { shown } = task;
  const announcement = shown && `Your policy's fill rate is ${fillRateText(shown.output.painted)}.`;
  // Cells are drawn as soon as they are painted, over the last rule solved for as many items.
  const fits = shown?.input.scenario.classes.length === scenario.classes.length;
  return (
    <Work task={task} className="paint" announcement={announcement ?? ""}>
      {shown && fits && (
        <Board
          request={shown.input}
          score={shown.output}
          policy={scenario.policy}
          {...{ slice, zoom, onChange, onUndo, before, after }}
        />
      )}
    </Work>
  );
}

/** Numbers the strokes of the whole visit, so that no two share a name. */
let strokeCount = 0;

function nameStroke(begins: boolean): string {
  if (begins) strokeCount += 1;
  return `stroke ${strokeCount}`;
}

type BoardProps = Omit<Props, "scenario" | "window"> & {
  request: MapRequest;
  score: Score;
  policy: Policy;
};

function Board({
  request,
  score,
  policy,
  slice,
  zoom,
  onChange,
  onUndo,
  before,
  after,
}: BoardProps): ReactNode {
  const { optimal, start, painted } = score;
  const plane = usePlane(request, slice);
  const [brush, setBrush] = useVisitState(`brush for ${plane.names.length} items`, "0");
  const [wide, setWide] = useVisitState("wide brush", false);
  const [guided, setGuided] = useState(false);
  const [cursor, setCursor] = useState<Point>();
  const curves = curvesOn(plane, guided ? optimal.map : undefined);
  const cells = useMemo(() => policy.painted ?? [], [policy]);
  const map = useMemo(() => overpainted(start.map!, cells), [start, cells]);
  const layer = useMemo(() => decisionLayer(plane, map), [plane, map]);
  const summary = useMemo(() => summarizeMap("Your policy", plane, map), [plane, map]);

  const paint = (touched: Point[], begins: boolean): void => {
    const states = (wide ? widen(touched, plane.window) : touched).map(plane.ordersAt);
    const next = repaint(cells, states, brush === "erase" ? undefined : Number(brush));
    const delta = policy.name === "delta" ? (policy.delta ?? start.policy.delta) : undefined;
    onChange({ ...policy, delta, painted: next.length > 0 ? next : undefined }, nameStroke(begins));
  };
  const onPlane = cells.filter((cell) =>
    plane
      .ordersAt([cell[plane.axes[0]], cell[plane.axes[1]]])
      .every((count, i) => count === cell[i] && count <= plane.window),
  );
  const gap = (run: MappedEvaluation): string =>
    SHOWN_MEASURES.gap.text({ scenario: request.scenario, run, reference: optimal });

  const answers = [painted, start, optimal].map(({ trust, policy }) => ({
    trust,
    label: policyLabel(policy),
  }));

  return (
    <>
      <Figure
        className="hero"
        heading={false}
        title="Painted policy"
        answers={answers}
        caption={`${describeScenario(request.scenario)}. Painted over “${policyLabel(start.policy)}”. Fill rate ${fillRateText(painted)}, ${describeError(painted.trust.error)}. ${explainFillRate(request.scenario, painted)}`.trim()}
        rows={() =>
          mapRows(plane, map, {
            "fill rate": () => painted.fillRate,
            "error estimate": () => painted.trust.error,
            "demand met": () => painted.demandMet,
          })
        }
      >
        <MapChart
          {...{ plane, layer, curves, cursor, zoom }}
          summary={`${summary} Arrow keys move, and Space paints.`}
          onHover={(cell) => cell && setCursor(cell)}
          onPick={setCursor}
          onPaint={paint}
          dots={onPlane.map((cell) => [cell[plane.axes[0]], cell[plane.axes[1]]])}
        />
        <Legend keys={[...layer.keys, { label: "Painted", line: "dabs" }]} />
      </Figure>
      <div className="aside">
        {before}
        <div className="group screen-only">
          <span className="caption">Brush</span>
          <Segments
            label="Brush"
            value={brush}
            options={[
              ...shortNames(plane.names, 10).map((name, i) => [String(i), name] as const),
              ["erase", "Erase"],
            ]}
            onChange={setBrush}
          />
          <Check checked={wide} onChange={setWide}>
            Three cells wide
          </Check>
          <p className="hint">
            Drag over the map. Or move with the arrow keys, and paint with Space or by holding
            Shift.{zoom && " Two fingers, or the middle button, move the view."}
          </p>
        </div>
        <div className="result">
          <h2>
            Your <Term of="fill rate" />
          </h2>
          <p className="headline" data-testid="painted-fill-rate">
            {fillRateText(painted)}
          </p>
          <Warnings answers={[painted]} />
          <dl className="facts">
            <FillRateFacts scenario={request.scenario} answer={painted} />
            <dt>
              <Term of="gap">Gap</Term> to the optimum
            </dt>
            <dd>{gap(painted)} points</dd>
            <dt>{labelOf(request.scenario.policy)}</dt>
            <dd>{fillRateText(start)}</dd>
            {start.policy.name !== optimal.policy.name && (
              <>
                <dt>{policyLabel(optimal.policy)}</dt>
                <dd>{fillRateText(optimal)}</dd>
              </>
            )}
          </dl>
        </div>
        {after?.(score)}
        <Check checked={guided} onChange={setGuided}>
          Show the optimal curves
        </Check>
        <div className="row">
          <button disabled={!onUndo} onClick={onUndo}>
            Undo stroke
          </button>
          <button
            disabled={cells.length === 0}
            onClick={() => onChange({ ...policy, painted: undefined })}
          >
            Clear {counted(cells.length, "cell")}
          </button>
        </div>
        <p className="unseen" aria-live="polite">
          {cursor &&
            isOnPlane(plane, cursor) &&
            `${cursor.join(", ")}: ${describeChoice({ ...plane, map, orders: plane.ordersAt(cursor) })}`}
        </p>
      </div>
    </>
  );
}
