/** The family of systems that the test bed runs on: which one is chosen, and its systems. */
import type { Scenario } from "../../../../engine/scenario/index.ts";
import {
  randomFamily,
  THESIS_GRIDS,
  thesisFamily,
  type OwnFamily,
  type RandomFamily,
  type ThesisGridName,
} from "../../../../engine/studies/testbed/index.ts";
import { useView } from "../../../state/store.ts";
import { useVisitState } from "../../../state/visit-state.ts";
import { counted, significant } from "../../../words/format.ts";
import type { Ask } from "../../../workers/jobs.ts";

export interface FamilyFile extends OwnFamily {
  name: string;
}

export type Family =
  | { kind: "random"; ranges: RandomFamily }
  | { kind: "grid"; name: ThesisGridName }
  | ({ kind: "file" } & FamilyFile);

export const RANGES = {
  load: "Load ρ",
  demandRatio: "Demand ratio",
  weightRatio: "Weight ratio",
  rateRatio: "Production rate ratio",
  fillRate: "Stocks for a fill rate of",
} satisfies Partial<Record<keyof RandomFamily, string>>;
export type RangeName = keyof typeof RANGES;

/** A file can be far larger than a link, so it is kept for the visit alone. */
export function useFamilyFile(): [FamilyFile | undefined, (file?: FamilyFile) => void] {
  return useVisitState<FamilyFile | undefined>("family file", undefined);
}

/** Undefined while the user's own family is chosen and no file is open. */
export function useFamily(): Family | undefined {
  const { bed, bedRanges } = useView();
  const [file] = useFamilyFile();
  if (bed === "file") return file && { kind: "file", ...file };
  if (bed === "random") return { kind: "random", ranges: bedRanges };
  return { kind: "grid", name: bed };
}

export async function systemsOf(family: Family, ask: Ask): Promise<Scenario[]> {
  if (family.kind === "random") return ask("randomFamily", family.ranges);
  return family.kind === "grid" ? thesisFamily(family.name) : family.systems;
}

/** One system that stands for the family, in saying which policies suit it. */
export function sampleOf(family: Family): Scenario {
  if (family.kind === "random") return randomFamily({ ...family.ranges, systems: 1 })[0];
  return family.kind === "grid" ? thesisFamily(family.name)[0] : family.systems[0];
}

/** Enough to make the same family again. */
export function describeFamily(family: Family, count: number): string {
  const systems = counted(count, "system");
  if (family.kind === "file") return `${systems} from ${family.name}`;
  if (family.kind === "grid") {
    const { label, tables } = THESIS_GRIDS[family.name];
    return `${systems} on the grid of Kat's thesis (2005) for ${label.toLowerCase()}, table ${tables}`;
  }
  const { ranges } = family;
  const spans = (Object.keys(RANGES) as RangeName[]).map((name) => {
    const ends = new Set(ranges[name].toSorted((a, b) => a - b).map((end) => significant(end, 6)));
    return `${RANGES[name].replace(/^./, (first) => first.toLowerCase())} ${[...ends].join(" to ")}`;
  });
  return `${systems} of ${ranges.items} items, drawn with seed ${ranges.seed}: ${spans.join(", ")}`;
}
