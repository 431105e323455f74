import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from "d3";
import { ALL_POLICY_NAMES, type Policy } from "../../engine/model/index.ts";

const ITEM_COLORS = 6;
const POLICY_COLORS = 12;
const FAMILY_COLORS = 6;
const SHAPES = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond,
  symbolCross,
  symbolWye,
  symbolStar,
];

export function itemColor(index: number): string {
  return `var(--item-${(index % ITEM_COLORS) + 1})`;
}

/** The members of a family are spread in order over a ramp from light to dark. */
export function familyColor(index: number, count: number): string {
  const share = count > 1 ? index / (count - 1) : 1;
  return `var(--family-${1 + Math.round(share * (FAMILY_COLORS - 1))})`;
}

export interface Look {
  color: string;
  /** An SVG path centred on the origin. */
  marker?: string;
  dashed?: boolean;
  /** Markers with no line between them. */
  bare?: boolean;
}

/** A policy's colour and marker, which follow from its place in the table of policies. */
export function policyLook({ name, painted }: Policy): Look {
  if (painted?.length) return { color: "var(--accent)", marker: symbol(symbolStar, 44)()! };
  const index = ALL_POLICY_NAMES.indexOf(name);
  const color = index === 0 ? "var(--ink)" : `var(--policy-${((index - 1) % POLICY_COLORS) + 1})`;
  return { color, marker: symbol(SHAPES[index % SHAPES.length], 34)()! };
}
