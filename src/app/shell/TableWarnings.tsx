import type { ReactNode } from "react";
import { useTableWarnings } from "../state/table-warnings.ts";
import { counted } from "../words/format.ts";
import "./table-warnings.css";

/** Stands over every tab's answers. It can be folded, but goes only when the items are edited. */
export function TableWarnings(): ReactNode {
  const warnings = useTableWarnings();
  if (warnings.length === 0) return null;
  return (
    <aside className="table-warnings" aria-label="Warnings from the table">
      <details open>
        <summary>{counted(warnings.length, "warning")} from reading your table</summary>
        <ul>
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      </details>
    </aside>
  );
}
