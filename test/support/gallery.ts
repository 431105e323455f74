/** Solves the gallery's figures as the page does, and reads them as a reader would. */
import { cross, range } from "d3";
import { costTask } from "../../src/app/figures/cost-comparison.ts";
import { layOutCosts } from "../../src/app/figures/cost-layout.ts";
import { familyTask } from "../../src/app/figures/family.ts";
import { FIGURES } from "../../src/app/views/thesis/gallery/figures.ts";
import { casesTask } from "../../src/app/views/thesis/gallery/solve.ts";
import { indexOf } from "../../src/engine/process/lattice.ts";
import { ask } from "./ask.ts";

export const GALLERY = Object.values(FIGURES).flat();

export async function solveFigure(number) {
  const { drawing } = GALLERY.find(({ numbers }) => numbers.includes(number));
  const tools = { ask, publish() {} };
  if (drawing.kind === "family")
    return (await familyTask(drawing.request, tools)).map(({ value }) => value);
  if (drawing.kind !== "cost") return casesTask(drawing.cases, tools);
  const comparison = await costTask(drawing.scenario, tools);
  const stocks = comparison.cheapest.classes.map((item) => item.baseStock);
  return { ...comparison, ...layOutCosts(comparison), stocks };
}

/** 1 or 2 for the item that a map makes in a state, and 0 for a tie. */
export function choice({ lattice, shares }, x, y) {
  const [first, second] = shares.map((share) => share[indexOf(lattice, [x, y])]);
  return first === second ? 0 : first > second ? 1 : 2;
}

/** The states of a solved case in which both items have orders, with the choice and the region. */
export function states({ map, scenario }, stock = scenario.classes[0].baseStock) {
  const orders = range(1, map.lattice.tops[0] + 1);
  const regionOf = (x, y) => (x < stock ? (y < stock ? 1 : 4) : y < stock ? 2 : 3);
  return cross(orders, orders, (x, y) => ({
    x,
    y,
    made: choice(map, x, y),
    region: regionOf(x, y),
  }));
}

/** The states of some regions in which an item is made. */
export const making = (solved, item, regions, stock = undefined) =>
  states(solved, stock).filter(({ made, region }) => made === item && regions.includes(region));

/** In points of fill rate. */
export const gap = ({ run, optimum }) => 100 * (optimum.fillRate - run.fillRate);

export const optimumOf = (solved) => ({ ...solved, map: solved.optimum.map });
