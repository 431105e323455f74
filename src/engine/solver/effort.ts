/** How far a long computation has come. */
export interface Progress {
  /** From 0 to 1, as well as can be told. */
  fraction: number;
  note: string;
}

export type ProgressListener = (progress: Progress) => void;

export class EffortSpent extends Error {}

/**
 * A budget of work, counted in visits to states. Counting work and not time makes the same
 * scenario give the same answer on every machine.
 */
export class Effort {
  spent = 0;
  readonly limit: number;

  /** One allowance is roughly twenty seconds of work. */
  constructor(allowances = 1) {
    this.limit = allowances * 7e8;
  }

  spend(visits: number): void {
    this.spent += visits;
    if (this.spent > this.limit) throw new EffortSpent();
  }
}
