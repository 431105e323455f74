import type { ReactNode } from "react";

interface Props {
  title: string;
  /** What the page is, in smaller type and before the date. */
  kind: string;
  type: "large" | "small";
  intro: ReactNode;
  notes: string;
  /** A table for each column. */
  children: ReactNode;
}

/** The frame of a printed page, for someone who has never seen the app. */
export function Sheet({ title, kind, type, intro, notes, children }: Props): ReactNode {
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "full" });
  return (
    <article className="shop-sheet paper-only" data-roomy={type === "large"}>
      <h2>
        {title}{" "}
        <small>
          {kind}, {date}
        </small>
      </h2>
      <p>{intro}</p>
      <div className="sheet-columns">{children}</div>
      <p className="hint">{notes}</p>
    </article>
  );
}
