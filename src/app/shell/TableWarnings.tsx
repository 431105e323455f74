import type { ReactNode } from "react";
import { dismissWarning, useTableWarnings } from "../state/table-warnings.ts";
import { counted } from "../words/format.ts";
import "./table-warnings.css";

/** Stands over every tab's answers, and can be folded. */
export function TableWarnings(): ReactNode {
  const warnings = useTableWarnings();
  if (warnings.length === 0) return null;
  return (
    <aside className="table-warnings" aria-label="Warnings from the table">
      <details open>
        <summary>{counted(warnings.length, "warning")} from reading the table</summary>
        <ul>
          {warnings.map((warning, k) => (
            <li key={warning}>
              {warning}{" "}
              <button
                className="link screen-only"
                aria-label={`Dismiss warning ${k + 1}`}
                onClick={() => dismissWarning(warning)}
              >
                Dismiss
              </button>
            </li>
          ))}
        </ul>
      </details>
    </aside>
  );
}
