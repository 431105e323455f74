import { toFailure } from "../../../../engine/common/index.ts";

/** The result of a call, or the message of its refusal. */
export function attempt<T>(
  call: () => T,
): { value: T; problem?: undefined } | { value?: undefined; problem: string } {
  try {
    return { value: call() };
  } catch (error) {
    return { problem: toFailure(error).message };
  }
}
