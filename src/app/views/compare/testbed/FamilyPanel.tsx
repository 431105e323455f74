import { useState, type ChangeEvent, type ReactNode } from "react";
import { ScenarioError, toFailure } from "../../../../engine/common/index.ts";
import {
  ownFamily,
  randomFamily,
  THESIS_GRIDS,
  type RandomFamily,
  type ThesisGridName,
} from "../../../../engine/studies/testbed/index.ts";
import {
  checkFileSize,
  decode,
  looksLikeJson,
  splitScenarios,
} from "../../../../engine/text/index.ts";
import { setView, useView } from "../../../state/store.ts";
import { DEFAULT_VIEW, type View } from "../../../state/view.ts";
import { Select } from "../../../ui/Choice.tsx";
import { Field, NumberField } from "../../../ui/NumberField.tsx";
import { counted } from "../../../words/format.ts";
import { RANGES, useFamily, useFamilyFile, type FamilyFile, type RangeName } from "./families.ts";

const CHOICES: (readonly [View["bed"], string])[] = [
  ["random", "Random"],
  ...(Object.keys(THESIS_GRIDS) as ThesisGridName[]).map(
    (name) => [name, `Thesis: ${THESIS_GRIDS[name].label.toLowerCase()}`] as const,
  ),
  ["file", "Your own file"],
];

/** Takes the scenario panel's place, since the test bed does not use the scenario. */
export function FamilyPanel(): ReactNode {
  const family = useFamily();
  const { bed } = useView();
  return (
    <>
      <Select label="Systems" value={bed} options={CHOICES} onChange={(bed) => setView({ bed })} />
      {family?.kind === "random" && <Ranges ranges={family.ranges} />}
      {family?.kind === "grid" && <Grid name={family.name} />}
      {bed === "file" && <FileChooser />}
    </>
  );
}

function Ranges({ ranges }: { ranges: RandomFamily }): ReactNode {
  const change = (edit: Partial<RandomFamily>): void => {
    // This throws the reason why a value is refused. One system is enough to check the ranges.
    randomFamily({ ...ranges, systems: 1, ...edit });
    setView({ bedRanges: { ...ranges, ...edit } });
  };
  const count = (label: string, name: "systems" | "items" | "seed"): ReactNode => (
    <Field label={label} value={ranges[name]} onChange={(value) => change({ [name]: value })} />
  );
  const end = (name: RangeName, k: number): ReactNode => (
    <NumberField
      label={`${RANGES[name]}, ${k === 0 ? "from" : "to"}`}
      value={ranges[name][k]}
      onChange={(value) => change({ [name]: ranges[name].with(k, value) })}
    />
  );
  return (
    <>
      <div className="group">
        {count("How many", "systems")}
        {count("Items in each", "items")}
        {count("Seed", "seed")}
      </div>
      {(Object.keys(RANGES) as RangeName[]).map((name) => (
        <div key={name} className="row wrap family-range">
          <span className="caption">{RANGES[name]}</span>
          {end(name, 0)} to {end(name, 1)}
        </div>
      ))}
      <p className="hint">
        A ratio is of the first item to the last. Each system gets about the stock that a good rule
        needs for its fill rate.
      </p>
      {JSON.stringify(ranges) !== JSON.stringify(DEFAULT_VIEW.bedRanges) && (
        <button onClick={() => setView({ bedRanges: DEFAULT_VIEW.bedRanges })}>
          Back to the usual ranges
        </button>
      )}
    </>
  );
}

function Grid({ name }: { name: ThesisGridName }): ReactNode {
  const { tables, loads } = THESIS_GRIDS[name];
  return (
    <p className="hint">
      The systems of table {tables} in Kat's thesis: loads from {loads[0]} to {loads.at(-1)}, each
      at every base stock that it tries.
    </p>
  );
}

/** More reasons would fill the panel, and the first few show what to mend. */
const MOST_REASONS = 3;

function FileChooser(): ReactNode {
  const [file, setFile] = useFamilyFile();
  const [problem, setProblem] = useState<string>();
  const open = async ({ target }: ChangeEvent<HTMLInputElement>): Promise<void> => {
    const chosen = target.files?.[0];
    if (!chosen) return;
    try {
      setFile(await readFamily(chosen));
      setProblem(undefined);
    } catch (error) {
      setProblem(`${chosen.name} could not be used. ${toFailure(error).message}`);
    }
    // Cleared, so that choosing the same file again is a change.
    target.value = "";
  };
  return (
    <div className="group">
      <label className="button">
        <input type="file" className="unseen" onChange={(event) => void open(event)} />
        Open a file of systems…
      </label>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {file && (
        <p>
          {counted(file.systems.length, "system")} from {file.name}
          {file.skipped.length > 0 && `, and ${file.skipped.length} left out`}.
        </p>
      )}
      {file?.skipped.slice(0, MOST_REASONS).map(({ scenario, message }) => (
        <p key={scenario} className="problem">
          Scenario {scenario}: {message}
        </p>
      ))}
      <p className="hint">
        A JSON list of scenarios with base stocks, or one on each line. A link does not carry the
        file.
      </p>
    </div>
  );
}

async function readFamily(file: File): Promise<FamilyFile> {
  checkFileSize(file.size);
  const { text } = decode(new Uint8Array(await file.arrayBuffer()));
  if (!looksLikeJson(text)) throw new ScenarioError("", "It must hold scenarios in JSON.");
  const family = ownFamily(splitScenarios(text));
  if (family.systems.length === 0)
    throw new ScenarioError("", family.skipped[0]?.message ?? "It has no scenarios.");
  return { ...family, name: file.name };
}
