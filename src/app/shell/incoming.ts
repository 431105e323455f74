/** The table that waits in the items dialog. It outlives the dialog, so nothing typed is lost. */
import { create } from "zustand";
import type { ColumnChoice, Sheet, WorkingTime } from "../../engine/tables/index.ts";

interface Incoming {
  text: string;
  /** What had to be guessed to turn the file into text. */
  notes: string[];
  /** A workbook's sheets, and the name of the one that `text` came from. */
  sheets: Sheet[];
  sheet?: string;
  /** What the user has said of the table. */
  columns: ColumnChoice[];
  workingTime: WorkingTime;
  /** For a table that gives no weights. */
  weights: "demand" | "equal";
}

const NOTHING: Incoming = {
  text: "",
  notes: [],
  sheets: [],
  columns: [],
  workingTime: {},
  weights: "demand",
};

export const useIncoming = create<Incoming>(() => NOTHING);

/** Starts on a new table, and forgets what was said of the last. */
export function setIncoming(table: Partial<Incoming> = {}): void {
  useIncoming.setState({ ...NOTHING, ...table }, true);
}

export function chooseColumn(choice: ColumnChoice): void {
  useIncoming.setState(({ columns }) => ({
    columns: [...columns.filter(({ heading }) => heading !== choice.heading), choice],
  }));
}
