import { max } from "d3";
import { memo, useEffect, useId, useRef, useState, type ReactNode, type RefObject } from "react";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { useRunningWork } from "../../../export/registry.ts";
import { useCostComparison } from "../../../figures/cost-comparison.ts";
import { CostMaps } from "../../../figures/CostMaps.tsx";
import FamilyMap from "../../../figures/FamilyMap.tsx";
import { useStore } from "../../../state/store.ts";
import { Work } from "../../../ui/Work.tsx";
import { describeError } from "../../../words/describe.ts";
import { useTask } from "../../../workers/use-task.ts";
import { openLive } from "../live.ts";
import { RowChart, StockPlaneChart, SweepCharts, type Frame } from "./charts.tsx";
import type { ThesisFigure } from "./figures.ts";
import type { Case, Drawing } from "./kinds.ts";
import { MapPanels } from "./MapPanels.tsx";
import { casesTask } from "./solve.ts";

/** A figure starts this far below the window, so that it is usually there when the reader is. */
const LOOK_AHEAD = "200px";

/** A figure is solved once it is `due`, or comes into view. */
function GalleryCard({ figure, due }: { figure: ThesisFigure; due: boolean }): ReactNode {
  const { numbers, notice, chosen, drawing, perRow = 1, live } = figure;
  const name = `${numbers.length > 1 ? "Figures" : "Figure"} ${numbers.join(" and ")}`;
  const title = unbroken(`${name}: ${figure.title}`);
  const card = useRef<HTMLElement>(null);
  const seen = useSeen(card);
  const id = useId();
  return (
    <section ref={card} className="card keep-together" aria-labelledby={id} data-per-row={perRow}>
      <div className="card-head">
        <h2 id={id}>{title}</h2>
        <button aria-label={`Open live: ${name}`} onClick={() => openLive(...live)}>
          Open live
        </button>
      </div>
      <p className="notice-this">
        {unbroken(notice)}
        {chosen && <span className="hint"> Chosen&nbsp;here: {unbroken(chosen)}.</span>}
      </p>
      <div className="card-body" data-kind={drawing.kind}>
        {due || seen ? (
          <Drawn {...{ title, drawing }} />
        ) : (
          <p className="paper-only hint">
            Not computed yet. Print from the Export dialog, which waits for every figure.
          </p>
        )}
      </div>
    </section>
  );
}

/** Keeps “ρ = 0.9” and “2 : 1” on one line. */
function unbroken(text: string): string {
  return text.replace(/ ([=:]) /g, "\u00a0$1\u00a0");
}

/** True from when the element first comes into view. */
function useSeen(element: RefObject<HTMLElement | null>): boolean {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
      { rootMargin: LOOK_AHEAD, scrollMargin: LOOK_AHEAD } as IntersectionObserverInit,
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, [element]);
  return seen;
}

function Drawn({ title, drawing }: { title: string; drawing: Drawing }): ReactNode {
  if (drawing.kind === "family") return <FamilyMap title={title} request={drawing.request} />;
  if (drawing.kind === "cost") return <Costs title={title} {...drawing} />;
  return <Cases {...{ title, drawing }} />;
}

function Costs(props: { title: string; scenario: Scenario; alone: boolean }): ReactNode {
  const { scenario, title, alone } = props;
  const { task, comparison } = useCostComparison(scenario);
  return <Work task={task}>{comparison && <CostMaps {...{ comparison, title, alone }} />}</Work>;
}

function Cases(props: { title: string; drawing: Drawing & { cases: Case[] } }): ReactNode {
  const { title, drawing } = props;
  const task = useTask(casesTask, drawing.cases);
  const solved = task.shown?.output;
  if (!solved) return <Work task={task}>{null}</Work>;
  const caption = `Recomputed from Kat (2005). Largest ${describeError(max(solved, ({ error }) => error)!)}.`;
  const frame: Frame = { title, caption, answers: solved, heading: false };
  return (
    <Work task={task}>
      {drawing.kind === "maps" && <MapPanels {...{ frame, solved }} />}
      {drawing.kind === "row" && <RowChart {...{ frame, solved, ...drawing }} />}
      {drawing.kind === "sweep" && <SweepCharts {...{ frame, solved, ...drawing }} />}
      {drawing.kind === "plane" && <StockPlaneChart {...{ frame, solved, ...drawing }} />}
    </Work>
  );
}

/** Each figure that falls due would otherwise draw all those before it again. */
const Card = memo(GalleryCard);

/** Figures in view are solved first. The rest follow one at a time, so that the whole page can be printed. */
export function Gallery({ figures }: { figures: readonly ThesisFigure[] }): ReactNode {
  const [dueCount, setDueCount] = useState(0);
  const allDue = dueCount >= figures.length;
  const exporting = useStore((store) => store.dialog?.name === "export");
  if (exporting && !allDue) setDueCount(figures.length);
  const startsNext = useRunningWork((count) => count === 0) && !allDue;
  useEffect(() => {
    if (!startsNext) return;
    // The wait lets a card that has just begun count as running.
    const timer = setTimeout(() => setDueCount(dueCount + 1));
    return () => clearTimeout(timer);
  }, [startsNext, dueCount]);
  return (
    <div className="gallery" data-status={allDue ? "done" : "working"}>
      {figures.map((figure, k) => (
        <Card key={figure.numbers.join()} figure={figure} due={k < dueCount} />
      ))}
    </div>
  );
}
