import { type ReactNode } from "react";
import type { Policy, Scenario } from "../../../engine/model/index.ts";
import { PaintBoard } from "../../figures/PaintBoard.tsx";
import type { Score } from "../../figures/painting.ts";
import { useKept } from "../../state/kept.ts";

/** Wide enough that a policy painted on it can meet both goals. */
export const CHALLENGE_WINDOW = 14;

/** A fill rate is solved to about this, so a smaller gain may be none. */
const LEAST_GAIN = 1e-6;

export const GOALS: Record<string, (score: Score) => boolean> = {
  "Beat longest queue": ({ painted, start }) => painted.fillRate > start.fillRate + LEAST_GAIN,
  "Within 0.1 points of the optimum": ({ painted, optimal }) =>
    optimal.fillRate - painted.fillRate <= 0.001,
};

export function Challenge({ scenario }: { scenario: Scenario }): ReactNode {
  const [strokes, setStrokes] = useKept<{ policy: Policy; name?: string }[]>(
    "challenge strokes",
    [],
  );
  const paint = (policy: Policy, name?: string): void =>
    setStrokes([
      ...(name !== undefined && name === strokes.at(-1)?.name ? strokes.slice(0, -1) : strokes),
      { policy, name },
    ]);
  return (
    <PaintBoard
      scenario={{ ...scenario, policy: strokes.at(-1)?.policy ?? scenario.policy }}
      window={CHALLENGE_WINDOW}
      onChange={paint}
      onUndo={strokes.length > 0 ? () => setStrokes(strokes.slice(0, -1)) : undefined}
      after={(score) => (
        <dl className="facts" aria-live="polite">
          {Object.entries(GOALS).flatMap(([goal, isMet]) => [
            <dt key={goal}>{goal}</dt>,
            <dd key={`${goal}:`} className="ruling" data-right={isMet(score) || undefined}>
              {isMet(score) ? "Done" : "Not yet"}
            </dd>,
          ])}
        </dl>
      )}
    />
  );
}
