/** The ways to colour a map. Each sorts the cells into a few swatches, and has a legend. */
import { max, mean, range, sum } from "d3";
import { clamp } from "../../engine/common/index.ts";
import {
  advantageAt,
  isOutOfReach,
  madeIn,
  type PolicyMap,
  type PolicyTable,
} from "../../engine/policies/index.ts";
import { significant } from "../words/format.ts";
import { shortNames } from "../words/short-names.ts";
import type { Key } from "./Legend.tsx";
import { itemColor } from "./palette.ts";
import { locator, type Plane } from "./plane.ts";
import type { Swatch } from "./swatches.ts";

/** What to write on the cells that pass a test, where there is room. */
export interface Area {
  /** From the fullest to the shortest. */
  labels: readonly string[];
  covers(x: number, y: number): boolean;
}

export interface Layer {
  swatches: readonly Swatch[];
  /** A cell's place in `swatches`, or BLANK. */
  swatchAt(x: number, y: number): number;
  keys: Key[];
  areas?: Area[];
}

export type DrawnMap = PolicyTable & Pick<PolicyMap, "bySetup" | "limits">;

export const BLANK = -1;
const STEPS = 12;
/** The fills under a family's curves are this pale, so that the curves' colours stand out. */
const FAINT = 0.4;
const TIE: Swatch = { texture: "hatch" };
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

/** The first two fills differ in lightness, and the third is stippled, so that they read in grey. */
function itemFill(item: number, opacity = 1): Swatch {
  return { color: `var(--fill-${item + 1})`, opacity, ...(item === 2 && { texture: "stipple" }) };
}

/** An item's area is where every one of the maps is likely to make it. */
function areasOf(plane: Plane, ...maps: PolicyTable[]): Area[] {
  const at = locator(plane, maps[0]);
  const [long, middling, short] = [32, 16, 8].map((length) => shortNames(plane.names, length));
  return plane.names.map((_, i) => ({
    labels: [...new Set([`make ${long[i]}`, `make ${middling[i]}`, middling[i], short[i]])],
    covers: (x, y) => maps.every(({ shares }) => shares[i][at(x, y)] > 0.6),
  }));
}

export function decisionKeys({ names }: Pick<Plane, "names">): Key[] {
  return [
    ...shortNames(names, 20).map((name, i) => ({
      label: `Make ${name}`,
      swatch: itemFill(i),
    })),
    TIE_KEY,
  ];
}

/** An even split is a tie. An uneven one, as under FCFS, is a paler shade of the likelier item. */
export function decisionLayer(plane: Plane, map: DrawnMap): Layer {
  if (map.bySetup) return setupLayer(plane, map, map.bySetup);
  const at = locator(plane, map);
  return {
    swatches: [
      TIE,
      ...plane.names.flatMap((_, i) => range(1, STEPS + 1).map((k) => itemFill(i, k / STEPS))),
    ],
    swatchAt(x, y) {
      const n = at(x, y);
      let [best, first, second] = [0, 0, 0];
      for (let i = 0; i < map.shares.length; i++) {
        const share = map.shares[i][n];
        second = Math.max(second, Math.min(first, share));
        if (share > first) best = i;
        first = Math.max(first, share);
      }
      if (first === 0) return BLANK;
      return first === second ? 0 : 1 + best * STEPS + stepOf(first - second);
    },
    keys: decisionKeys(plane),
    areas: areasOf(plane, map),
  };
}

const BAND: Swatch = { color: "var(--muted)", opacity: 0.16 };

/** What a cell shows where the choice depends on the item that the machine is set up for. */
const SETUP_AREAS: { labels: string[]; key: { label: string; swatch: Swatch } }[] = [
  {
    labels: ["stay on the current item", "stay as it is", "stay"],
    key: { label: "Stay on the current item", swatch: BAND },
  },
  { labels: ["wait"], key: { label: "Wait", swatch: { color: "var(--time)", opacity: 0.55 } } },
  { labels: [], key: { label: "Change from any item", swatch: TIE } },
];
/** In the band of three items the machine stays on some of them, and leaves the others. */
const AMONG_THREE = { labels: [], key: { label: "Depends on the current item", swatch: BAND } };

