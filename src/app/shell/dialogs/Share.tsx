import { useEffect, useState, type FormEvent, type ReactNode } from "react";
import { LIMITS, toFailure } from "../../../engine/common/index.ts";
import { download } from "../../export/download.ts";
import { currentLink } from "../../state/address.ts";
import { underEachRule } from "../../state/rules.ts";
import { compact } from "../../state/scenarios.ts";
import { forget, listSaved, save } from "../../state/storage.ts";
import { openRules, openScenario, scenarioToSave, useView } from "../../state/store.ts";
import { CONTROLS, type Control } from "../../state/view.ts";
import { useVisitState } from "../../state/visit-state.ts";
import { Check } from "../../ui/Choice.tsx";
import { Copyable } from "../../ui/Copyable.tsx";
import { closeDialog } from "../../ui/Dialog.tsx";
import { IconButton } from "../../ui/Icon.tsx";
import { KeptWork } from "../../ui/KeptWork.tsx";
import { onDemand } from "../../ui/on-demand.tsx";
import { describeScenario } from "../../words/describe.ts";
import { FileButton } from "./FileButton.tsx";

const QrCode = onDemand(() => import("../../ui/QrCode.tsx"), null);

const CONTROL_TITLES: Record<Control, string> = {
  presets: "Presets",
  load: "Load",
  demand: "Demand",
  stock: "Base stock",
  weights: "Weights",
  costs: "Costs",
  items: "Items",
  options: "The view's options",
  horizon: "Horizon",
};

export default function Share(): ReactNode {
  const [embed, setEmbed] = useVisitState<Control[]>("embedded controls", ["load", "horizon"]);
  const { rules } = useView();
  const saveFile = (): void => {
    const scenario = scenarioToSave();
    const all = [scenario, ...underEachRule(scenario, rules)].map(compact);
    download("scenario", "json", `${JSON.stringify(all.length > 1 ? all : all[0], null, 2)}\n`);
  };
  return (
    <>
      <Copyable label="Link" write={currentLink} />
      <CodeForPhones />
      <details>
        <summary>Embed this view in a page</summary>
        <div className="group">
          <div className="row wrap" role="group" aria-label="Controls to show">
            {CONTROLS.map((control) => (
              <Check
                key={control}
                checked={embed.includes(control)}
                onChange={(on) =>
                  setEmbed(
                    CONTROLS.filter((other) => (other === control ? on : embed.includes(other))),
                  )
                }
              >
                {CONTROL_TITLES[control]}
              </Check>
            ))}
          </div>
          <Copyable label="Embed link" write={() => currentLink({ embed })} />
          <Copyable
            label="HTML"
            write={() =>
              `<iframe src="${currentLink({ embed }).replaceAll("&", "&amp;")}" title="Switchcurve" width="100%" height="640"></iframe>`
            }
          />
        </div>
      </details>
      <h3>Scenario file</h3>
      <div className="row">
        <button onClick={saveFile}>Save file</button>
        <FileButton>Open file…</FileButton>
      </div>
      {rules.length > 0 && (
        <p className="hint">
          The file keeps your rules too: it lists the scenario again under each.
        </p>
      )}
      <SavedScenarios />
      <KeptWork />
      <p className="hint">
        Switchcurve runs in your browser, and sends your scenarios nowhere.{" "}
        <a href="./licenses.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </>
  );
}

/** Open from the start in presenter mode. Phones get the view without presenter mode. */
function CodeForPhones(): ReactNode {
  const [open, setOpen] = useState(useView().present);
  let link: string;
  try {
    link = currentLink({ present: false });
  } catch {
    // The field above says why there is no link.
    return null;
  }
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>QR code</summary>
      {open && <QrCode link={link} />}
    </details>
  );
}

/** The scenarios that are kept in this browser, including those that another tab adds. */
function SavedScenarios(): ReactNode {
  const { rules } = useView();
  const [saved, setSaved] = useState(listSaved);
  const [name, setName] = useVisitState("name to keep under", "");
  const [problem, setProblem] = useState<string>();
  const [keptAs, setKeptAs] = useState<string>();
  useEffect(() => {
    const refresh = (): void => setSaved(listSaved());
    addEventListener("storage", refresh);
    return () => removeEventListener("storage", refresh);
  }, []);
  const change = (act: () => void): void => {
    setKeptAs(undefined);
    try {
      act();
      setProblem(undefined);
    } catch (error) {
      setProblem(toFailure(error).message);
    }
    setSaved(listSaved());
  };
  const keep = (event: FormEvent): void => {
    event.preventDefault();
    change(() => {
      setKeptAs(save(name.trim(), scenarioToSave(), rules));
      setName("");
    });
  };
  return (
    <>
      <h3>Kept in this browser</h3>
      <form className="row" onSubmit={keep}>
        <input
          className="grow"
          aria-label="Scenario name"
          placeholder="A name for this scenario"
          maxLength={LIMITS.nameLength}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button>Keep</button>
      </form>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      {keptAs && (
        <p className="hint" role="status">
          This scenario is kept as “{keptAs}”.
        </p>
      )}
      <ul className="listing">
        {saved.map(({ key, name, scenario, rules = [], problem }) => (
          <li key={key}>
            <span className="grow">
              {name}
              <small>{scenario ? describeScenario(scenario) : problem}</small>
            </span>
            {scenario && (
              <button
                aria-label={`Open ${name}`}
                onClick={(event) => {
                  openRules(rules);
                  openScenario(scenario);
                  closeDialog(event.currentTarget);
                }}
              >
                Open
              </button>
            )}
            <IconButton
              icon="close"
              label={`Delete ${name}`}
              onClick={() => confirm(`Delete “${name}”?`) && change(() => forget(key))}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
