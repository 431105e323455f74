/** Says which rule leads, and where it is overtaken. A lead within the intervals is no lead. */
import { greatest } from "d3";
import { gapOf, type MeasuresWithErrors } from "../../../engine/objectives/index.ts";
import { fillRateText } from "../../words/fill-rate.ts";
import { counted, significant } from "../../words/format.ts";
import type { Slot } from "../../workers/tasks.ts";

type Standings = readonly Slot<MeasuresWithErrors>[];

/** The backlog grows without end, or the rule can collapse. */
const breaksDown = ({ failure }: Standings[number]): boolean => failure?.field === "machine";

/** The place of the highest fill rate that can be trusted. */
function leaderOf(runs: Standings): number | undefined {
  const trusted = runs.flatMap(({ value }, k) => (value?.trust.reliable ? k : []));
  return greatest(trusted, (k) => runs[k].value!.fillRate);
}

/** Whether the rival's gap is beyond its interval, as a reader can check in the table, or the rival breaks down. */
function isClearlyAhead(run: MeasuresWithErrors, rival: Standings[number]): boolean {
  if (!rival.value) return breaksDown(rival);
  return rival.value !== run && rival.value.trust.reliable && !gapOf(rival.value, run).level;
}

export function describeLeader(runs: Standings, labels: readonly string[]): string {
  const leader = leaderOf(runs);
  if (leader === undefined) return "No rule has a fill rate that can be trusted on this machine.";
  const best = runs[leader].value!;
  const named = `“${labels[leader]}”`;
  const figure = fillRateText(best);
  const unbeaten = runs.flatMap((run, k) => (k === leader || isClearlyAhead(best, run) ? [] : k));
  if (unbeaten.length === 0) return `${named} does best of these, with ${figure}.`;
  const level = unbeaten.filter((k) => runs[k].value?.trust.reliable);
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
    if (leader !== undefined && isClearlyAhead(runs[leader].value!, own))
      return `${start}, but by ${significant(at)} “${labels[leader]}” is.`;
    if (breaksDown(own)) return `${start}, but by ${significant(at)} it breaks down.`;
  }
  const where = ranked.length < points.length ? "where the runs can be trusted" : "at any point";
  return `No rule is clearly ahead of “${labels[first]}” ${where}.`;
}
