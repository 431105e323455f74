/** The place to write a rule: its formula on one side, and what it does on the other. */
import { useId, useRef, useState, type ReactNode } from "react";
import { LIMITS } from "../../../../engine/common/index.ts";
import { POLICIES } from "../../../../engine/policies/index.ts";
import { including, policyId } from "../../../state/policies.ts";
import { setView, useView } from "../../../state/store.ts";
import type { OwnRule } from "../../../state/view.ts";
import { FormulaEditor } from "../../../ui/formula/FormulaEditor.tsx";
import { PolicyTag } from "../../../ui/Names.tsx";
import { EnclosingWork } from "../../../ui/Work.tsx";
import { BuiltInRules, Starters } from "./Catalogue.tsx";
import { addRule, changeRule, deleteRule, editRule } from "./rule-edits.ts";
import { RuleResult } from "./RuleResult.tsx";
import "./write.css";

/** Short, with a parameter that moves the map even of alike items, and worth improving. */
const FIRST_RULE = {
  name: "formula",
  label: "My rule",
  index: "abs(x - a) / lambda",
  parameters: { a: 3 },
} as const;

export function WriteRule(): ReactNode {
  const { rules, editing, policies } = useView();
  const [isFaulty, setFaulty] = useState(false);
  const kept = rules.find(({ slot }) => slot === editing) ?? rules.at(-1);
  // Until there is a rule the editor shows a sample, which the first edit or use makes the user's own.
  const rule: OwnRule = kept ?? { ...FIRST_RULE, slot: 1 };
  const change = (edit: Partial<OwnRule>): void =>
    kept ? changeRule(kept, edit) : void addRule({ ...rule, ...edit });
  const openTestBed = (): void => {
    if (!kept) addRule(rule);
    setView({ compare: "testbed", policies: including(policies, policyId(rule), "h2m") });
  };
  const add = (): void => {
    const added = addRule(FIRST_RULE);
    if (added) editRule(added);
  };
  return (
    <>
      <div className="write-rule">
        <div className="stack">
          {kept && (
            <div className="chips" role="group" aria-label="Your rules">
              {rules.map((other) => (
                <button
                  key={other.slot}
                  className="chip"
                  aria-pressed={other === kept}
                  onClick={() => editRule(other)}
                >
                  <PolicyTag policy={other} />
                </button>
              ))}
              <button className="link" onClick={add}>
                New rule
              </button>
            </div>
          )}
          <div className="row wrap">
            <RuleName
              key={rule.slot}
              {...{ rule, rules }}
              onChange={(label) => change({ label })}
            />
            {kept && <button onClick={() => deleteRule(kept)}>Delete</button>}
            <button className="primary" disabled={isFaulty} onClick={openTestBed}>
              Test on many systems
            </button>
          </div>
          <FormulaEditor
            key={rule.slot}
            keepAs={policyId(rule)}
            value={rule}
            onChange={change}
            onFault={setFaulty}
          />
          <Starters />
        </div>
        {/* While the text is at fault, the last good result stays and is marked as out of date. */}
        <EnclosingWork value={{ done: !isFaulty, stale: isFaulty }}>
          <RuleResult rule={rule} />
        </EnclosingWork>
      </div>
      <BuiltInRules />
    </>
  );
}

interface Props {
  rule: OwnRule;
  rules: readonly OwnRule[];
  onChange(label: string): void;
}

/** A legend tells rules apart by name, so one that is empty or taken stays in the field. */
function RuleName({ rule, rules, onChange }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  // The name before this typing, which is what stands while the text is refused.
  const before = useRef<string>(undefined);
  const others = [...Object.values(POLICIES), ...rules.filter(({ slot }) => slot !== rule.slot)];
  const problemOf = (name: string): string | undefined => {
    if (name === "") return "Give the rule a name.";
    return others.some(({ label }) => label === name) ? "Another rule has this name." : undefined;
  };
  const problem = draft === undefined ? undefined : problemOf(draft.trim());
  const type = (text: string): void => {
    setDraft(text);
    before.current ??= rule.label;
    const label = problemOf(text.trim()) ? before.current : text.trim();
    if (label !== rule.label) onChange(label);
  };
  const commit = (): void => {
    before.current = undefined;
    if (!problem) setDraft(undefined);
  };
  return (
    <>
      <label htmlFor={id}>Name</label>
      <input
        id={id}
        className="rule-name"
        autoComplete="off"
        maxLength={LIMITS.nameLength}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem && `${id}problem`}
        value={draft ?? rule.label}
        onChange={(event) => type(event.target.value)}
        onBlur={commit}
      />
      {problem && (
        <p id={`${id}problem`} className="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
