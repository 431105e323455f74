/** The kinds of figure in the gallery. Each maker here turns a figure's parameters into what to solve. */
import { range } from "d3";
import type { PolicyName } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import type { FamilyRequest } from "../../../figures/family.ts";
import { withEveryStock } from "../../../state/edits.ts";
import type { View } from "../../../state/view.ts";
import { policyLabel } from "../../../words/describe.ts";
import { thesisScenario, type ThesisSystem } from "../live.ts";

/** A scenario to solve, with its policy, window and horizon, and what to call it in its figure. */
export interface Case {
  label: string;
  scenario: Scenario;
}

export type Reading = "d" | "D" | "f";

/** What a figure draws. Every kind but the last two is drawn from its solved `cases`. */
export type Drawing =
  | { kind: "maps"; cases: Case[] }
  | { kind: "row"; cases: Case[]; reading: Reading; row: number }
  | { kind: "sweep"; cases: Case[]; measures: View["measure"][] }
  | { kind: "plane"; cases: Case[]; measure: "fillRate" | "inventory" }
  | { kind: "family"; request: FamilyRequest }
  | { kind: "cost"; scenario: Scenario; alone: boolean };

export interface Recipe {
  title: string;
  drawing: Drawing;
  /** What its button opens. */
  live: [Scenario, Partial<View>];
  /** How many figures like it share a row of a wide page. By default it has the row to itself. */
  perRow?: 2 | 3;
  /** Parameters that the thesis does not give. */
  chosen?: string;
}

/** Loads for the figures whose captions give none. They are those of the thesis's appendix D. */
const LOADS = [0.4, 0.6, 0.9];
/** The horizons of the thesis's figures 3.3 and 3.5. */
const ROW_HORIZONS = [1, 2, 3, 5, 10, 50, 100, 1000];
const MAP_HORIZONS = [2, 3, 5, 1000];
/** The largest stock of the thesis's tables, and of a plane whose cells stay large enough to point at. */
const [SWEEP_STOCK, PLANE_STOCK] = [15, 10];

/** For a live view that varies the stocks itself. A sweep runs to twice this. */
const MIDDLING_STOCK = 8;

/** Twice the stock puts the crossing of the base-stock lines in the middle of the map. */
function mapped(system: ThesisSystem, stock: number, name: PolicyName = "optimal"): Scenario {
  const scenario = thesisScenario({ ...system, stocks: [stock, stock], policy: { name } });
  return { ...scenario, window: 2 * stock };
}

const explored = (view: Partial<View> = {}): Partial<View> => ({ tab: "explore", ...view });
const compared = (policies: PolicyName[]): Partial<View> => ({
  tab: "compare",
  compare: "maps",
  policies,
});

/** The optimum or a rule with stocks of 8, at each of three loads. */
export function byLoad(name: PolicyName, demand: number[], weights: number[]): Recipe {
  const cases = LOADS.map((load) => ({
    label: `ρ = ${load}`,
    scenario: mapped({ load, demand, weights }, 8, name),
  }));
  return {
    title: `${policyLabel({ name })}, demand ${demand.join(" : ")}, weights ${weights.join(" : ")}, S = 8`,
    drawing: { kind: "maps", cases },
    live: [cases.at(-1)!.scenario, name === "optimal" ? explored() : compared(["optimal", name])],
    chosen: "the loads",
  };
}

export function byHorizon(load: number): Recipe {
  const cases = MAP_HORIZONS.map((horizon) => ({
    label: `m = ${horizon}`,
    scenario: { ...mapped({ load }, 9), horizon },
  }));
  return {
    title: `The optimum with m periods to go, ρ = ${load}, S = 9`,
    drawing: { kind: "maps", cases },
    live: [cases[2].scenario, explored()],
  };
}

export function byRule(title: string, names: PolicyName[]): Recipe {
  const cases = names.map((name) => ({
    label: policyLabel({ name }),
    scenario: mapped({ load: 0.9 }, 9, name),
  }));
  return {
    title,
    drawing: { kind: "maps", cases },
    live: [cases[0].scenario, compared(["optimal", ...names])],
    chosen: "ρ = 0.9 and S = 9",
  };
}

