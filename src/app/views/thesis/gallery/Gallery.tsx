import { memo, useEffect, useState, type ReactNode } from "react";
import { useRunningWork } from "../../../export/registry.ts";
import { useStore } from "../../../state/store.ts";
import type { ThesisFigure } from "./figures.ts";
import { GalleryCard } from "./GalleryCard.tsx";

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
