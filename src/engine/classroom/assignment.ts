/** Version 1 of the assignment format. Each message of a schema finishes "<field> must be". */
import * as z from "zod/mini";
import { LIMITS, ScenarioError } from "../common/index.ts";
import { isExact, methodFor } from "../methods/choose.ts";
import { isThesisModel } from "../process/index.ts";
import {
  loadOf,
  parseScenario,
  required,
  unstockedSystemOf,
  wholeNumber,
  withoutStocks,
  type Scenario,
} from "../scenario/index.ts";
import { checkHeading, CLASSROOM_VERSION, parseFields, textUpTo } from "./formats.ts";

export const ASSIGNMENT_FORMAT = "switchcurve-assignment";

export const ASSIGNMENT_LIMITS = {
  promptLength: 2000,
  variants: 1000,
  /** A shelf or a map of more is too fine for a phone. */
  baseStock: 30,
  paintedWindow: 40,
  /** Together these stay within the largest window of three items. */
  startOrders: 20,
  demands: 40,
  /** Under the first the machine mostly rests, and over the second a class takes long to mark. */
  lightestLoad: 0.1,
  heaviestLoad: 0.97,
} as const;

/** With small stocks, curve B still runs about this far. */
const SMALLEST_WINDOW = 10;

/** The rules that a student may be given to paint over, and to choose stocks under. */
export const PAINTED_RULES = ["lq", "sq", "priority", "h2"] as const;
export const STOCKED_RULES = ["fcfs", "lq", "h2m", "optimal"] as const;

const oneOf = <const T extends readonly string[]>(
  names: T,
): z.ZodMiniEnum<z.util.ToEnum<T[number]>> =>
  z.enum(names, { error: `one of ${names.join(", ")}` });
const TARGET = { error: "a fraction above 0 and below 1" };
const flag = z._default(z.boolean({ error: "true or false" }), false);

const taskSchema = z.discriminatedUnion(
  "kind",
  [
    z.strictObject({
      kind: z.literal("play"),
      start: z.array(wholeNumber(0, ASSIGNMENT_LIMITS.startOrders), { error: "a list" }),
      demands: wholeNumber(1, ASSIGNMENT_LIMITS.demands),
      seed: wholeNumber(0, LIMITS.seed),
    }),
    z.strictObject({
      kind: z.literal("paint"),
      over: oneOf(PAINTED_RULES),
      window: wholeNumber(2, ASSIGNMENT_LIMITS.paintedWindow),
    }),
    z.strictObject({
      kind: z.literal("stocks"),
      policy: oneOf(STOCKED_RULES),
      targetFillRate: z.number(TARGET).check(z.gt(0, TARGET), z.lt(1, TARGET)),
    }),
    z.strictObject({ kind: z.literal("rule") }),
  ],
  { error: "a task whose kind is play, paint, stocks or rule" },
);

const assignmentSchema = z.strictObject({
  format: z.literal(ASSIGNMENT_FORMAT),
  version: z.literal(CLASSROOM_VERSION),
  title: textUpTo(LIMITS.nameLength),
  prompt: z._default(textUpTo(ASSIGNMENT_LIMITS.promptLength), ""),
  task: taskSchema,
  hidden: z.prefault(
    z.strictObject({ optimum: flag, score: flag, tabs: flag }, { error: "an object" }),
    {},
  ),
  /** How many slightly different systems the students are spread over. */
  variants: z._default(wholeNumber(1, ASSIGNMENT_LIMITS.variants), 1),
  scenario: z.unknown(),
});

export type Assignment = z.output<typeof assignmentSchema> & { scenario: Scenario };
export type AssignmentTask = Assignment["task"];
export type TaskKind = AssignmentTask["kind"];

/** Checks an assignment, or throws a ScenarioError. Of its scenario only the system is kept. */
export function parseAssignment(input: unknown): Assignment {
  checkHeading(input, ASSIGNMENT_FORMAT, "an assignment");
  const fields = parseFields(assignmentSchema, input, "assignment");
  const { serviceRate, classes, machine } = parseScenario(fields.scenario);
  const assignment = { ...fields, scenario: parseScenario({ serviceRate, classes, machine }) };
  if (assignment.title.trim() === "") refuse("title", "The assignment needs a title.");
  checkSystem(assignment);
  if (assignment.task.kind === "play") checkStart(assignment.task.start, classes.length);
  return assignment;
}

/** The map on which a policy is shown: the painted one, or one that reaches well past the stocks. */
export function mapWindow({ task, scenario }: Pick<Assignment, "task" | "scenario">): number {
  if (task.kind === "paint") return task.window;
  const deepest = Math.max(...scenario.classes.map((item) => item.baseStock ?? 0));
  return Math.min(ASSIGNMENT_LIMITS.paintedWindow, Math.max(SMALLEST_WINDOW, 2 * deepest));
}

function checkSystem({ task, scenario }: Assignment): void {
  const { lightestLoad, heaviestLoad, baseStock } = ASSIGNMENT_LIMITS;
  const load = Number(loadOf(scenario).toFixed(6));
  if (load < lightestLoad || load > heaviestLoad)
    refuse("scenario", `An assignment needs a load from ${lightestLoad} to ${heaviestLoad}.`);
  const unstocked = withoutStocks(scenario);
  const isPlain = isThesisModel(unstockedSystemOf(scenario));
  if (task.kind === "stocks") {
    const method = methodFor(unstockedSystemOf(scenario), { name: task.policy });
    if (method === "closedForm" || method === "lattice") return;
    refuse(
      "scenario",
      "Marks are exact, and this system cannot be solved under that policy. Only first come, first served can be solved with over three items, and nothing with set-ups, lost sales or order sizes.",
    );
  }
  if (scenario.classes.length < 2 || !isPlain || !isExact(unstocked))
    refuse(
      "scenario",
      "This task is marked against the optimum, which needs two or three items on the ideal machine, with single units that wait.",
    );
  if (Math.max(...required(scenario, "baseStock")) > baseStock)
    refuse("scenario", `This task needs base stocks of at most ${baseStock}.`);
}

function checkStart(start: readonly number[], itemCount: number): void {
  if (start.length !== itemCount)
    refuse("task.start", `The round must start with a number of orders for each of the items.`);
  if (start.filter((orders) => orders > 0).length < 2)
    refuse("task.start", "The round must start with orders for two items, or there is no choice.");
}

function refuse(field: string, message: string): never {
  throw new ScenarioError(`assignment.${field}`, message);
}
