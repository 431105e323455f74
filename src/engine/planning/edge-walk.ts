import { integers } from "../model/arithmetic.ts";
import { SATURATED } from "./marginal-path.ts";
import { SAME, type Search } from "./search.ts";

/**
 * The exact search for two classes, given that more stock never lowers the fill rate. For each S₁
 * it starts at the largest S₂ that could still beat the best so far, and steps down while the
 * stocks reach the bar, so most columns take one solve or none.
 */
export function walkEdge(search: Search, onColumn: (fraction: number) => void): void {
  const { caps } = search.space;
  if (!search.best || (search.target === undefined && search.best.fillRate >= 1 - 2 * SATURATED))
    return;
  const mayWin = (stocks: number[]): boolean =>
    search.affords(stocks) && search.floor(stocks) <= search.spend(search.best) * (1 + SAME);
  // Nearest first, so that the best improves early and a search cut short is still good.
  const centre = search.best.stocks[0] + 0.25;
  const columns = integers(0, caps[0])
    .filter((first) => mayWin([first, 0]))
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre));

  columns.forEach((first, done) => {
    onColumn(done / columns.length);
    for (let second = caps[1]; second >= 0; second--) {
      if (!mayWin([first, second])) continue;
      if (!search.reaches([first, second]) || search.target === undefined) break;
    }
  });
}
