import { useMemo, type ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { PaintBoard } from "../../../figures/PaintBoard.tsx";
import { useVisitState } from "../../../state/visit-state.ts";
import { useWork } from "../saved-work.tsx";
import {
  CHALLENGE_WINDOW,
  GoalList,
  PAINT_GOALS,
  readPainting,
  writePainting,
} from "./GoalList.tsx";

interface Stroke {
  before: string;
  after: string;
  name?: string;
}

export function Challenge({ scenario }: { scenario: Scenario }): ReactNode {
  const [painting = "", setPainting, otherWork] = useWork("lessonPainting");
  const [made, setStrokes] = useVisitState<Stroke[]>("lesson strokes", []);
  // Strokes on another painting, such as a link's, cannot be undone on this one.
  const strokes = made.at(-1)?.after === painting ? made : [];
  const policy = useMemo((): Policy => {
    const cells = readPainting(painting);
    return { name: "lq", painted: cells.length > 0 ? cells : undefined };
  }, [painting]);
  const paint = ({ painted = [] }: Policy, name?: string): void => {
    const after = writePainting(painted);
    const last = strokes.at(-1);
    setStrokes(
      last && name !== undefined && name === last.name
        ? strokes.with(-1, { ...last, after })
        : [...strokes, { before: painting, after, name }],
    );
    setPainting(after);
  };
  const undo = (): void => {
    setPainting(strokes.at(-1)!.before);
    setStrokes(strokes.slice(0, -1));
  };
  return (
    <>
      {otherWork}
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
    </>
  );
}
