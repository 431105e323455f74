import { useMemo, type ReactNode } from "react";
import type { Policy, Scenario } from "../../../../engine/model/index.ts";
import { PaintBoard } from "../../../figures/PaintBoard.tsx";
import { useVisitState } from "../../../state/visit-state.ts";
import { useWork } from "../saved-work.ts";
import { GoalList } from "./GoalList.tsx";
import { CHALLENGE_WINDOW, PAINT_GOALS, readPainting, writePainting } from "./goals.ts";

export function Challenge({ scenario }: { scenario: Scenario }): ReactNode {
  const [painting = "", setPainting] = useWork("lessonPainting");
  const [strokes, setStrokes] = useVisitState<{ before: string; name?: string }[]>(
    "lesson strokes",
    [],
  );
  const policy = useMemo((): Policy => {
    const cells = readPainting(painting);
    return { name: "lq", painted: cells.length > 0 ? cells : undefined };
  }, [painting]);
  const paint = ({ painted = [] }: Policy, name?: string): void => {
    if (name === undefined || name !== strokes.at(-1)?.name)
      setStrokes([...strokes, { before: painting, name }]);
    setPainting(writePainting(painted));
  };
  const undo = (): void => {
    setPainting(strokes.at(-1)!.before);
    setStrokes(strokes.slice(0, -1));
  };
  return (
    <PaintBoard
      scenario={{ ...scenario, policy }}
      window={CHALLENGE_WINDOW}
      onChange={paint}
      onUndo={strokes.length > 0 ? undo : undefined}
      after={({ painted, start, optimal }) => (
        <GoalList
          goals={PAINT_GOALS}
          standing={{ own: painted.fillRate, start: start.fillRate, optimal: optimal.fillRate }}
        />
      )}
    />
  );
}
