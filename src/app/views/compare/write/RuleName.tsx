import { useId, useRef, useState, type ReactNode } from "react";
import { LIMITS, POLICIES } from "../../../../engine/model/index.ts";
import type { OwnRule } from "../../../state/view.ts";

interface Props {
  rule: OwnRule;
  rules: readonly OwnRule[];
  onChange(label: string): void;
}

/** A legend tells rules apart by name, so one that is empty or taken stays in the field. */
export function RuleName({ rule, rules, onChange }: Props): ReactNode {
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
