import { Suspense, useId, type ReactNode } from "react";
import { Boundary } from "./Boundary.tsx";
import { IconButton } from "./Icon.tsx";

interface Props {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

/** Open for as long as it is rendered. The browser traps the focus, and returns it on close. */
export function Dialog({ title, wide, onClose, children }: Props): ReactNode {
  const id = useId();
  return (
    <dialog
      ref={showModal}
      className={wide ? "wide" : undefined}
      aria-labelledby={id}
      onClose={onClose}
      onPointerDown={(event) => event.target === event.currentTarget && event.currentTarget.close()}
    >
      <div className="dialog-body">
        <div className="row">
          <h2 id={id} className="grow">
            {title}
          </h2>
          <IconButton
            icon="close"
            label="Close"
            onClick={(event) => closeDialog(event.currentTarget)}
          />
        </div>
        <Boundary>
          <Suspense fallback={<p className="hint">Loading…</p>}>{children}</Suspense>
        </Boundary>
      </div>
    </dialog>
  );
}

export function closeDialog(inside: Element): void {
  inside.closest("dialog")?.close();
}
