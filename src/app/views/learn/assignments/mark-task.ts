import type { Marked, MarkRequest } from "../../../../engine/classroom/index.ts";
import type { Task } from "../../../workers/channel.ts";

/** Marks the one answer of a request. */
export const markTask: Task<MarkRequest, Marked> = async (request, { ask }) =>
  (await ask("markAnswers", request))[0];
