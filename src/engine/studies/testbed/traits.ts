/** What sets one system of a family apart from another: the axes against which gaps are drawn. */
import { sum } from "../../common/index.ts";
import { loadOf, required, serviceRatesOf, type Scenario } from "../../scenario/index.ts";

interface Trait {
  label: string;
  /** A ratio is best drawn on a logarithmic axis. It is not finite if an item has none of the thing. */
  isRatio: boolean;
  of: (scenario: Scenario) => number;
}

/** Of two items, the first's to the second's. Of more, the largest to the smallest. */
function ratio(label: string, valuesOf: (scenario: Scenario) => number[]): Trait {
  const of = (scenario: Scenario): number => {
    const values = valuesOf(scenario);
    return values.length === 2 ? values[0] / values[1] : Math.max(...values) / Math.min(...values);
  };
  return { label, isRatio: true, of };
}

export const SYSTEM_TRAITS = {
  load: { label: "Load ρ", isRatio: false, of: loadOf },
  demandRatio: ratio("Demand ratio", ({ classes }) => classes.map((item) => item.demandRate)),
  weightRatio: ratio("Weight ratio", ({ classes }) => classes.map((item) => item.weight)),
  rateRatio: ratio("Production rate ratio", serviceRatesOf),
  stock: {
    label: "Total base stock",
    isRatio: false,
    of: (scenario) => sum(required(scenario, "baseStock")),
  },
  items: { label: "Items", isRatio: false, of: ({ classes }) => classes.length },
} satisfies Record<string, Trait>;

export type TraitName = keyof typeof SYSTEM_TRAITS;
