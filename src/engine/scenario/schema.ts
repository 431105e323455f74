/** The shape of scenario format version 1. Each message finishes the sentence "<field> must be". */
import * as z from "zod/mini";
import { LIMITS } from "../common/index.ts";
import { BACKORDER_CHARGES } from "../objectives/index.ts";
import { ALL_POLICY_NAMES } from "../policies/index.ts";
import { SWITCHING } from "../process/index.ts";

export const FORMAT_VERSION = 1;
export function wholeNumber(low: number, high: number): z.ZodMiniNumberFormat {
  const error = `a whole number from ${low.toLocaleString("en")} to ${high.toLocaleString("en")}`;
  return z.int({ error }).check(z.gte(low, { error }), z.lte(high, { error }));
}

function nonNegative(high = Number.MAX_VALUE): z.ZodMiniNumber<number> {
  const error = "a finite number, zero or more";
  return z
    .number({ error })
    .check(z.gte(0, { error }), z.lte(high, { error: `at most ${high.toExponential()}` }));
}

function oneOf<const T extends readonly string[]>(
  names: T,
): z.ZodMiniEnum<z.util.ToEnum<T[number]>> {
  return z.enum(names, { error: `one of ${names.join(", ")}` });
}

const POSITIVE = { error: "a finite number above zero" };
const OBJECT = { error: "an object" };
const LIST = { error: "a list" };
const TARGET = {
  error: "a fraction above 0 and below 1 (write 95 % as 0.95; no finite stock reaches 100 %)",
};

const rate = z.number(POSITIVE).check(z.gt(0, POSITIVE));

const TEXT = { error: "text" };
const shortText = z
  .string(TEXT)
  .check(z.maxLength(LIMITS.nameLength, `at most ${LIMITS.nameLength} characters long`));

const CV = { error: `a coefficient of variation from 0 to ${LIMITS.timeCv}` };
const timeCv = z.number(CV).check(z.gte(0, CV), z.lte(LIMITS.timeCv, CV));

export const machineSchema = z.strictObject(
  {
    switching: z.optional(oneOf(SWITCHING)),
    serviceTimeCv: z.optional(timeCv),
    setupTimeCv: z.optional(timeCv),
  },
  OBJECT,
);

const MEAN_SIZE = { error: `a mean from 1 to ${LIMITS.orderSize.toLocaleString("en")}` };
const SIZE_COUNT = `a list of 1 to ${LIMITS.orderSizes} pairs [units, frequency]`;

/** schema-errors.ts reports the fault in the form that was meant. */
const orderSizeSchema = z.union(
  [
    z.number(MEAN_SIZE).check(z.gte(1, MEAN_SIZE), z.lte(LIMITS.orderSize, MEAN_SIZE)),
    z
      .array(
        z.tuple([wholeNumber(1, LIMITS.orderSize), nonNegative()], {
          error: "a pair [units, frequency]",
        }),
      )
      .check(
        z.minLength(1, SIZE_COUNT),
        z.maxLength(LIMITS.orderSizes, SIZE_COUNT),
        z.refine(
          (pairs) => pairs.some(([, frequency]) => frequency > 0),
          "a list with a frequency above zero",
        ),
      ),
  ],
  { error: "a mean size, or a list of pairs [units, frequency]" },
);

export const SHORTAGES = ["backorder", "lost"] as const;

export const itemSchema = z.strictObject(
  {
    name: z.optional(shortText),
    demandRate: nonNegative(),
    serviceRate: z.optional(rate),
    setupTime: z.optional(nonNegative()),
    baseStock: z.optional(wholeNumber(0, LIMITS.baseStock)),
    weight: z._default(nonNegative(), 1),
    unitCost: z._default(nonNegative(LIMITS.cost), 1),
    holdingCost: z._default(nonNegative(LIMITS.cost), 1),
    backorderCost: z.optional(nonNegative(LIMITS.cost)),
    shortage: z.optional(oneOf(SHORTAGES)),
    orderSize: z.optional(orderSizeSchema),
    minRun: z.optional(wholeNumber(1, LIMITS.minRun)),
    setupCost: z.optional(nonNegative(LIMITS.cost)),
  },
  OBJECT,
);

export const policySchema = z.strictObject(
  {
    name: oneOf([...ALL_POLICY_NAMES, "formula"]),
    label: z.optional(shortText),
    index: z.optional(z.string(TEXT)),
    parameters: z.optional(z.record(z.string(), z.number({ error: "a finite number" }), OBJECT)),
    delta: z.optional(wholeNumber(-LIMITS.delta, LIMITS.delta)),
    order: z.optional(z.array(wholeNumber(1, LIMITS.items), LIST)),
    painted: z.optional(
      z
        .array(z.array(wholeNumber(0, LIMITS.window), LIST), LIST)
        .check(z.maxLength(LIMITS.paintedCells, `at most ${LIMITS.paintedCells} cells long`)),
    ),
  },
  { error: "a policy's name or an object" },
);

export const goalSchema = z.strictObject(
  {
    budget: z.optional(nonNegative()),
    minimize: z.optional(oneOf(["investment", "holding"])),
    targetFillRate: z.optional(z.number(TARGET).check(z.gt(0, TARGET), z.lt(1, TARGET))),
    anyPolicy: z.optional(z.boolean({ error: "true or false" })),
  },
  OBJECT,
);

/** warnings.ts says what `about` means. A null stands for a field that an item does not have. */
const warningSchema = z.strictObject(
  {
    text: z.string(TEXT),
    about: z.optional(
      z.partialRecord(
        z.keyof(z.omit(itemSchema, { name: true, shortage: true, orderSize: true })),
        z.array(z.nullable(nonNegative()), LIST),
        { error: "an object whose keys are an item's fields" },
      ),
    ),
  },
  OBJECT,
);

const ITEM_COUNT = `a list of 1 to ${LIMITS.items} items`;

export const scenarioSchema = z.strictObject(
  {
    version: z._default(z.literal(FORMAT_VERSION, { error: `${FORMAT_VERSION}` }), FORMAT_VERSION),
    serviceRate: z.optional(rate),
    classes: z
      .array(itemSchema, { error: ITEM_COUNT })
      .check(z.minLength(1, ITEM_COUNT), z.maxLength(LIMITS.items, ITEM_COUNT)),
    machine: z.optional(machineSchema),
    policy: z._default(
      z.pipe(
        z.transform((policy: unknown) => (typeof policy === "string" ? { name: policy } : policy)),
        policySchema,
      ),
      { name: "optimal" },
    ),
    window: z.optional(wholeNumber(1, LIMITS.window)),
    horizon: z.optional(wholeNumber(1, LIMITS.horizon)),
    goal: z.optional(goalSchema),
    backorderCharge: z._default(oneOf(BACKORDER_CHARGES), "per-unit"),
    seed: z._default(wholeNumber(0, LIMITS.seed), 1),
    demands: z._default(wholeNumber(1, LIMITS.demands), 1_000_000),
    warnings: z.optional(z.array(warningSchema, LIST)),
  },
  OBJECT,
);
