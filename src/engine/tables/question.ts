import { ScenarioError } from "../common/index.ts";
import type { ColumnChoice, Field, Remedy } from "./roles.ts";

/** More choices than this make a question hard to read, and any column can still be chosen. */
export const MOST_SUGGESTED = 4;

/** A refusal that the user can settle without changing the table. */
export class Question extends ScenarioError {
  /** Any one of the choices settles it. Settings are all needed. */
  readonly remedies: Remedy[];

  constructor(message: string, remedies: Remedy[], field = "") {
    super(field, message);
    this.remedies = remedies;
  }
}

/** Records a doubt about a field. It becomes a refusal only if the field is needed. */
export type Ask = (field: Field, message: string, choices: ColumnChoice[]) => void;
