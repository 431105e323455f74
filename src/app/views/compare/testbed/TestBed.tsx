/** Compare's test bed: the chosen rules on a whole family of systems. */
import { useMemo, type ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { Scenario } from "../../../../engine/scenario/index.ts";
import { chosenPolicies, including, offeredPolicies, policyId } from "../../../state/policies.ts";
import { DEFAULT_SCENARIO } from "../../../state/scenarios.ts";
import { beginVisit, setView, useOffers, useStore, useView } from "../../../state/store.ts";
import { PolicyPicker } from "../../../ui/PolicyPicker.tsx";
import { AlreadyShown, Warnings } from "../../../ui/Warnings.tsx";
import { Work } from "../../../ui/Work.tsx";
import { warningLines } from "../../../words/warnings.ts";
import { useTask } from "../../../workers/use-task.ts";
import { sampleOf, useFamily, type Family } from "./families.ts";
import { findingsOf, verdict } from "./findings.ts";
import { GapAgainst, GapStrips } from "./GapCharts.tsx";
import { Ranking } from "./Ranking.tsx";
import "./testbed.css";
import { trialTask } from "./trial.ts";
import { Tune } from "./Tune.tsx";

export function TestBed(): ReactNode {
  const view = useView();
  const hasOptions = useOffers()("options");
  const family = useFamily();
  const sample = family ? sampleOf(family) : DEFAULT_SCENARIO;
  // The optimum is what the rules are measured from, and not one of them.
  const offered = offeredPolicies(sample, view).filter((id) => id !== "optimal");
  const ids = offered.filter((id) => view.policies.includes(id));
  const policies = chosenPolicies(ids, sample, { ...PLAIN_OPTIONS, rules: view.rules });
  return (
    <>
      {hasOptions && (
        <PolicyPicker
          available={offered}
          chosen={view.policies}
          onChange={(policies) => setView({ policies })}
        />
      )}
      {!family ? (
        <p className="empty">Open a file of systems to test the rules on.</p>
      ) : policies.length === 0 ? (
        <p className="empty">Choose a rule to test.</p>
      ) : (
        <Results family={family} policies={policies} />
      )}
    </>
  );
}

function Results({ family, policies }: { family: Family; policies: Policy[] }): ReactNode {
  const task = useTask(trialTask, { family, policies });
  const hasOptions = useOffers()("options");
  const { shown } = task;
  const findings = useMemo(() => shown && findingsOf(shown.input, shown.output), [shown]);
  const answers = findings?.standings.flatMap((standing) => standing.answers) ?? [];
  const sentences = findings ? verdict(findings) : [];
  const open = (system: number, rule: Policy): void => openSystem(findings!.systems, system, rule);
  // Someone who has written a rule came to tune it, so that is offered before the charts.
  const hasFormula = policies.some(({ name }) => name === "formula");
  const tune = hasOptions && <Tune family={family} policies={policies} />;
  return (
    <Work task={task} className="stack" announcement={sentences.join(" ")}>
      {findings && (
        <>
          <p className="verdict result" data-testid="verdict">
            <strong>{sentences[0]}</strong> <span>{sentences[1]}</span>{" "}
            {hasFormula && <span>{sentences[2]}</span>}
          </p>
          <Warnings answers={answers} />
          <AlreadyShown value={warningLines(answers)}>
            {hasFormula && tune}
            <GapStrips findings={findings} onOpen={open} />
            <Ranking findings={findings} onOpen={open} />
            {!hasFormula && tune}
            <GapAgainst findings={findings} onOpen={open} />
          </AlreadyShown>
        </>
      )}
    </Work>
  );
}

/** On a family, the offset rule takes each system's best Δ, and fixed priority goes to the first item. */
const PLAIN_OPTIONS = { delta: undefined, first: 0 };

/** Shows the regret of each rule on one system, with `rule` first. A notice offers the way back. */
function openSystem(systems: readonly Scenario[], place: number, rule: Policy): void {
  beginVisit(
    place + 1,
    { ...systems[place], policy: { name: "optimal" } },
    { ...PLAIN_OPTIONS, shade: "regret", lead: policyId(rule) },
  );
  setView({ compare: "maps", policies: including(useStore.getState().view.policies, "optimal") });
}
