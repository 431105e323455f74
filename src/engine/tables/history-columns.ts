import { choose, setAside, titleOf, withRole, type Column } from "./columns.ts";
import { STRENGTH } from "./claims.ts";
import { readHeading } from "./headings.ts";
import { readPeriod, spansOf } from "./periods.ts";
import type { Ask } from "./question.ts";
import { unitsAlone } from "./units.ts";
import { NEUTRAL } from "./vocabulary.ts";
import { listed } from "./words.ts";

/** Columns headed by months or dates are a demand history, unless another states the demand. */
export function findHistoryColumns(columns: Column[], ask: Ask): void {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const period = readPeriod(column.heading);
    if (!period || column.strength === STRENGTH.chosen || column.units.money) continue;
    const label = period.rest.join(" ");
    const isDemand =
      unitsAlone(period.rest, false).rest.every(
        (word) => NEUTRAL.has(word) || /^actuals?$/.test(word),
      ) || readHeading(label).role === "demandRate";
    const key = `${period.unit} ${label}`;
    if (isDemand) series.set(key, [...(series.get(key) ?? []), column]);
  }
  const isChosen = withRole(columns, "history").length > 0;
  const found = [...series.values()].filter((group) => group.length > 1 || isChosen);
  const stated = withRole(columns, "demandRate").some(
    (column) => column.strength > STRENGTH.loose && !found.flat().includes(column),
  );
  // Quarters or years among months are their totals.
  const unitOf = ([first]: Column[]): string => readPeriod(first.heading)!.unit;
  const [longest, ...others] = found.sort((a, b) => b.length - a.length);
  if (longest && !stated) {
    const alike = [longest, ...others.filter((group) => unitOf(group) === unitOf(longest))];
    const labels = alike.flat().map(({ heading }) => heading);
    const overlap = alike.length > 1 && spansOf(labels)[0]?.listed !== labels.length;
    const picked = alike.filter((group) => !isChosen || sharesLabel(group[0], columns));
    if (overlap && !isChosen) {
      const firsts = alike.map(([first]) => first);
      ask(
        "demandRate",
        `The periods come more than once, as ${listed(firsts.map(titleOf))}. Which series is the demand?`,
        firsts.map((column) => choose(column, "history")),
      );
    } else for (const column of overlap ? picked.flat() : alike.flat()) column.role = "history";
  }
  const history = withRole(columns, "history");
  for (const column of withRole(columns, "demandRate")) {
    if (history.length > 0) setAside(column, "the demand is the mean of the periods");
    else if (found.flat().includes(column)) setAside(column);
  }
  const time = history.find((column) => column.strength === STRENGTH.chosen && column.time)?.time;
  const spanned = spansOf(history.map(({ heading }) => heading))[0]?.time;
  for (const column of history) column.time = spanned ?? time;
}

/** Whether the user chose a column of the same series as this one, such as another "… actual". */
function sharesLabel(column: Column, columns: readonly Column[]): boolean {
  const label = ({ heading }: Column): string | undefined => readPeriod(heading)?.rest.join();
  return withRole(columns, "history").some((chosen) => label(chosen) === label(column));
}
