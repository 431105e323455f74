/** The policies from which a student starts. */
import type { AnswerTo } from "../../../../../engine/classroom/index.ts";
import { POLICIES } from "../../../../../engine/model/index.ts";

export const UNPAINTED: AnswerTo<"paint"> = { painted: [] };
export const FIRST_RULE: AnswerTo<"rule"> = { index: POLICIES.lq.formula! };
