import { use, useEffect, useId, useRef, type ReactNode } from "react";
import { register, unregister, type Exportable } from "../export/registry.ts";
import { openDialog } from "../state/store.ts";
import { IconButton } from "./Icon.tsx";
import { Settled } from "./Work.tsx";

interface Props extends Pick<Exportable, "title" | "caption" | "rows" | "shownRows"> {
  /** What stands above the figure: by default its title, and `false` for nothing at all. */
  heading?: ReactNode;
  tools?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A figure or table that can be exported. */
export function Figure({ heading, tools, className = "", children, ...item }: Props): ReactNode {
  const id = useId();
  const element = useRef<HTMLElement>(null);
  const ready = use(Settled);
  useEffect(() => register(id, { ...item, ready, element: element.current }));
  useEffect(() => () => unregister(id), [id]);
  return (
    <figure ref={element} className={`figure ${className}`} aria-label={item.title}>
      {heading !== false && (
        <div className="figure-head">
          <h2>{heading ?? item.title}</h2>
          {tools}
          <IconButton
            icon="download"
            label={`Export: ${item.title}`}
            onClick={() => openDialog("export", id)}
          />
        </div>
      )}
      {children}
    </figure>
  );
}
