/** Everything on screen that is not the scenario. Its keys are written in links: never rename one. */
import * as z from "zod/mini";
import { integers, LIMITS } from "../../engine/common/index.ts";
import { MEASURES, type MeasureName } from "../../engine/objectives/index.ts";
import { ALL_POLICY_NAMES, inspectFormula, type PolicyName } from "../../engine/policies/index.ts";
import { wholeNumber } from "../../engine/scenario/index.ts";
import {
  randomFamilySchema,
  THESIS_GRIDS,
  type ThesisGridName,
} from "../../engine/studies/testbed/index.ts";

export const TABS = ["explore", "compare", "plan", "simulate", "learn", "thesis"] as const;
export const CONTROLS = [
  "presets",
  "load",
  "demand",
  "stock",
  "weights",
  "costs",
  "items",
  "options",
  "horizon",
] as const;
/** What a family of curves can vary, and how many curves stay readable on one map. */
export const FAMILIES = ["load", "stock", "demand", "weight", "speed", "horizon", "setup"] as const;
export const MOST_MEMBERS = 6;
export const TIME_UNITS = [
  "period",
  "minute",
  "hour",
  "shift",
  "day",
  "week",
  "month",
  "year",
] as const;
export type FamilyName = (typeof FAMILIES)[number];
export type Tab = (typeof TABS)[number];
export type Control = (typeof CONTROLS)[number];

/** Marks the settings that say which page is open. Back steps through changes to these. */
const pageSettings = z.registry();

/** One of these names, and by default the first. */
function choice<const T extends readonly [string, ...string[]]>(
  ...names: T
): z.ZodMiniDefault<z.ZodMiniEnum<z.util.ToEnum<T[number]>>> {
  return z._default(z.enum(names), names[0] as never);
}

const orders = wholeNumber(0, LIMITS.window);
const cells = z.number().check(z.gte(0), z.lte(LIMITS.window + 1));

/** As many rules of the user's own as there are colours and markers for. */
export const MOST_RULES = 8;
/** A built-in policy's name, or the slot of one of the user's rules. */
export type PolicyId = PolicyName | `rule${number}`;
const POLICY_IDS: PolicyId[] = [
  ...ALL_POLICY_NAMES,
  ...integers(1, MOST_RULES).map((slot) => `rule${slot}` as const),
];
const policyName = z.enum(POLICY_IDS);
const simulatedPolicy = z.enum([...POLICY_IDS, "painted"]);

const ruleLabel = z.string().check(z.maxLength(LIMITS.nameLength));
export const formulaSchema = z.object({
  name: z.literal("formula"),
  label: z.optional(ruleLabel),
  index: z.string().check(z.refine((text) => !inspectFormula(text).fault)),
  parameters: z.optional(z.record(z.string(), z.number())),
});
export const ruleSchema = z.extend(formulaSchema, {
  slot: wholeNumber(1, MOST_RULES),
  label: ruleLabel,
});
export type OwnRule = z.output<typeof ruleSchema>;

/** A plan's stocks, and what they were found for. planned-stocks.ts makes the two hashes. */
const planSchema = z.object({
  stocks: z.array(wholeNumber(0, LIMITS.baseStock)).check(z.maxLength(LIMITS.items)),
  system: z.number(),
  rule: z.number(),
  /** The rule and the goal, in words. */
  label: z.string(),
  goal: z.string(),
  doubt: z.optional(z.enum(["unfinished", "unreliable"])),
  warnings: z.array(z.string()),
});
export type PlanRecord = z.output<typeof planSchema>;

