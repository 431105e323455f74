/** What each of the thesis's tables is about, and how its cells fall into rows and columns. */
import { POLICIES, type PolicyName } from "../../../../engine/policies/index.ts";
import { significant } from "../../../words/format.ts";
import { numbers, type PrintedCell } from "./cells.ts";

const list = (text: string): string =>
  numbers(text)
    .map((value) => significant(value, 5))
    .join(", ");

/** The ways to tell cells apart: a heading, and what it reads for a cell. */
export const FACETS = {
  load: ["Load ρ", (cell) => cell.rho],
  /** For where it stands under another key, away from its heading. */
  namedLoad: ["Load", (cell) => `ρ = ${cell.rho}`],
  target: ["Target", (cell) => `${significant(100 * Number(cell.target))} %`],
  stock: [
    "Base stock",
    (cell) =>
      `S = ${new Set(numbers(cell.baseStock)).size === 1 ? numbers(cell.baseStock)[0] : `(${list(cell.baseStock)})`}`,
  ],
  demand: ["Demand", (cell) => cell.demandShares.replace(" ", " : ")],
  holding: ["Holding costs", (cell) => `h = (${list(cell.holdingCost)})`],
  backorder: ["Backorder costs", (cell) => `b = (${list(cell.backorderCost)})`],
  penalty: ["bλ", (cell) => significant(numbers(cell.weights)[0], 6)],
  policy: [
    "Policy",
    ({ policy, delta }) =>
      policy === "costOptimal"
        ? "Cheapest (π*)"
        : delta
          ? `Δ = ${significant(Number(delta), 5)}`
          : POLICIES[policy as PolicyName].label,
  ],
  measure: ["Measure", (cell) => MEASURE_TITLES[cell.measure]],
} satisfies Record<string, [string, (cell: PrintedCell) => string]>;

const MEASURE_TITLES: Record<PrintedCell["measure"], string> = {
  fillRatePercent: "Fill rate (%)",
  fillRate: "Fill rate",
  meanInventoryPerClass: "Stock per item",
  meanBackordersPerClass: "Backorders per item",
  holdingCost: "Holding cost",
};

export type Facet = keyof typeof FACETS;

interface Layout {
  title: string;
  rows: Facet[];
  columns: Facet[];
  /** How a table had to be read in order to reproduce it. */
  reading?: string;
}

const byStock = (title: string): Layout => ({
  title: `Fill rate (%), ${title}`,
  rows: ["load", "policy"],
  columns: ["stock"],
});
const byOffset = (demand: string): Layout => ({
  title: `Fill rate (%) of the offset rule, demand ${demand}`,
  rows: ["policy"],
  columns: ["stock"],
  reading: "The load is read as 0.9, and Δ with the sign that reproduces the table.",
});
const byMeasure = (title: string, reading?: string): Layout => ({
  title,
  rows: ["load", "stock"],
  columns: ["measure", "policy"],
  reading,
});
const byCost = (title: string, rows: Facet[], reading?: string): Layout => ({
  title: `The cost model, ${title}`,
  rows,
  columns: ["policy", "measure"],
  reading,
});

export const LAYOUTS: Record<string, Layout> = {
  "3.1": {
    title: "Least equal stocks for a target, with their fill rate (%)",
    rows: ["target", "load"],
    columns: ["policy"],
  },
  "4.2": byStock("equal demand and weights"),
  "4.4": byStock("demand 2 : 1, equal weights"),
  "4.5": byStock("demand 2 : 1, weights 2 : 1"),
  "4.6": byStock("demand 2 : 1, weights 5 : 1"),
  "4.7": byOffset("2 : 1"),
  "4.8": { title: "Fill rate (%) with three items", rows: ["load", "stock"], columns: ["policy"] },
  "5.1": {
    title: "Least stocks for a target, under four rules",
    rows: ["target", "load"],
    columns: ["policy", "measure"],
  },
  "5.2": byCost("equal items", ["penalty", "load"]),
  "5.3": byCost("unequal demand, with holding costs of 1", ["demand", "backorder", "namedLoad"]),
  "5.4": byCost(
    "unequal holding costs, load 0.7",
    ["holding"],
    "The second row is read with h = (0.5, 2).",
  ),
  "5.5": byCost("unequal items, load 0.8", ["demand", "holding", "backorder"]),
  "F.1": byOffset("1.2 : 1"),
  "H.1": byStock("demand 2 : 1, weights 1 : 2"),
  "H.2": byStock("demand 2 : 1, weights 1 : 5"),
  "H.3": byStock("demand 4 : 1, equal weights"),
  "H.4": byStock("demand 4 : 1, weights 4 : 1"),
  "H.5": byStock("demand 4 : 1, weights 8 : 1"),
  "H.6": byStock("demand 4 : 1, weights 1 : 4"),
  "H.7": byStock("demand 4 : 1, weights 1 : 8"),
  "I.1": {
    title: "Fill rate (%), by value iteration and by simulation",
    rows: ["load"],
    columns: ["stock", "policy"],
    reading:
      "The table is read as one of two items. Its column from value iteration is the optimum's, and its simulated mean is Heuristic 2's.",
  },
  "J.1": byMeasure("Fill rate, backorders and stock of three rules"),
  "J.2": byMeasure(
    "Differences from Heuristic 2",
    "Each is the rule's measure less Heuristic 2's.",
  ),
  "J.3": byMeasure(
    "Differences from Heuristic 2, in per cent",
    "Each is the rule's measure less Heuristic 2's, as a share of Heuristic 2's. A share of very few backorders is unsure, and has its margin beside it.",
  ),
  "N.1": byCost(
    "unequal demand and backorder costs",
    ["demand", "backorder", "namedLoad"],
    "The holding column is read as the mean stock per item.",
  ),
};

export const NOTES: Record<string, string> = {
  "tie-break":
    "The index rule has exact ties here. Breaking them another way gives the printed figure.",
  unconverged:
    "Value iteration converges slowly here. The thesis says that it extrapolated at a load of 0.95.",
  simulated: "The printed figure is a simulation estimate.",
  "above-optimum":
    "The printed optimum is higher than the recomputed one, which no policy can exceed.",
  misprint:
    "The printed figure belongs to another cell or table, or is one digit away from the recomputed one.",
  "cheaper-hedging-point": "A neighbouring base stock costs slightly less than the printed one.",
  "not-computed": "The thesis left this cell blank.",
};
