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

export function toFailure(error: unknown): Failure {
  return {
    field: error instanceof ScenarioError ? error.field : "",
    message: error instanceof Error ? error.message : String(error),
  };
}
