/** The figures and tables that are on screen, for the Export dialog to offer. */
import { create } from "zustand";
import type { Cell } from "../../engine/text/csv.ts";

export interface Exportable {
  title: string;
  /** The parameters, and the error estimate or interval. */
  caption: string;
  /** The numbers in full, headings first. */
  rows(): Cell[][];
  /** For a table: its cells as they read on screen. */
  shownRows?(): string[][];
  /** For a figure: the element that holds its drawings. */
  element?: HTMLElement | null;
  /** False while what is on screen is out of date or incomplete. */
  ready: boolean;
}

export const useExportables = create<Record<string, Exportable>>(() => ({}));

export function register(id: string, item: Exportable): void {
  useExportables.setState({ [id]: item });
}

export function unregister(id: string): void {
  useExportables.setState(
    (items) => Object.fromEntries(Object.entries(items).filter(([key]) => key !== id)),
    true,
  );
}
