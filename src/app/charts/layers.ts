/** The ways to colour a map. Each sorts the cells into a few swatches, and has a legend. */
import { max, range } from "d3";
import { clamp } from "../../engine/model/arithmetic.ts";
import type { PolicyTable } from "../../engine/solver/decisions.ts";
import { advantageAt, type PolicyMap } from "../../engine/solver/policy-map.ts";
import { shorten, significant } from "../words/describe.ts";
import type { Key, Swatch } from "./Legend.tsx";
import { itemColor } from "./palette.ts";
import { locator, type Plane } from "./plane.ts";

export interface Layer {
  swatches: readonly Swatch[];
  /** A cell's place in `swatches`, or BLANK. */
  swatchAt(x: number, y: number): number;
  keys: Key[];
  /** What to write on the cells that pass a test, where there is room. */
  areas?: { label: string; short: string; covers(x: number, y: number): boolean }[];
}

export const BLANK = -1;
const STEPS = 12;
const SOFT = 0.4;
const TIE: Swatch = {};
const TIE_KEY: Key = { label: "Tie", swatch: TIE };

export function ramp(color: string, strongest = 0.8): Swatch[] {
  return range(STEPS).map((k) => ({
    color,
    opacity: 0.04 + ((strongest - 0.04) * k) / (STEPS - 1),
  }));
}

export function stepOf(fraction: number): number {
  return clamp(Math.floor(fraction * STEPS), 0, STEPS - 1);
}

function areasOf(plane: Plane, map: PolicyTable): Layer["areas"] {
  const at = locator(plane, map);
  return plane.names.map((name, i) => ({
    label: `make ${shorten(name, 16)}`,
    short: `make ${i + 1}`,
    covers: (x, y) => map.shares[i][at(x, y)] > 0.6,
  }));
}

export function decisionKeys({ names }: Pick<Plane, "names">): Key[] {
  return [
    ...names.map((name, i) => ({
      label: `Make ${shorten(name, 20)}`,
      swatch: { color: itemColor(i), opacity: SOFT },
    })),
    TIE_KEY,
  ];
}

/** An even split is a tie. An uneven one, as under FCFS, is a paler shade of the likelier item. */
export function decisionLayer(plane: Plane, map: PolicyTable): Layer {
  const at = locator(plane, map);
  return {
    swatches: [TIE, ...plane.names.flatMap((_, i) => ramp(itemColor(i), SOFT))],
    swatchAt(x, y) {
      const n = at(x, y);
      let [best, first, second] = [0, 0, 0];
      map.shares.forEach((share, i) => {
        if (share[n] > first) [best, first, second] = [i, share[n], first];
        else second = Math.max(second, share[n]);
      });
      if (first === 0) return BLANK;
      return first === second ? 0 : 1 + best * STEPS + stepOf(first - second);
    },
    keys: decisionKeys(plane),
    areas: areasOf(plane, map),
  };
}

export function advantageLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const advantage = (x: number, y: number): number =>
    x > 0 && y > 0 ? advantageAt(map.excess!, at(x, y), ...plane.axes) : NaN;
  const largest = largestOn(plane, (x, y) => Math.abs(advantage(x, y)));
  const [first, second] = plane.axes.map((i) => ramp(itemColor(i)));
  const [firstName, secondName] = plane.axes.map((i) => shorten(plane.names[i], 12));
  return {
    swatches: [TIE, ...first, ...second],
    swatchAt(x, y) {
      const d = advantage(x, y);
      if (Number.isNaN(d)) return BLANK;
      return d === 0 ? 0 : 1 + (d > 0 ? STEPS : 0) + stepOf(Math.sqrt(Math.abs(d) / largest));
    },
    keys: [
      {
        label: "Advantage d, square-root scale",
        ramp: [...first.toReversed(), ...second],
        ends: [
          `${firstName} ${significant(-largest, 2)}`,
          `${significant(largest, 2)} ${secondName}`,
        ],
      },
      TIE_KEY,
    ],
    areas: areasOf(plane, map),
  };
}

export function timeLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const share = (x: number, y: number): number => map.probability![at(x, y)];
  return logLayer(share, largestOn(plane, share), 5, "var(--time)", "% of the time, log scale");
}

export function valueLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const largest = largestOn(plane, (x, y) => map.value![at(x, y)]);
  const swatches = ramp("var(--value)");
  return {
    swatches,
    swatchAt: (x, y) => stepOf(map.value![at(x, y)] / (largest || 1)),
    keys: [
      {
        label: "Relative value, in periods of weighted stockout",
        ramp: swatches,
        ends: ["0", significant(largest, 2)],
      },
    ],
  };
}

/** Marks the cells in which a policy may make an item that is not among the best. */
export function disagreementLayer(plane: Plane, map: PolicyTable, optimal: PolicyMap): Layer {
  const at = locator(plane, map);
  const swatches = [0.55, 0.22].map((opacity) => ({ color: "var(--loss)", opacity }));
  return {
    swatches,
    swatchAt(x, y) {
      const n = at(x, y);
      const wrong = map.shares.reduce(
        (total, share, i) => total + (optimal.excess![i][n] > 0 ? share[n] : 0),
        0,
      );
      return wrong === 0 ? BLANK : wrong > 0.999 ? 0 : 1;
    },
    keys: [
      { label: "Differs from the optimum", swatch: swatches[0] },
      { label: "Differs some of the time", swatch: swatches[1] },
    ],
  };
}

/** `largest` is the top of the scale, which several maps can share. */
export function regretLayer(
  plane: Plane,
  map: PolicyTable,
  regret: Float64Array,
  largest: number,
): Layer {
  const at = locator(plane, map);
  return logLayer(
    (x, y) => regret[at(x, y)],
    largest,
    3,
    "var(--loss)",
    "Points of fill rate lost in the state, log scale",
  );
}

/** Fractions, shown times 100, over so many powers of ten. Smaller values are blank. */
function logLayer(
  valueAt: (x: number, y: number) => number,
  largest: number,
  decades: number,
  color: string,
  label: string,
): Layer {
  const swatches = ramp(color);
  const top = Math.max(largest, 1e-9);
  return {
    swatches,
    swatchAt(x, y) {
      const fraction = 1 + Math.log10(valueAt(x, y) / top) / decades;
      return fraction > 0 ? stepOf(fraction) : BLANK;
    },
    keys: [
      {
        label,
        ramp: swatches,
        ends: [significant((100 * top) / 10 ** decades, 1), significant(100 * top, 2)],
      },
    ],
  };
}

function largestOn({ window }: Plane, valueAt: (x: number, y: number) => number): number {
  const orders = range(window + 1);
  return max(orders, (y) => max(orders, (x) => valueAt(x, y))) ?? 0;
}
