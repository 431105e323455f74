/** The figures and tables that are on screen, for the Export dialog to offer. */
import { create } from "zustand";
import type { Cell } from "../../engine/text/index.ts";
import type { Answer } from "../words/warnings.ts";

export interface Exportable {
  title: string;
  /** The parameters, and the error estimate or interval. */
  caption: string;
  /** Every answer that it draws on. Their warnings go under it, and into each export. */
  answers: readonly Answer[];
  /** From reading the table of items. The page shows them once, and each export repeats them. */
  itemWarnings?: readonly string[];
  /** The answers behind each row after the headings, if not every row rests on them all. */
  rowAnswers?(): (readonly Answer[])[];
  /** What its warnings call the items. */
  names?: readonly string[];
  /** The numbers in full, headings first. */
  rows(): Cell[][];
  /** For a table: its cells as they read on screen. */
  shownRows?(): string[][];
  /** How many of those columns say what a row is, if more than the first. */
  keyColumns?: number;
  /** For a table: what the page says in or above it that its cells leave out. */
  footnotes?(): string[];
  /** The element that holds its drawings or its table. */
  element?: HTMLElement | null;
  /** False while what is on screen is out of date or incomplete. */
  ready: boolean;
}

export const useExportables = create<Record<string, Exportable>>(() => ({}));

export function register(id: string, exportable: Exportable): void {
  useExportables.setState({ [id]: exportable });
}

export function unregister(id: string): void {
  useExportables.setState(
    (all) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== id)),
    true,
  );
}

/** Figures register as their answers come in, which is in no fixed order. */
export function inPageOrder(all: Record<string, Exportable>): [id: string, Exportable][] {
  const follows = (a: Exportable, b: Exportable): boolean =>
    Boolean(b.element!.compareDocumentPosition(a.element!) & Node.DOCUMENT_POSITION_FOLLOWING);
  return Object.entries(all).sort(([, a], [, b]) => (follows(a, b) ? 1 : -1));
}

/** How many tasks of the page are running. Until there are none, a figure may be still to come. */
export const useRunningWork = create<number>(() => 0);

/** Returns a function to call when the work ends. */
export function countAsRunning(): () => void {
  const add = (step: number): void => useRunningWork.setState((count) => count + step);
  add(1);
  return () => add(-1);
}
