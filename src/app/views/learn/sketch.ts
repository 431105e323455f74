/** The four straight lines by which the switching curves can be sketched by hand. */
import type { Curve, Point } from "../../../engine/policies/index.ts";
import { serviceRatesOf, type Scenario } from "../../../engine/scenario/index.ts";
import { stocksOf } from "../../state/scenarios.ts";

/** It starts where the two base-stock lines cross. */
export interface SketchLine {
  region: 1 | 2 | 3 | 4;
  name: Curve["name"];
  /** Across and up, in orders for each unit of time. Absent where one item has the whole region. */
  direction?: Point;
}

/** The method in symbols, for equal weights and speeds. */
export const SKETCH_TABLE = String.raw`$$\begin{array}{lll} \text{Region 1, A:} & \lambda_1 \text{ left} & \lambda_2 \text{ down} \\ \text{Region 2, B:} & \mu \text{ right} & \lambda_2 \text{ down} \\ \text{Region 3, A:} & \mu - \lambda_1 \text{ right} & \mu - \lambda_2 \text{ up} \\ \text{Region 4, B:} & \lambda_1 \text{ left} & \mu \text{ up} \end{array}$$`;

/** Region 3's line in symbols, for any weights. */
export const WEIGHTED_LINE = String.raw`$$\begin{array}{ll} w_1 - w_2 \lambda_1/(\mu - \lambda_2) & \text{right} \\ w_2 - w_1 \lambda_2/(\mu - \lambda_1) & \text{up} \end{array}$$`;

export const SMALL_STOCKS = String.raw`With small stocks at a heavy load, first multiply each $w_i$ by $1 - (\lambda_i/\mu)^{S_i}$.`;

/** Numbers this close are equal but for rounding. */
const TIE = 1e-9;

function heavierOf({ classes }: Scenario): number {
  return classes[0].weight >= classes[1].weight ? 0 : 1;
}

/** The weights, with the lighter item's taken as 1. */
export function relativeWeights({ classes }: Scenario): number[] {
  const least = Math.min(...classes.map((item) => item.weight));
  return classes.map((item) => item.weight / least);
}

/**
 * The backlogs for which, if orders flowed steadily, it would cost the same to clear either first.
 * There are none once the heavier item is always the better one to start on.
 */
function weightedLine(scenario: Scenario): Point | undefined {
  const [rates, weights] = [serviceRatesOf(scenario), relativeWeights(scenario)];
  const loads = scenario.classes.map((item, i) => item.demandRate / rates[i]);
  const [across, up] = rates.map(
    (rate, i) => rate * (weights[i] - (weights[1 - i] * loads[i]) / (1 - loads[1 - i])),
  );
  return Math.min(across, up) < TIE ? undefined : [across, up];
}

/**
 * At equal weights, along each line the two items are equally far, in time, from running out or from
 * being back. Weights move only the two lines on which the heavier item is out.
 */
export function sketchLines(scenario: Scenario): SketchLine[] {
  const weights = relativeWeights(scenario);
  const [first, second] = serviceRatesOf(scenario).map((rate, i) => {
    const { demandRate } = scenario.classes[i];
    return { inStock: -demandRate, outAlone: rate * weights[i], bothOut: rate - demandRate };
  });
  const bothOut: Point | undefined =
    weights[0] === weights[1] ? [first.bothOut, second.bothOut] : weightedLine(scenario);
  const outAlone = (item: number, direction: Point): Point | undefined =>
    bothOut || item !== heavierOf(scenario) ? direction : undefined;
  return [
    { region: 1, name: "A", direction: [first.inStock, second.inStock] },
    { region: 2, name: "B", direction: outAlone(0, [first.outAlone, second.inStock]) },
    { region: 3, name: "A", direction: bothOut },
    { region: 4, name: "B", direction: outAlone(1, [first.inStock, second.outAlone]) },
  ];
}

/** A base-stock line runs between the last cell that is in stock and the first that is out. */
function crossingOf(scenario: Scenario): number[] {
  return stocksOf(scenario).map((stock) => stock - 0.5);
}

/** Each line from the crossing to the edge of a map with this window. */
export function sketchCurves(scenario: Scenario, window: number): Curve[] {
  const [x, y] = crossingOf(scenario);
  return sketchLines(scenario).flatMap(({ name, direction }): Curve | [] => {
    if (!direction) return [];
    const [across, up] = direction;
    const toEdge = (from: number, pace: number): number =>
      ((pace > 0 ? window + 0.5 : -0.5) - from) / pace;
    const time = Math.min(toEdge(x, across), toEdge(y, up));
    return {
      name,
      points: [
        [x, y],
        [x + time * across, y + time * up],
      ],
    };
  });
}

/** The share of the choice that the lines give to Item 1, in any state with an order of each. */
export function sketchedShare(scenario: Scenario): (orders: Point) => number {
  const [lines, crossing] = [sketchLines(scenario), crossingOf(scenario)];
  return (orders) => {
    const offset = orders.map((count, i) => count - crossing[i]);
    const direction = lines
      .flatMap((line) => (line.direction ? [line.direction] : []))
      .find((paces) => paces.every((pace, i) => pace * offset[i] > 0));
    if (!direction) return Number(heavierOf(scenario) === 0);
    const lead = offset[1] / direction[1] - offset[0] / direction[0];
    return Math.abs(lead) < TIE ? 0.5 : Number(lead > 0);
  };
}
