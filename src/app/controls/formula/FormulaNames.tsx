import { type ReactNode } from "react";
import { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from "../../../engine/model/index.ts";

/** Everything that a formula can say. */
export function FormulaNames(): ReactNode {
  return (
    <details className="formula-names screen-only" open>
      <summary>What you can write</summary>
      <dl>
        {[...FORMULA_VARIABLES].map(([name, { meaning }]) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Any other name is a parameter, and gets a slider. Join them with <code>+ - * / ^</code>,{" "}
        <code>{"< <= == != && || !"}</code>, <code>test ? this : that</code>, and{" "}
        <code>{[...FORMULA_FUNCTIONS.keys()].join(" ")}</code>.
      </p>
    </details>
  );
}
