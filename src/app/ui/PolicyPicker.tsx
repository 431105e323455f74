import type { ReactNode } from "react";
import { including, policyWithId } from "../state/policies.ts";
import { useScenario, useStore } from "../state/store.ts";
import type { PolicyId } from "../state/view.ts";
import { policyDefinition } from "../words/rule-words.ts";
import { PolicyTag } from "./Names.tsx";

interface Props {
  available: readonly PolicyId[];
  chosen: readonly PolicyId[];
  onChange(chosen: PolicyId[]): void;
}

export function PolicyPicker({ available, chosen, onChange }: Props): ReactNode {
  const rules = useStore((store) => store.view.rules);
  const scenario = useScenario();
  const all = available.every((id) => chosen.includes(id));
  const toggle = (id: PolicyId): void =>
    onChange(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  return (
    <div className="chips" role="group" aria-label="Policies">
      {available.map((id) => (
        <button
          key={id}
          className="chip"
          aria-pressed={chosen.includes(id)}
          title={policyDefinition(policyWithId(id, scenario, { rules }))}
          onClick={() => toggle(id)}
        >
          <PolicyTag policy={policyWithId(id, scenario, { rules })} />
        </button>
      ))}
      <button
        className="link"
        onClick={() => onChange(all ? available.slice(0, 1) : including(chosen, ...available))}
      >
        {all ? "Clear" : "Choose all"}
      </button>
    </div>
  );
}
