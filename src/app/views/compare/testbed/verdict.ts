import { counted, listed } from "../../../words/format.ts";
import type { Findings } from "./findings.ts";

/** Which rule wins, what it loses, and how the best of the user's own rules stands. */
export function verdict({ standings, systems, finished, source }: Findings): string[] {
  const [best, ...others] = standings;
  if (finished < systems.length)
    return [`${finished} of ${counted(systems.length, "system")} so far.`];
  if (best.measured === 0) return ["No rule could be run on these systems."];
  const leaders = [best, ...others.filter(({ level }) => level)];
  const names = listed(leaders.map(({ label }) => `“${label}”`));
  const isShared = leaders.length > 1;
  const place = isShared ? "are level at the top" : others.length > 0 ? "does best" : "was run";
  const sentences = [
    `${names} ${place} on ${counted(best.measured, "system")}.`,
    best.worstGap === 0
      ? `On no system does ${isShared ? "the first" : "it"} lose any fill rate against ${source}.`
      : `${isShared ? "The first" : "It"} loses ${best.mean} points of fill rate on average against ${source}, and ${best.worst} at worst.`,
  ];
  const own = standings.find(({ policy, measured }) => policy.name === "formula" && measured > 0);
  if (!own || own === best) return sentences;
  const part = own.refused > 0 ? ` on the ${counted(own.measured, "system")} where it runs` : "";
  return [
    ...sentences,
    `“${own.label}” loses ${own.mean} on average${part}, and ${own.worst} at worst.`,
  ];
}
