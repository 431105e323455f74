import type { ReactNode } from "react";
import { setView, useScenario } from "../state/store.ts";
import { whyNoOptimum } from "../words/describe.ts";

/** Stands in for a view that the number of items rules out. */
export function NeedsFewItems({ title = "A policy map needs two items or three" }): ReactNode {
  const scenario = useScenario();
  return (
    <div className="empty">
      <h2>{title}</h2>
      <p>
        {scenario.classes.length === 1
          ? "With one item there is nothing to choose."
          : `${whyNoOptimum(scenario)}, but the rules can be simulated, compared and planned for.`}
      </p>
      <div className="row">
        <button className="primary" onClick={() => setView({ tab: "compare", compare: "maps" })}>
          Compare the rules
        </button>
        <button onClick={() => setView({ tab: "plan", plan: "stock" })}>Plan the stock</button>
      </div>
    </div>
  );
}