export const viewSchema = z.object({
  tab: choice(...TABS).register(pageSettings),
  weights: choice("equal", "demand", "custom"),
  /** Whether one slider sets the base stock of every item. */
  linked: z._default(z.boolean(), true),
  /** Whether the machine's rate is the user's own, which adding or removing an item must not change. */
  rateGiven: z._default(z.boolean(), false),
  /** The items that came with no base stock, and still have the stand-in. */
  standIns: z.optional(z.array(wholeNumber(0, LIMITS.items - 1))),
  /** The plan that the base stocks were taken from, and the best one that the Plan tab last found. */
  planTaken: z.optional(planSchema),
  planFound: z.optional(planSchema),

  layer: choice("decision", "advantage", "time", "value"),
  axes: choice("orders", "stock"),
  /** Left out, the window fits the curves and the horizon is the long run. */
  window: z.optional(wholeNumber(1, LIMITS.window)),
  horizon: z.optional(wholeNumber(1, LIMITS.horizon)),
  /** The part of the window that is in view. Left out, all of it. */
  zoom: z.optional(z.object({ size: cells, from: z.array(cells) })),
  cursor: z.optional(z.tuple([orders, orders])),
  /** With three items: the one that is held still, and at how many orders. */
  held: z._default(wholeNumber(0, 2), 2),
  depth: z._default(orders, 0),
  /** Pinned curves: the compact scenario that they came from, with its horizon. */
  pin: z.optional(z.record(z.string(), z.unknown())),
  /** The parameter that a family of curves varies, its policy, and any values other than the usual. */
  family: z.optional(z.enum(FAMILIES)),
  familyOf: z._default(policyName, "optimal"),
  familyValues: z.optional(z.array(z.number()).check(z.minLength(1), z.maxLength(MOST_MEMBERS))),

  /** With no map: the rule that says what to make now, and today's net stock of each item, if given. */
  making: z.optional(policyName),
  today: z.optional(z.array(z.nullable(z.int())).check(z.maxLength(LIMITS.items))),
  /** The unit of time in which the rates are given, for the words of that list. */
  per: choice(...TIME_UNITS),

  /** The user's own rules, and the slot of the one in the editor. */
  rules: z._default(
    z
      .array(ruleSchema)
      .check(z.refine((rules) => new Set(rules.map(({ slot }) => slot)).size === rules.length)),
    [],
  ),
  editing: z.optional(wholeNumber(1, MOST_RULES)),

  compare: choice("maps", "sweep", "machine", "write", "testbed", "paint"),
  policies: z._default(z.array(policyName), ["best", "optimal", "h2", "h3", "lq", "fcfs"]),
  /** The policy that stands first, side by side: the one whose system was opened from the test bed. */
  lead: z.optional(policyName),
  shade: choice("decision", "disagreement", "regret"),
  /** Left out, the best offset. */
  delta: z.optional(wholeNumber(-LIMITS.delta, LIMITS.delta)),
  /** The item that the fixed-priority rule makes first. */
  first: z._default(wholeNumber(0, LIMITS.items - 1), 0),
  /** What a sweep varies. */
  against: choice("stock", "load", "demand", "weights", "speed", "delta", "setup", "variability"),
  measure: choice(
    "fillRate",
    "gap",
    "first",
    "second",
    ...(Object.keys(MEASURES) as MeasureName[]),
  ),
  /** The test bed's family of systems, the ranges of a random one, and what its gaps are drawn against. */
  bed: choice("random", "file", ...(Object.keys(THESIS_GRIDS) as ThesisGridName[])),
  bedRanges: z._default(randomFamilySchema, randomFamilySchema.parse({})),
  bedAgainst: z._default(z.string(), "load"),

  plan: choice("stock", "cost"),
  /** The target and the budget, as each was when the goal was switched to the other. */
  lastTarget: z.optional(
    z.object({
      targetFillRate: z.optional(z.number().check(z.gt(0), z.lt(1))),
      minimize: z.optional(z.enum(["investment", "holding"])),
    }),
  ),
  lastBudget: z.optional(z.number().check(z.gte(0))),
  /** The policies that the Plan tab searches. */
  planned: z._default(z.array(policyName), ["best", "optimal", "h2m", "lq", "fcfs"]),
  /** The two policies that the Simulate tab runs. */
  duel: z._default(z.tuple([simulatedPolicy, simulatedPolicy]), ["best", "fcfs"]),
  lesson: z.optional(z.string()).register(pageSettings),
  step: z._default(wholeNumber(1, 99), 1).register(pageSettings),
  /** Whether Next and Back keep to the steps of the teaching pack's plan. */
  hour: z._default(z.boolean(), false),
  /** A student's work in a lesson. A painting is one digit a cell: the item made there, or 0. */
  lessonPainting: z.optional(z.string().check(z.regex(/^[012]*$/))),
  lessonRule: z.optional(formulaSchema),
  /** The part of Learn that is open, if it is not a lesson. */
  activity: z.optional(z.enum(["play", "assignments", "pack"])).register(pageSettings),
  sheet: choice("plan", "worksheet", "key").register(pageSettings),
  /** The round that is being played, and the seed of its demands. */
  round: z.optional(z.string()).register(pageSettings),
  roundSeed: z._default(wholeNumber(0, LIMITS.seed), 1),
  assignmentPage: choice("set", "work", "check").register(pageSettings),
  /** Each is its file's JSON in base64url. */
  assignment: z.optional(z.string()),
  handIn: z.optional(z.string()),
  /** An assignment can leave the tabs out of the header. */
  hideTabs: z._default(z.boolean(), false),
  /** The part of the Thesis tab, and its page of figures or its table. */
  thesis: choice("figures", "tables").register(pageSettings),
  topic: choice("optimum", "iteration", "heuristics", "stock", "cost").register(pageSettings),
  table: z._default(z.string(), "3.1").register(pageSettings),

  /** Present in an embed link: the controls that it shows. */
  embed: z.optional(z.array(z.enum(CONTROLS))),
  /** Presenter mode. */
  present: z._default(z.boolean(), false),
});

export type View = z.output<typeof viewSchema>;
export const DEFAULT_VIEW: View = viewSchema.parse({});

export function isPageSetting(key: keyof View): boolean {
  return pageSettings.has(viewSchema.shape[key]);
}

/** Lessons, the thesis and the test bed bring systems of their own, in place of the user's. */
export function hasOwnSystems({ tab, compare }: View): boolean {
  return tab === "learn" || tab === "thesis" || (tab === "compare" && compare === "testbed");
}
