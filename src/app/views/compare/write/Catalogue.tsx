/** Every known rule in plain words and in symbols, each ready to be copied into the editor. */
import type { ReactNode } from "react";
import {
  ALL_POLICY_NAMES,
  asFormula,
  POLICIES,
  STARTERS,
  type Policy,
} from "../../../../engine/policies/index.ts";
import { Symbols } from "../../../ui/formula/Symbols.tsx";
import { PolicyTag } from "../../../ui/Names.tsx";
import { policyLabel } from "../../../words/describe.ts";
import { policyDefinition } from "../../../words/rule-words.ts";
import { editCopy } from "./rule-edits.ts";

export function Starters(): ReactNode {
  const rules = STARTERS.map(({ label, index }): Policy => ({ name: "formula", label, index }));
  return <Rules title="Rules to start from" rules={rules} />;
}

export function BuiltInRules(): ReactNode {
  return <Rules title="The built-in rules" rules={ALL_POLICY_NAMES.map((name) => ({ name }))} />;
}

function Rules({ title, rules }: { title: string; rules: Policy[] }): ReactNode {
  const copy = (policy: Policy, button: Element): void => {
    editCopy(policy);
    // The editor is made anew for the copy, and is on the page by the next frame.
    const page = button.closest(".page");
    requestAnimationFrame(() => {
      page?.querySelector(".toolbar")?.scrollIntoView({ block: "nearest" });
      page?.querySelector("textarea")?.focus();
    });
  };
  return (
    <section className="group screen-only">
      <h2>{title}</h2>
      <ul className="listing catalogue">
        {rules.map((policy) => (
          <li key={policyLabel(policy)}>
            <div>
              {policy.name === "formula" ? policy.label : <PolicyTag policy={policy} />}
              <small>{policyDefinition(policy)}</small>
            </div>
            {asFormula(policy) ? (
              <>
                <Symbols formula={policy.index ?? POLICIES[policy.name].formula!} />
                <button
                  aria-label={`Edit a copy of ${policyLabel(policy)}`}
                  onClick={(event) => copy(policy, event.currentTarget)}
                >
                  Edit a copy
                </button>
              </>
            ) : (
              <span className="hint">Not an index, so it has no formula.</span>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
