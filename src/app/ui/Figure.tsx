import { use, useEffect, useId, useRef, type ReactNode } from "react";
import { register, unregister, type Exportable } from "../export/registry.ts";
import { openDialog } from "../state/store.ts";
import { IconButton } from "./Icon.tsx";
import { useItemNames } from "./item-names.ts";
import { Warnings } from "./Warnings.tsx";
import { EnclosingWork } from "./Work.tsx";

interface Props extends Omit<Exportable, "element" | "names" | "ready" | "itemWarnings"> {
  /** What stands above the figure: by default its title, and `false` for nothing at all. */
  heading?: ReactNode;
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** The frame of every chart and table. It shows their warnings, and offers them for export. */
export function Figure({
  heading,
  tools,
  className = "",
  children,
  ...exportable
}: Props): ReactNode {
  const id = useId();
  const element = useRef<HTMLElement>(null);
  const ready = use(EnclosingWork).done;
  const names = useItemNames();
  useEffect(() => register(id, { ...exportable, names, ready, element: element.current }));
  useEffect(() => () => unregister(id), [id]);
  return (
    <figure
      ref={element}
      className={`figure ${className}`}
      aria-label={exportable.title}
      data-caption={exportable.caption}
      data-untitled={heading === false}
    >
      {heading !== false && (
        <div className="figure-head">
          <h2>{heading ?? exportable.title}</h2>
          {tools}
          <IconButton
            icon="download"
            label={`Export: ${exportable.title}`}
            onClick={() => openDialog("export", id)}
          />
        </div>
      )}
      {children}
      <Warnings answers={exportable.answers} />
    </figure>
  );
}
