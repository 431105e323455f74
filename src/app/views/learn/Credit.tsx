import type { ReactNode } from "react";

export function Credit(): ReactNode {
  return (
    <p className="hint">
      The model, the curves and the heuristics are from Bora Kat's thesis,{" "}
      <cite>
        On the Service Models for Dynamic Scheduling of Multi-Class Base-Stock Controlled Systems
      </cite>{" "}
      (2005).
    </p>
  );
}
