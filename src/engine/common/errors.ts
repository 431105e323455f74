/** A scenario that cannot be answered as given. The message names the cause and what to do. */
export class ScenarioError extends Error {
  /** The field at fault, such as `classes[0].baseStock`. Empty when it is the input as a whole. */
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.name = "ScenarioError";
    this.field = field;
  }
}

/** An error as plain data, which survives JSON and a worker boundary. */
export interface Failure {
  field: string;
  message: string;
}

export function refuse({ field, message }: Failure): never {
  throw new ScenarioError(field, message);
}

/** The work's answer, or the refusal that ended it. Any other error is thrown. */
export function orRefusal<T>(work: () => T): T | ScenarioError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
}

export function toFailure(error: unknown): Failure {
  return {
    field: error instanceof ScenarioError ? error.field : "",
    message: error instanceof Error ? error.message : String(error),
  };
}
