import type { ReactNode } from "react";
import type { Goals, Standing } from "./goals.ts";

export function GoalList({ goals, standing }: { goals: Goals; standing: Standing }): ReactNode {
  return (
    <div className="result">
      <dl className="facts" aria-live="polite">
        {Object.entries(goals).flatMap(([goal, isMet]) => [
          <dt key={goal}>{goal}</dt>,
          <dd key={`${goal}:`} className="ruling" data-right={isMet(standing) || undefined}>
            {isMet(standing) ? "Done" : "Not\u00a0yet"}
          </dd>,
        ])}
      </dl>
    </div>
  );
}
