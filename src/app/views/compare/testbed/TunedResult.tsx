import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/policies/index.ts";
import type { RankedRule, Tuned } from "../../../../engine/studies/testbed/index.ts";
import { withMargin } from "../../../../engine/text/index.ts";
import { formatGap } from "../../../figures/measures.ts";
import { isSameFormula } from "../../../state/rules.ts";
import { DataTable, type Column } from "../../../ui/DataTable.tsx";
import { policyLabel } from "../../../words/describe.ts";
import { counted } from "../../../words/format.ts";
import { describeFormulas, writeParameters } from "../../../words/rule-words.ts";
import { describeFamily, type Family } from "./families.ts";

interface Props {
  family: Family;
  /** As it was before tuning. */
  rule: Policy;
  tuned: Tuned;
  /** What can be done with the result. */
  children: ReactNode;
}

const NO_OPTIMUM =
  "Where the optimum is not known, a gap is from the better of the two sets of values.";

type Half = Tuned["seen"];

export function TunedResult({ family, rule, tuned, children }: Props): ReactNode {
  const { seen, unseen } = tuned;
  const all = [seen, unseen].flatMap(({ before, after }) => [before, after]);
  const meanError = Math.max(...all.map((ranked) => ranked.meanError));
  // A gap has the error of two fill rates.
  const worstError = 2 * Math.max(...all.map(({ trust }) => trust.error));
  const nameOf = (half: Half): string =>
    `${half === unseen ? "Not seen" : "Tuned on"} (${half.systems.length})`;
  const gap = (
    title: string,
    when: "before" | "after",
    key: "meanGap" | "worstGap",
  ): Column<Half> => {
    const of = (half: Half): RankedRule => half[when];
    return {
      title,
      value: (half) => 100 * of(half)[key],
      text: (half) =>
        formatGap(of(half)[key], key === "meanGap" ? meanError : worstError, of(half).trust, 2),
    };
  };
  const sentences = describeTuning(rule, tuned);
  const source = all.some(({ trust }) => trust.basis === "simulated") ? NO_OPTIMUM : "";
  const count = seen.systems.length + unseen.systems.length;
  return (
    <>
      <p className="result" data-testid="tuned">
        <strong>{sentences[0]}</strong> {sentences[1]}
      </p>
      {children}
      <DataTable
        title={`Gaps of “${policyLabel(rule)}” before and after tuning, in points`}
        caption={`${describeFamily(family, count)}. Before tuning, ${describeFormulas([rule])} ${sentences.join(" ")} ${source}`.trim()}
        columns={[
          { title: "Systems", value: nameOf, text: nameOf },
          gap("Mean before", "before", "meanGap"),
          gap("Mean after", "after", "meanGap"),
          gap("Worst before", "before", "worstGap"),
          gap("Worst after", "after", "worstGap"),
        ]}
        rows={[unseen, seen]}
        answersOf={({ before, after }) => [before, after]}
      />
      {source && <p className="hint screen-only">{source}</p>}
    </>
  );
}

function describeTuning(
  rule: Policy,
  { policy, trials, unseen, gain, gainError }: Tuned,
): string[] {
  const tried = `${counted(trials, "set")} of values`;
  if (isSameFormula(rule, policy))
    return [`None of ${tried} beat ${writeParameters(rule)}.`, "Another start may do better."];
  const change = withMargin(100 * Math.abs(gain), 100 * gainError).replaceAll(" ", "\u00a0");
  const doubt = Math.abs(gain) <= gainError ? ", which could be chance" : "";
  return [
    `The best of ${tried} is ${writeParameters(policy)}.`,
    `On the ${counted(unseen.systems.length, "system")} that the search did not see, it ${gain < 0 ? "loses" : "gains"} ${change} points on average (two standard errors)${doubt}.`,
  ];
}
