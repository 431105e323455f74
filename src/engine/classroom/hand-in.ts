/** Version 1 of the hand-in format. It holds no score: that is worked out from the answer. */
import * as z from "zod/mini";
import { LIMITS, ScenarioError } from "../common/index.ts";
import { parseScenario, wholeNumber, type Scenario } from "../scenario/index.ts";
import { parseAssignment, type Assignment, type TaskKind } from "./assignment.ts";
import { checkHeading, CLASSROOM_VERSION, parseFields, textUpTo } from "./formats.ts";
import { replay } from "./game.ts";
import { variantFor, variantScenario } from "./variants.ts";

export const HAND_IN_FORMAT = "switchcurve-hand-in";

const OBJECT = { error: "an object" };
const LIST = { error: "a list" };
const MOVES = { error: "text with one item number for each choice" };

/** The shape of an answer to each kind of task. */
export const ANSWER_SCHEMAS = {
  play: z.strictObject({ moves: z.string(MOVES).check(z.regex(/^[1-3]*$/, MOVES)) }, OBJECT),
  paint: z.strictObject(
    { painted: z.array(z.array(wholeNumber(0, LIMITS.window), LIST), LIST) },
    OBJECT,
  ),
  stocks: z.strictObject({ baseStocks: z.array(wholeNumber(0, LIMITS.baseStock), LIST) }, OBJECT),
  rule: z.strictObject(
    {
      index: z.string({ error: "text" }),
      parameters: z.optional(z.record(z.string(), z.number({ error: "a finite number" }), OBJECT)),
    },
    OBJECT,
  ),
} satisfies Record<TaskKind, z.ZodMiniType>;

export type AnswerTo<Kind extends TaskKind> = z.output<(typeof ANSWER_SCHEMAS)[Kind]>;
export type StudentAnswer = AnswerTo<TaskKind>;

const handInSchema = z.strictObject({
  format: z.literal(HAND_IN_FORMAT),
  version: z.literal(CLASSROOM_VERSION),
  name: textUpTo(LIMITS.nameLength),
  answer: z.unknown(),
  assignment: z.unknown(),
});

export type HandIn = z.output<typeof handInSchema> & {
  assignment: Assignment;
  answer: StudentAnswer;
};

/** Checks a hand-in, and that its answer is whole and possible, or throws a ScenarioError. */
export function parseHandIn(input: unknown): HandIn {
  checkHeading(input, HAND_IN_FORMAT, "a hand-in");
  const fields = parseFields(handInSchema, input, "handIn");
  if (fields.name.trim() === "") throw new ScenarioError("handIn.name", "It has no name.");
  const assignment = parseAssignment(fields.assignment);
  const answer = parseFields(ANSWER_SCHEMAS[assignment.task.kind], fields.answer, "answer");
  checkAnswer(assignment, variantFor(assignment, fields.name), answer);
  return { ...fields, assignment, answer };
}

function checkAnswer(assignment: Assignment, variant: number, answer: StudentAnswer): void {
  const { task } = assignment;
  const scenario = answeredScenario(assignment, variant, answer);
  if (task.kind === "play" && "moves" in answer) {
    if (!replay({ ...task, scenario }, answer.moves).finished)
      throw new ScenarioError("answer.moves", "The moves stop before the end of the round.");
  } else if (task.kind === "paint" && "painted" in answer) {
    if (answer.painted.some((cell) => Math.max(...cell.slice(0, -1)) > task.window))
      throw new ScenarioError("answer.painted", "A painted cell is off the assignment's map.");
  }
}

/** The student's system, with the policy and the stocks that the task and the answer give it. */
export function answeredScenario(
  assignment: Assignment,
  variant: number,
  answer: StudentAnswer,
): Scenario {
  const { task } = assignment;
  const scenario = variantScenario(assignment, variant);
  if (task.kind === "paint")
    return parseScenario({ ...scenario, policy: { name: task.over, ...answer } });
  if (task.kind === "rule")
    return parseScenario({ ...scenario, policy: { name: "formula", ...answer } });
  if (task.kind === "play") return scenario;
  const { baseStocks } = answer as AnswerTo<"stocks">;
  if (baseStocks.length !== scenario.classes.length)
    throw new ScenarioError("answer.baseStocks", "There must be one base stock for each item.");
  const classes = scenario.classes.map((item, i) => ({ ...item, baseStock: baseStocks[i] }));
  return parseScenario({ ...scenario, classes, policy: task.policy });
}
