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
import { ALL_POLICY_NAMES, type Policy } from "../../engine/policies/index.ts";

const ITEM_COLORS = 6;
const POLICY_COLORS = 13;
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

/** On the page, a rule of the user's own has a slot, from 1, that it keeps through every edit. */
export interface MarkedPolicy extends Policy {
  slot?: number;
}

/** Shapes that no built-in policy has. All but the last three are hollow. */
const OWN_MARKERS = [
  "M-4.4,0a4.4,4.4 0 1,0 8.8,0a4.4,4.4 0 1,0 -8.8,0M-2.2,0a2.2,2.2 0 1,1 4.4,0a2.2,2.2 0 1,1 -4.4,0",
  "M-4,-4H4V4H-4ZM-2,-2V2H2V-2Z",
  "M0,-5.2L5.2,0L0,5.2L-5.2,0ZM0,-2.4L-2.4,0L0,2.4L2.4,0Z",
  "M0,-5.2L5.2,4H-5.2ZM0,-1.6L-2.2,2.2H2.2Z",
  "M0,5.2L-5.2,-4H5.2ZM0,1.6L2.2,-2.2H-2.2Z",
  "M-4,-4L4,4V-4L-4,4Z",
  "M-4,-4H4L-4,4H4Z",
  "M-3.5,-4.2L4.5,0L-3.5,4.2Z",
];

export interface Look {
  color: string;
  /** An SVG path centred on the origin. */
  marker?: string;
  dashed?: boolean;
  /** Markers with no line between them. */
  bare?: boolean;
}

/** A policy's colour and marker, which follow from its place in the table of policies, or its slot. */
export function policyLook({ name, label, painted, slot = 1 }: MarkedPolicy): Look {
  if (painted?.length) return { color: "var(--accent)", marker: symbol(symbolStar, 44)()! };
  if (name === "formula") return { color: `var(--own-${slot})`, marker: OWN_MARKERS[slot - 1] };
  // The optimum of the machine at hand is in ink. Under a label, the ideal one's is just a rule.
  if (name === "optimal" && label)
    return { color: "var(--muted)", marker: symbol(symbolDiamond, 34)()! };
  const index = name === "best" ? 0 : ALL_POLICY_NAMES.indexOf(name);
  const color = index === 0 ? "var(--ink)" : `var(--policy-${((index - 1) % POLICY_COLORS) + 1})`;
  return { color, marker: symbol(SHAPES[index % SHAPES.length], 34)()! };
}
