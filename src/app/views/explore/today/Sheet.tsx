import type { ReactNode } from "react";
import { useTableWarnings } from "../../../state/table-warnings.ts";

interface Props {
  title: string;
  /** Why the page is not final. */
  mark?: string;
  /** What the page is, in smaller type and before the date. */
  kind: string;
  type: "large" | "small";
  intro: ReactNode;
  notes: string;
  /** A table for each column. */
  children: ReactNode;
}

/** What the page rests on, each said once. */
export function useSheetNotes(...notes: string[]): string {
  return [...new Set([...notes, ...useTableWarnings()])].join(" ");
}

/** The frame of a printed page, for someone who has never seen the app. */
export function Sheet({ title, mark, kind, type, intro, notes, children }: Props): ReactNode {
  const date = new Date().toLocaleDateString("en-GB", { dateStyle: "full" });
  return (
    <article className="shop-sheet paper-only" data-roomy={type === "large"}>
      <h2>
        {mark && <mark>{mark}</mark>} {title}{" "}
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
