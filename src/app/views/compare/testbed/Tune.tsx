/** Searches a rule's parameters on half of the family, and reports on the other half. */
import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import { policyId } from "../../../state/policies.ts";
import { isSameFormula } from "../../../state/rules.ts";
import { setView, useView } from "../../../state/store.ts";
import type { OwnRule } from "../../../state/view.ts";
import { useVisitState } from "../../../state/visit-state.ts";
import { Work } from "../../../ui/Work.tsx";
import { writeParameters } from "../../../words/rule-words.ts";
import { useTask } from "../../../workers/use-task.ts";
import { addRule, changeRule } from "../write/rule-edits.ts";
import type { Family } from "./families.ts";
import { tuningTask } from "./trial.ts";
import { TunedResult } from "./TunedResult.tsx";

interface Asked {
  family: Family;
  /** The rule as it was when tuning began. */
  rule: OwnRule;
}

export function Tune({ family, policies }: { family: Family; policies: Policy[] }): ReactNode {
  const { rules } = useView();
  const [asked, setAsked] = useVisitState<Asked | undefined>("tuning", undefined);
  const tunable = rules.filter(
    (rule) =>
      Object.keys(rule.parameters ?? {}).length > 0 &&
      policies.some((policy) => policyId(policy) === policyId(rule)),
  );
  // A result stays up while its values are put to use, but not for another formula or family.
  const present =
    asked && JSON.stringify(asked.family) === JSON.stringify(family)
      ? tunable.find(({ slot, index }) => slot === asked.rule.slot && index === asked.rule.index)
      : undefined;
  return (
    <section className={present ? "group" : "group screen-only"}>
      <div className="row wrap screen-only">
        {tunable.map((rule) => (
          <button key={rule.slot} className="tune" onClick={() => setAsked({ family, rule })}>
            <span>Tune “{rule.label}”</span>
          </button>
        ))}
        {tunable.length === 0 && (
          <button onClick={() => setView({ compare: "write" })}>Write a rule to tune</button>
        )}
        <p className="hint">
          Tuning searches a formula's parameters on half of these systems, and tests the result on
          the others.
        </p>
      </div>
      {present && <Tuning key={JSON.stringify(asked!.rule)} asked={asked!} present={present} />}
    </section>
  );
}

function Tuning({ asked, present }: { asked: Asked; present: OwnRule }): ReactNode {
  const { rules } = useView();
  const task = useTask(tuningTask, asked);
  const tuning = task.shown?.output;
  const holder = tuning && rules.find((rule) => isSameFormula(rule, tuning.policy));
  const isUnchanged = tuning && isSameFormula(asked.rule, tuning.policy);
  return (
    <Work task={task} className="group" announcement="Tuning is finished.">
      {tuning && !("gain" in tuning) && (
        <p className="result">Best so far: {writeParameters(tuning.policy)}.</p>
      )}
      {tuning && "gain" in tuning && (
        <TunedResult family={asked.family} rule={asked.rule} tuned={tuning}>
          {isUnchanged ? null : holder ? (
            <p className="hint">
              “{holder.label}” has these values now. Its place in the ranking rests on all the
              systems, and so on the half that it was tuned on too.
            </p>
          ) : (
            <div className="row wrap">
              <button
                className="primary"
                onClick={() => changeRule(present, { parameters: tuning.policy.parameters })}
              >
                Use these values
              </button>
              <button
                onClick={() => addRule({ ...tuning.policy, label: `${present.label}, tuned` })}
              >
                Keep as a new rule
              </button>
            </div>
          )}
        </TunedResult>
      )}
    </Work>
  );
}
