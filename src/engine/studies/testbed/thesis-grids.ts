/** The grids of systems on which Kat's thesis tries its heuristics. */
import { sum } from "../../common/index.ts";
import { parseScenario, type Scenario } from "../../scenario/index.ts";

interface Grid {
  label: string;
  /** The thesis's tables that use the grid, or most of it. */
  tables: string;
  loads: number[];
  /** Each is the items' shares of demand, and their weights. */
  mixes: { demand: number[]; weights: number[] }[];
}

/** Every item has the same base stock, which is each of these in turn. */
const STOCKS = [1, 2, 3, 4, 6, 8, 11, 15];

export const THESIS_GRIDS = {
  symmetric: {
    label: "Alike items",
    tables: "4.2",
    loads: [0.1, 0.2, 0.3, 0.6, 0.7, 0.8, 0.9],
    mixes: [{ demand: [1, 1], weights: [1, 1] }],
  },
  demand: {
    label: "Unequal demand",
    tables: "4.4",
    loads: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
    mixes: [{ demand: [2, 1], weights: [1, 1] }],
  },
  weights: {
    label: "Unequal demand and weights",
    tables: "4.5, 4.6 and H.1 to H.7",
    loads: [0.4, 0.6, 0.8, 0.9],
    mixes: [
      ...[
        [2, 1],
        [5, 1],
        [1, 2],
        [1, 5],
      ].map((weights) => ({ demand: [2, 1], weights })),
      ...[
        [1, 1],
        [4, 1],
        [8, 1],
        [1, 4],
        [1, 8],
      ].map((weights) => ({ demand: [4, 1], weights })),
    ],
  },
  three: {
    label: "Three alike items",
    tables: "4.8",
    loads: [0.1, 0.25, 0.5, 0.75, 0.9],
    mixes: [{ demand: [1, 1, 1], weights: [1, 1, 1] }],
  },
} satisfies Record<string, Grid>;

export type ThesisGridName = keyof typeof THESIS_GRIDS;

export function thesisFamily(name: ThesisGridName): Scenario[] {
  const { mixes, loads } = THESIS_GRIDS[name];
  return mixes.flatMap(({ demand, weights }) =>
    loads.flatMap((load) =>
      STOCKS.map((baseStock) =>
        parseScenario({
          serviceRate: 1,
          classes: demand.map((share, i) => ({
            demandRate: (load * share) / sum(demand),
            weight: weights[i],
            baseStock,
          })),
        }),
      ),
    ),
  );
}
