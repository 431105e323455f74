import { isNumber } from "./cells.ts";
import { setAside, withRole, type Column } from "./columns.ts";
import { STRENGTH } from "./headings.ts";

const isDistinct = ({ sample }: Column): boolean => new Set(sample).size === sample.length;
const isText = ({ sample }: Column): boolean => sample.some((cell) => !isNumber(cell));

/** Names that repeat beside dates make the rows a demand history. Otherwise the dates are unused. */
export function findName(columns: Column[]): void {
  const dates = withRole(columns, "period");
  const headed = withRole(columns, "name")
    .filter(({ sample }) => sample.length > 0)
    .sort((a, b) => nameRank(b) - nameRank(a));
  const texts = withRole(columns, "unused").filter(
    (column) => column.strength !== STRENGTH.chosen && isText(column),
  );
  const [best] = headed;
  let name: Column | undefined;
  if (best && best.strength > STRENGTH.faint) {
    // Two products may share a name and differ in their SKU.
    const peers = headed.filter(
      ({ strength }) => strength >= Math.min(best.strength, STRENGTH.synonym),
    );
    name =
      (dates.length === 0 && best.strength !== STRENGTH.chosen && peers.find(isDistinct)) || best;
  } else {
    const isGrade = ({ sample }: Column): boolean =>
      sample.every((cell) => /^[A-DXYZ]$/.test(cell));
    const fit = [...headed.filter((column) => !isGrade(column)), ...texts, ...headed];
    name = dates.length > 0 && fit.length === 1 ? fit[0] : fit.find(isDistinct);
    name ??= dates.length > 0 || texts.length === 0 ? best : undefined;
  }
  for (const column of withRole(columns, "name")) if (column !== name) setAside(column);
  if (name) Object.assign(name, { role: "name", reason: undefined });

  const isHistory =
    withRole(columns, "history").length === 0 &&
    (!name || !isDistinct(name) || dates.some(({ strength }) => strength === STRENGTH.chosen));
  const surest = Math.max(...dates.map(({ strength }) => strength));
  const sure = dates.filter(({ strength }) => strength === surest);
  // One column of full dates says it all. A year and a month need each other.
  const whole = sure.find(({ sample }) =>
    sample.every((cell) => /\d{4}/.test(cell) && !isNumber(cell)),
  );
  for (const column of dates)
    if (!isHistory || !(whole ? [whole] : sure).includes(column)) setAside(column);
}

/** Among the known headings only "Name" itself comes before the first in the table. */
function nameRank({ strength }: Column): number {
  return strength === STRENGTH.knownWithin ? STRENGTH.synonym : strength;
}