function setupLayer(plane: Plane, whole: DrawnMap, bySetup: readonly PolicyMap[]): Layer {
  const at = locator(plane, bySetup[0]);
  const count = bySetup.length;
  const swatchAt = (x: number, y: number): number => {
    const made = bySetup.map((map) => madeIn(map, at(x, y)));
    if (isOutOfReach(whole, plane.ordersAt([x, y]))) return BLANK;
    if (made.includes(undefined)) return count + 1;
    if (made.every((item) => item === made[0])) return made[0]!;
    return made.some((item, k) => item === k) ? count : count + 2;
  };
  const side = range(plane.window + 1);
  const cells = side.map((x) => side.map((y) => swatchAt(x, y)));
  const drawn = new Set(cells.flat());
  const [long, short] = [16, 8].map((length) => shortNames(plane.names, length));
  const areas = [
    ...long.map((name, i) => ({
      labels: [`change to ${name}`, `to ${name}`, short[i]],
      key: { label: `Make ${name}`, swatch: itemFill(i) },
    })),
    ...(count > 2 ? SETUP_AREAS.with(0, AMONG_THREE) : SETUP_AREAS),
  ];
  const keys = areas.map(({ key }) => key);
  return {
    swatches: keys.map(({ swatch }) => swatch),
    swatchAt: (x, y) => cells[x][y],
    keys: keys.filter((_, k) => k <= count + 1 || drawn.has(k)),
    areas: areas.flatMap(({ labels }, k) =>
      labels.length > 0 ? { labels, covers: (x, y) => cells[x]?.[y] === k } : [],
    ),
  };
}

/** Shades the cells in which several maps of one window agree, and leaves blank those that differ. */
export function agreementLayer(plane: Plane, maps: readonly PolicyTable[]): Layer {
  const areas = maps.length > 0 ? areasOf(plane, ...maps) : [];
  const swatches = plane.names.map((_, i) => itemFill(i, FAINT));
  return {
    swatches,
    // No area gives −1, which is BLANK.
    swatchAt: (x, y) => areas.findIndex(({ covers }) => covers(x, y)),
    keys: shortNames(plane.names, 16).map((name, i) => ({
      label: `All make ${name}`,
      swatch: swatches[i],
    })),
    areas,
  };
}

/** This scale, like those of time and value, is of the whole map, so that its slices share it. */
export function advantageLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const advantage = (x: number, y: number): number =>
    x > 0 && y > 0 ? advantageAt(map.excess!, at(x, y), ...plane.axes) : NaN;
  const largest = max(map.excess!, (excess) => max(excess, (e) => (e < Infinity ? e : 0)))!;
  const ramps = plane.names.map((_, i) => ramp(itemColor(i)));
  const [first, second] = plane.axes.map((i) => ramps[i]);
  const names = shortNames(plane.names, 12);
  const top = significant(largest, 2);
  const scales: Key[] =
    names.length > 2
      ? names.map((name, i) => ({
          label: `Advantage of ${name}, square-root scale`,
          ramp: ramps[i],
          ends: ["0", top],
        }))
      : [
          {
            label: `Advantage d${map.bySetup ? ", mean over the set-ups" : ""}, square-root scale`,
            ramp: [...first.toReversed(), ...second],
            ends: [`${names[0]} ${significant(-largest, 2)}`, `${top} ${names[1]}`],
          },
        ];
  return {
    swatches: [TIE, ...first, ...second],
    swatchAt(x, y) {
      const d = advantage(x, y);
      if (Number.isNaN(d)) return BLANK;
      return d === 0 ? 0 : 1 + (d > 0 ? STEPS : 0) + stepOf(Math.sqrt(Math.abs(d) / largest));
    },
    keys: [...scales, TIE_KEY],
    areas: areasOf(plane, map),
  };
}

export function timeLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const share = (x: number, y: number): number => map.probability![at(x, y)];
  return logLayer(share, max(map.probability!)!, 5, "var(--time)", "% of the time, log scale");
}

export function valueLayer(plane: Plane, map: PolicyMap): Layer {
  const at = locator(plane, map);
  const largest = max(map.value!)!;
  const swatches = ramp("var(--value)");
  return {
    swatches,
    swatchAt: (x, y) => stepOf(map.value![at(x, y)] / (largest || 1)),
    keys: [
      {
        label: `Relative value, in ${map.bySetup ? "time" : "periods"} of weighted stockout`,
        ramp: swatches,
        ends: ["0", significant(largest, 2)],
      },
    ],
  };
}

/** Marks the cells in which a policy may make an item that is not among the best. */
export function disagreementLayer(plane: Plane, map: DrawnMap, optimal: PolicyMap): Layer {
  const at = locator(plane, map);
  const swatches = [0.55, 0.22].map((opacity) => ({ color: "var(--loss)", opacity }));
  return {
    swatches,
    swatchAt(x, y) {
      const n = at(x, y);
      if (isOutOfReach(map, plane.ordersAt([x, y]))) return BLANK;
      const wrong = mean(map.bySetup ?? [map], (own: PolicyTable, k) => {
        const { excess, waitExcess } = optimal.bySetup?.[k] ?? optimal;
        if (madeIn(own, n) === undefined) return Number((waitExcess?.[n] ?? 0) > 0);
        return sum(own.shares, (share, i) => (excess![i][n] > 0 ? share[n] : 0));
      })!;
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
