/** Says which rule leads, and where it is overtaken. A lead within the intervals is no lead. */
import { greatest } from "d3";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { formatInterval } from "../../../../engine/text/index.ts";
import { counted, significant } from "../../../words/format.ts";

type Standing = Pick<
  SimulatedMeasures,
  "fillRate" | "halfWidth" | "unstable" | "collapses" | "trust"
>;
type Standings = readonly (Standing | undefined)[];

/** The place of the highest fill rate that can be trusted. */
function leaderOf(runs: Standings): number | undefined {
  const trusted = runs.flatMap((run, k) => (run && !run.unstable && run.trust.reliable ? k : []));
  return greatest(trusted, (k) => runs[k]!.fillRate);
}

/** Whether the two intervals lie apart, as a reader can check in the table, or the rival breaks down. */
function isClearlyAhead(run: Standing, rival: Standing): boolean {
  if (rival.unstable || rival.collapses) return true;
  return rival.trust.reliable && run.fillRate - run.halfWidth > rival.fillRate + rival.halfWidth;
}

export function describeLeader(runs: Standings, labels: readonly string[]): string {
  const leader = leaderOf(runs);
  if (leader === undefined) return "No rule has a fill rate that can be trusted on this machine.";
  const best = runs[leader]!;
  const named = `“${labels[leader]}”`;
  const figure = formatInterval(best.fillRate, best.halfWidth);
  const unbeaten = runs.flatMap((run, k) =>
    k === leader || (run && isClearlyAhead(best, run)) ? [] : k,
  );
  if (unbeaten.length === 0) return `${named} does best of these, with ${figure}.`;
  const level = unbeaten.filter((k) => runs[k]?.trust.reliable);
  const unknown = unbeaten.filter((k) => !level.includes(k));
  const names = (some: number[]): string =>
    some.length === 1 ? `“${labels[some[0]]}”` : counted(some.length, "other rule");
  const doubts = [
    level.length > 0 && `${names(level)} cannot be told from it`,
    unknown.length > 0 && `there is no sure figure for ${names(unknown)}`,
  ];
  return `No rule is clearly best. ${named} has ${figure}, but ${doubts.filter(Boolean).join(", and ")}.`;
}

/** `quantity` names what varies from point to point, as in “a set-up time”. */
export function describeTurnover(
  points: readonly { at: number; runs: Standings }[],
  labels: readonly string[],
  quantity: string,
): string {
  const ranked = points.filter(({ runs }) => leaderOf(runs) !== undefined);
  if (ranked.length === 0) return "No run here is stable and long enough to rank the rules.";
  const first = leaderOf(ranked[0].runs)!;
  const start = `No rule is clearly ahead of “${labels[first]}” at ${quantity} of ${significant(ranked[0].at)}`;
  for (const { at, runs } of points.slice(points.indexOf(ranked[0]))) {
    const [own, leader] = [runs[first], leaderOf(runs)];
    if (own && leader !== undefined && isClearlyAhead(runs[leader]!, own))
      return `${start}, but by ${significant(at)} “${labels[leader]}” is.`;
    if (own?.unstable || own?.collapses)
      return `${start}, but by ${significant(at)} it ${own.unstable ? "is unstable" : "can collapse"}.`;
  }
  const where = ranked.length < points.length ? "where the runs can be trusted" : "at any point";
  return `No rule is clearly ahead of “${labels[first]}” ${where}.`;
}
