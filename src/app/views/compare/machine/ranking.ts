/** Says which rule leads, and where it is overtaken. A lead within the intervals is no lead. */
import { greatest } from "d3";
import type { SimulatedMeasures } from "../../../../engine/simulation/index.ts";
import { significant } from "../../../words/format.ts";

export type Standing = Pick<SimulatedMeasures, "fillRate" | "halfWidth" | "unstable" | "trust">;
export type Standings = readonly (Standing | undefined)[];

/** The place of the highest fill rate that can be trusted. */
export function leaderOf(runs: Standings): number | undefined {
  const trusted = runs.flatMap((run, k) => (run && !run.unstable && run.trust.reliable ? k : []));
  return greatest(trusted, (k) => runs[k]!.fillRate);
}

/** Treats the two runs as independent. They share their demands, so this errs towards a tie. */
export function isClearlyAhead(run: Standing, rival: Standing): boolean {
  return (
    rival.unstable ?? run.fillRate - rival.fillRate > Math.hypot(run.halfWidth, rival.halfWidth)
  );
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
  const start = `No rule beats “${labels[first]}” at ${quantity} of ${significant(ranked[0].at)}`;
  for (const { at, runs } of points.slice(points.indexOf(ranked[0]))) {
    const [own, leader] = [runs[first], leaderOf(runs)];
    if (own && leader !== undefined && isClearlyAhead(runs[leader]!, own))
      return `The ranking turns over. ${start}, but by ${significant(at)} “${labels[leader]}” is clearly ahead of it.`;
    if (own?.unstable) return `${start}, but by ${significant(at)} it is unstable.`;
  }
  const where = ranked.length < points.length ? "where the runs can be trusted" : "at any point";
  return `The ranking holds at the top: no rule is clearly ahead of “${labels[first]}” ${where}.`;
}
