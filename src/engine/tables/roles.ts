/** What a column of an item table can be taken for, and what the user can say about it. */
import { itemSchema, type Scenario } from "../scenario/index.ts";
import type { TimeUnit, WorkingTime } from "./time.ts";

export type Item = Scenario["classes"][number];

/** What a table can say of an item. One column gives each, though several roles may lead to it. */
export type Field = keyof Item;

/** Each role in words. An item's fields come first, and are the headings of a saved table. */
export const ROLE_NAMES = {
  name: "name",
  demandRate: "demand rate",
  baseStock: "base stock",
  weight: "weight",
  unitCost: "unit cost",
  holdingCost: "holding cost",
  backorderCost: "backorder cost",
  serviceRate: "production rate",
  setupTime: "set-up time",
  shortage: "shortage",
  orderSize: "order size",
  minRun: "minimum run",
  setupCost: "set-up cost",
  productionTime: "production time",
  holdingPercent: "holding percent",
  holdingFraction: "holding fraction",
  priceUnit: "price unit",
  unitOfMeasure: "unit of measure",
  rowType: "rows to count",
  period: "date",
  history: "period demand",
  unused: "unused",
} as const satisfies Record<Field, string> & Record<string, string>;

export type Role = keyof typeof ROLE_NAMES;
export const ROLES = Object.keys(ROLE_NAMES) as Role[];

const isField = (role: Role): role is Field => role in itemSchema.shape;
export const ITEM_FIELDS = ROLES.filter(isField);

export function isMachineField(field: Field | undefined): boolean {
  return field === "serviceRate" || field === "setupTime";
}

/** The fields that the thesis's model does not have. Each may be blank for some items. */
export const WIDER_FIELDS: readonly Field[] = [
  "setupTime",
  "shortage",
  "orderSize",
  "minRun",
  "setupCost",
];

export function isHoldingShare(role: Role): boolean {
  return role === "holdingPercent" || role === "holdingFraction";
}

export function fieldOf(role: Role): Field | undefined {
  if (isHoldingShare(role)) return "holdingCost";
  if (role === "productionTime") return "serviceRate";
  return isField(role) ? role : undefined;
}

/** Whether the role's numbers are lengths of time, amounts per unit of time, or neither. */
export function timeKind(role: Role): "duration" | "rate" | undefined {
  if (role === "productionTime" || role === "setupTime") return "duration";
  const rates = ["demandRate", "holdingCost", "backorderCost", "serviceRate"];
  return role === "history" || rates.includes(fieldOf(role) ?? "") ? "rate" : undefined;
}

export interface ColumnChoice {
  /** A heading, or a place such as `#3`. */
  heading: string;
  role: Role;
  time?: TimeUnit;
  /** For `rowType`: the values that mark a row as a demand. */
  counted?: string[];
}

export interface TableOptions extends WorkingTime {
  /** These overrule the headings. Of two that disagree, the later counts. */
  columns?: readonly ColumnChoice[];
  /** The fields that the answer rests on, besides the demand. A fault in another only leaves it out. */
  needs?: readonly Field[];
  /** The fields that the answer only shows figures from. Leaving one out is worth a warning. */
  reports?: readonly Field[];
  /** Whether the production rates will be scaled or replaced, so that their unit does not matter. */
  loadIsGiven?: boolean;
}

/** A choice that would settle a question: a role for a column, or a figure of the working time. */
export type Remedy = ColumnChoice | { setting: keyof WorkingTime };
