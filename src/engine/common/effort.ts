/** How far a long computation has come. */
export interface Progress {
  /** From 0 to 1, as well as can be told. */
  fraction: number;
  note: string;
}

export type ProgressListener = (progress: Progress) => void;

/** Roughly eight seconds of work. */
export const VISITS_PER_ALLOWANCE = 4e9;

export class EffortSpent extends Error {}

/**
 * A budget of work, counted in visits to states. Counting work and not time makes the same
 * scenario give the same answer on every machine.
 */
export class Effort {
  spent = 0;
  readonly limit: number;
  private readonly whole?: Effort;

  constructor(allowances = 1, whole?: Effort) {
    this.whole = whole;
    this.limit = allowances * VISITS_PER_ALLOWANCE;
  }

  get left(): number {
    return Math.max(0, this.limit - this.spent);
  }

  /** A budget of at most this share of one allowance, whose work counts against this one too. */
  part(share: number): Effort {
    return new Effort(Math.min(share, this.left / VISITS_PER_ALLOWANCE), this);
  }

  spend(visits: number): void {
    this.whole?.spend(visits);
    this.spent += visits;
    if (this.spent > this.limit) throw new EffortSpent();
  }
}
