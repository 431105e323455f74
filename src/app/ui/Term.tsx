import { memo, useRef, useState, type ReactNode } from "react";
import type { TermName } from "../words/glossary.ts";
import { onDemand } from "./on-demand.tsx";

/** Loaded on the first press, as the popover's libraries are a tenth of the app's first download. */
const Definition = onDemand(() => import("./Definition.tsx"), null);

/** A term that explains itself when pressed. */
export const Term = memo(function Term({
  of,
  children,
}: {
  of: TermName;
  children?: ReactNode;
}): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null!);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        ref={trigger}
        type="button"
        className="term"
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {children ?? of}
      </button>
      {open && <Definition term={of} trigger={trigger} onClose={() => setOpen(false)} />}
    </>
  );
});
