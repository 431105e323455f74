import type { Assignment } from "../../../../../engine/classroom/index.ts";
import type { Scenario } from "../../../../../engine/model/index.ts";

/** One student at one assignment. */
export interface Student {
  assignment: Assignment;
  /** The assignment's, under which the work is stored. */
  code: string;
  name: string;
  variant: number;
  /** The student's own system. */
  scenario: Scenario;
}
