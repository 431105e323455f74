/**
 * A marginal path is the best way to each of its own steps, but a goal lies between two of them. If
 * the unit there is dear, the path overshoots a target or leaves a budget unspent. So the path is
 * tried again with that unit bought first, and with it never bought: branch and bound.
 */
import type { StockModel } from "./item-curves.ts";
import { marginalPath, type Path } from "./marginal-path.ts";
import type { Search } from "./search.ts";

/** The branching ends after this many paths. The gap that is left is by then a small part of one unit. */
const MOST_PATHS = 60;
/** A branch is followed only if it could gain more than this share of the spend, or of the stockouts. */
const LEAST_GAIN = 1e-4;

interface Branch {
  least: number[];
  most: number[];
  /** No stocks within these limits lose less. */
  bound: number;
}

type Aim = Pick<Search, "space" | "objective" | "target" | "budget">;

/** The path from `start` that meets the goal best, by the model. */
export function bestPath(aim: Aim, model?: StockModel, start = aim.space.caps.map(() => 0)): Path {
  const { space, objective, target, budget } = aim;
  const whole: Branch = { least: start, most: space.caps, bound: -Infinity };
  const open = [whole];
  let best = { branch: whole, loss: Infinity };
  const isDecided = (fillRate: number, spend: number): boolean =>
    target === undefined ? spend > budget : fillRate >= target || spend > best.loss;
  for (let paths = 0; paths < MOST_PATHS && open.length > 0; paths++) {
    const branch = open.sort((a, b) => b.bound - a.bound).pop()!;
    const { least, most, bound } = branch;
    if (bound >= best.loss * (1 - LEAST_GAIN)) break;
    const path = marginalPath({ ...space, caps: most }, objective, model, least, isDecided);
    const crossing = crossingOf(aim, path);
    if (crossing.loss < best.loss) best = { branch, loss: crossing.loss };
    if (crossing.step === undefined) continue;
    const [item, stock] = path.unitAt(crossing.step);
    open.push(
      { least: least.with(item, stock), most, bound: crossing.bound },
      { least, most: most.with(item, stock - 1), bound: crossing.bound },
    );
  }
  return marginalPath({ ...space, caps: best.branch.most }, objective, model, best.branch.least);
}

/**
 * The step that passes the goal, if one does. `loss` is the spend for a target, or the stockouts for
 * a budget, and `bound` is what it would be if a part of that step's unit could be bought.
 */
function crossingOf(
  { target, budget }: Aim,
  path: Path,
): { loss: number; bound: number; step?: number } {
  const [given, limit] = target === undefined ? [path.spend, budget] : [path.predicted, target];
  const lossAt = (step: number): number =>
    target === undefined ? 1 - path.predicted[step] : path.spend[step];
  const step = given.findIndex((value) => (target === undefined ? value > limit : value >= limit));
  if (step <= 0) {
    const isMet = (step === 0) === (target !== undefined);
    const loss = isMet ? lossAt(step === 0 ? 0 : given.length - 1) : Infinity;
    return { loss, bound: loss };
  }
  const part = (limit - given[step - 1]) / (given[step] - given[step - 1]);
  const bound = lossAt(step - 1) + part * (lossAt(step) - lossAt(step - 1));
  return { loss: lossAt(target === undefined ? step - 1 : step), bound, step };
}
