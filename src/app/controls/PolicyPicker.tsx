import type { ReactNode } from "react";
import { POLICIES, type PolicyName } from "../../engine/model/index.ts";
import { PolicyTag } from "./Names.tsx";

interface Props {
  available: readonly PolicyName[];
  chosen: readonly PolicyName[];
  onChange(chosen: PolicyName[]): void;
}

export function PolicyPicker({ available, chosen, onChange }: Props): ReactNode {
  const all = available.every((name) => chosen.includes(name));
  const toggle = (name: PolicyName): void =>
    onChange(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  return (
    <div className="chips" role="group" aria-label="Policies">
      {available.map((name) => (
        <button
          key={name}
          className="chip"
          aria-pressed={chosen.includes(name)}
          title={POLICIES[name].definition}
          onClick={() => toggle(name)}
        >
          <PolicyTag policy={{ name }} />
        </button>
      ))}
      <button
        className="link"
        onClick={() => onChange(all ? available.slice(0, 1) : [...available])}
      >
        {all ? "Clear" : "Choose all"}
      </button>
    </div>
  );
}
