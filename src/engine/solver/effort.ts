/** How far a long computation has come. */
export interface Progress {
  /** From 0 to 1, as well as can be told. */
  fraction: number;
  note: string;
}

export type ProgressListener = (progress: Progress) => void;

/** Roughly fifteen seconds of work. */
export const VISITS_PER_ALLOWANCE = 7e9;

export class EffortSpent extends Error {}

/**
 * A budget of work, counted in visits to states. Counting work and not time makes the same
 * scenario give the same answer on every machine.
 */
export class Effort {
  spent = 0;
  readonly limit: number;

  constructor(allowances = 1) {
    this.limit = allowances * VISITS_PER_ALLOWANCE;
  }

  get left(): number {
    return Math.max(0, this.limit - this.spent);
  }

  spend(visits: number): void {
    this.spent += visits;
    if (this.spent > this.limit) throw new EffortSpent();
  }
}
