/** The four straight lines by which the switching curves can be sketched by hand. */
import { normalize, serviceRatesOf, type Scenario } from "../../../engine/model/index.ts";
import type { Curve, Point } from "../../../engine/solver/index.ts";
import { stocksOf } from "../../state/scenarios.ts";

/** It starts where the two base-stock lines cross. */
export interface SketchLine {
  region: 1 | 2 | 3 | 4;
  name: Curve["name"];
  /** Across and up, in orders for each unit of time, with the heavier item's weight taken as 1. */
  direction: Point;
}

/** The method in symbols, for equal weights and speeds. */
export const SKETCH_TABLE = String.raw`$$\begin{array}{lll} \text{Region 1, A:} & \lambda_1 \text{ left} & \lambda_2 \text{ down} \\ \text{Region 2, B:} & \mu \text{ right} & \lambda_2 \text{ down} \\ \text{Region 3, A:} & \mu - \lambda_1 \text{ right} & \mu - \lambda_2 \text{ up} \\ \text{Region 4, B:} & \lambda_1 \text{ left} & \mu \text{ up} \end{array}$$`;

/** Along each line the two items are equally far, in time, from running out or from being back. */
export function sketchLines(scenario: Scenario): SketchLine[] {
  const weights = normalize(scenario.classes.map((item) => item.weight));
  const [first, second] = serviceRatesOf(scenario).map((rate, i) => {
    const [{ demandRate }, weight] = [scenario.classes[i], weights[i] / Math.max(...weights)];
    return {
      inStock: -demandRate * weight,
      outAlone: rate * weight,
      bothOut: (rate - demandRate) * weight,
    };
  });
  return [
    { region: 1, name: "A", direction: [first.inStock, second.inStock] },
    { region: 2, name: "B", direction: [first.outAlone, second.inStock] },
    { region: 3, name: "A", direction: [first.bothOut, second.bothOut] },
    { region: 4, name: "B", direction: [first.inStock, second.outAlone] },
  ];
}

/** A base-stock line runs between the last cell that is in stock and the first that is out. */
function crossingOf(scenario: Scenario): number[] {
  return stocksOf(scenario).map((stock) => stock - 0.5);
}

/** Each line from the crossing to the edge of a map with this window. */
export function sketchCurves(scenario: Scenario, window: number): Curve[] {
  const [x, y] = crossingOf(scenario);
  return sketchLines(scenario).map(({ name, direction: [across, up] }) => {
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

/** Times this close are equal but for rounding. */
const TIE = 1e-9;

/** The share of the choice that the lines give to Item 1, in any state with an order of each. */
export function sketchedShare(scenario: Scenario): (orders: Point) => number {
  const [lines, crossing] = [sketchLines(scenario), crossingOf(scenario)];
  return (orders) => {
    const offset = orders.map((count, i) => count - crossing[i]);
    const { direction } = lines.find((line) =>
      line.direction.every((pace, i) => pace * offset[i] > 0),
    )!;
    const lead = offset[1] / direction[1] - offset[0] / direction[0];
    return Math.abs(lead) < TIE ? 0.5 : Number(lead > 0);
  };
}