export function family(name: PolicyName): Recipe {
  const scenario = mapped({ load: LOADS.at(-1)! }, 9);
  // At the heaviest load curve B ends beyond twice the stock.
  const window = 24;
  return {
    title: `${policyLabel({ name })}: the curves at three loads, S = 9`,
    drawing: {
      kind: "family",
      request: { scenario, window, policy: { name }, parameter: "load", values: LOADS },
    },
    live: [
      { ...scenario, window },
      explored({ family: "load", familyOf: name, familyValues: LOADS }),
    ],
    chosen: "the loads",
  };
}

/** The advantage d or its steps D along a row of the map, for several horizons. */
export function alongRow(reading: "d" | "D", load: number, stock: number, row: number): Recipe {
  const cases = ROW_HORIZONS.map((horizon) => ({
    label: `m = ${horizon}`,
    scenario: { ...mapped({ load }, stock), window: 3 * stock, horizon },
  }));
  const what = reading === "d" ? "The advantage d" : "The advantage's steps D";
  return {
    title: `${what} along n₂ = ${row}, ρ = ${load}, S = ${stock}`,
    drawing: { kind: "row", cases, reading, row },
    live: [cases.at(-1)!.scenario, explored({ layer: "advantage", cursor: [stock, row] })],
    perRow: 2,
  };
}

export function firstPeriod(): Recipe {
  const [stock, row] = [9, 5];
  const scenario = { ...mapped({ load: 0.8 }, stock), horizon: 1 };
  return {
    title: `The cost of one period, f₁, along n₂ = ${row}`,
    drawing: { kind: "row", cases: [{ label: "m = 1", scenario }], reading: "f", row },
    live: [scenario, explored({ layer: "value", cursor: [stock, row] })],
    chosen: `S = ${stock} and the row`,
  };
}

/** A line for each policy against the stock, in a chart for each measure. */
export function byStock(
  title: string,
  load: number,
  names: PolicyName[],
  measures: View["measure"][],
): Recipe {
  const at = (stock: number, name: PolicyName): Scenario =>
    thesisScenario({ load, stocks: [stock, stock], policy: { name } });
  const cases = names.flatMap((name) =>
    range(1, SWEEP_STOCK + 1).map((stock) => ({
      label: policyLabel({ name }),
      scenario: at(stock, name),
    })),
  );
  return {
    title: `${title}, ρ = ${load}`,
    drawing: { kind: "sweep", cases, measures },
    live: [
      at(MIDDLING_STOCK, "optimal"),
      { ...compared(names), compare: "sweep", against: "stock" },
    ],
  };
}

/** The items are alike, so (S₁, S₂) and (S₂, S₁) are one case. */
export function overStocks(
  measure: "fillRate" | "inventory",
  name: PolicyName,
  load: number,
): Recipe {
  const at = (stocks: number[]): Scenario => thesisScenario({ load, stocks, policy: { name } });
  const cases = range(PLANE_STOCK + 1).flatMap((first) =>
    range(first + 1).map((second) => ({
      label: `S = (${first}, ${second})`,
      scenario: at([first, second]),
    })),
  );
  const what = measure === "fillRate" ? "Fill rate" : "Mean stock";
  return {
    title: `${what} under “${policyLabel({ name })}”, ρ = ${load}`,
    drawing: { kind: "plane", cases, measure },
    live: [at([MIDDLING_STOCK, MIDDLING_STOCK]), { tab: "plan", plan: "stock", planned: [name] }],
    perRow: 3,
  };
}

/** The cheapest policy π*, beside the fill-rate optimum ς unless it is `alone`. */
function costs(system: Omit<ThesisSystem, "load">, parameters: string, alone = false): Recipe {
  const scenario = thesisScenario({ ...system, load: 0.8 });
  return {
    title: `${alone ? "The cheapest policy π*" : "π* beside ς"}, ${parameters}`,
    drawing: { kind: "cost", scenario, alone },
    live: [withEveryStock(scenario, MIDDLING_STOCK), { tab: "plan", plan: "cost" }],
    perRow: alone ? 2 : undefined,
  };
}

export function evenCosts(backorder: number, { alone = false } = {}): Recipe {
  const system = { holding: [1, 1], backorder: [backorder, backorder] };
  return { ...costs(system, `h = 1, b = ${backorder}`, alone), chosen: "ρ = 0.8" };
}

export function unevenCosts(ratio: number, backorder: number[], holding: number[]): Recipe {
  return costs(
    { demand: [ratio, 1], backorder, holding },
    `demand ${ratio} : 1, b = (${backorder.join(", ")}), h = (${holding.join(", ")}), ρ = 0.8`,
  );
}
