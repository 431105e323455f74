import type { ReactNode } from "react";
import { setView, useScenario } from "../state/store.ts";
import { counted } from "../words/describe.ts";

/** Stands in for a view that the number of items rules out. */
export function NeedsFewItems({ title = "A policy map needs two items or three" }): ReactNode {
  const count = useScenario().classes.length;
  return (
    <div className="empty">
      <h2>{title}</h2>
      <p>
        This scenario has {counted(count, "item")}.{" "}
        {count === 1
          ? "With one there is nothing to choose."
          : "The optimum is out of reach for so many, but the rules can be simulated, compared and planned for."}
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
