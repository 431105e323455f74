/** Says that a browser may delete what it keeps, and offers one file of all of it. */
import { useEffect, useState, type ChangeEvent, type ReactNode } from "react";
import { toFailure } from "../../engine/common/index.ts";
import { download } from "../export/download.ts";
import { ownRules } from "../state/kept-rules.ts";
import type { Notice } from "../state/store.ts";
import {
  forgetSpare,
  listSpares,
  openWorkFile,
  swapSpare,
  writeWorkFile,
} from "../state/work-file.ts";
import { IconButton } from "./Icon.tsx";

export function KeptWork(): ReactNode {
  const [outcome, setOutcome] = useState<Notice>();
  const [spares, setSpares] = useState(listSpares);
  useEffect(() => {
    const refresh = (): void => setSpares(listSpares());
    addEventListener("storage", refresh);
    return () => removeEventListener("storage", refresh);
  }, []);
  const open = async ({ target }: ChangeEvent<HTMLInputElement>): Promise<void> => {
    const file = target.files?.[0];
    if (file) setOutcome(await openWorkFile(file));
    // Cleared, so that choosing the same file again is a change.
    target.value = "";
  };
  const swap = (id: string, name: string): void => {
    try {
      swapSpare(id);
      setOutcome({ text: `The other version of “${name}” is in use. Swap again to go back.` });
    } catch (error) {
      setOutcome({ text: toFailure(error).message, isError: true });
    }
  };
  return (
    <div className="group screen-only" role="group" aria-label="All your work">
      <p className="hint">
        Your rules, kept scenarios and class work are in this browser alone. Safari deletes them
        after seven days without a visit, so save a copy.
      </p>
      <div className="row wrap">
        <button onClick={() => download("all-work", "json", writeWorkFile(ownRules()))}>
          Save all my work
        </button>
        <label className="button">
          <input type="file" className="unseen" onChange={(event) => void open(event)} />
          Add saved work…
        </label>
      </div>
      {outcome && (
        <p className={outcome.isError ? "problem" : "hint"} role="alert">
          {outcome.text}
        </p>
      )}
      {spares.length > 0 && (
        <ul className="listing">
          {spares.map(({ id, name }) => (
            <li key={id}>
              <span className="grow">
                {name}
                <small>Another version, which is not in use.</small>
              </span>
              <button aria-label={`Swap ${name}`} onClick={() => swap(id, name)}>
                Swap
              </button>
              <IconButton
                icon="close"
                label={`Delete the other version of ${name}`}
                onClick={() => confirm(`Delete the other version of “${name}”?`) && forgetSpare(id)}
              />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
