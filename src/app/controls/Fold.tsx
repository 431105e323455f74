import { useState, type ReactNode } from "react";

interface Props {
  title: string;
  /** Opens the fold when it becomes true. Only the user closes it, so that no drag is cut short. */
  wanted: boolean;
  children: ReactNode;
}

/** Fields that stay out of the way until they are wanted. They cost nothing while it is closed. */
export function Fold({ title, wanted, children }: Props): ReactNode {
  const [open, setOpen] = useState(wanted);
  const [wasWanted, setWasWanted] = useState(wanted);
  if (wanted !== wasWanted) {
    setWasWanted(wanted);
    if (wanted) setOpen(true);
  }
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="group">{children}</div>}
    </details>
  );
}
