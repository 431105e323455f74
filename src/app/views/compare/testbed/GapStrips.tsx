import type { ReactNode } from "react";
import type { Policy } from "../../../../engine/model/index.ts";
import { policyLook } from "../../../charts/palette.ts";
import { StripChart } from "../../../charts/StripChart.tsx";
import { Figure } from "../../../controls/Figure.tsx";
import { exportedCases } from "./case-rows.ts";
import { gapAxis, type Findings } from "./findings.ts";

export interface FindingsProps {
  findings: Findings;
  /** Given a system's place in the family, and the rule whose gap on it was picked. */
  onOpen(system: number, rule: Policy): void;
}

const KEY = "Each dot is a system, the bar is the mean, and the ring is the worst.";

export function GapStrips({ findings, onOpen }: FindingsProps): ReactNode {
  const strips = findings.standings.map(({ policy, label, cases, meanGap }) => ({
    ...policyLook(policy),
    label,
    mean: 100 * meanGap,
    dots: cases.map(({ system, points, note }) => ({ id: system, value: points, note })),
  }));
  const exported = exportedCases(findings);
  return (
    <Figure {...exported} title="The gap on every system" caption={`${KEY} ${exported.caption}`}>
      <StripChart
        strips={strips}
        axis={gapAxis(findings)}
        worst="largest"
        summary="The gap of each rule on every system. Up and down move between rules, right moves from the worst system toward the best, and Enter opens one."
        onPick={(system, k) => onOpen(system, findings.standings[k].policy)}
      />
      <p className="hint centred screen-only">{KEY} Click one to open it.</p>
    </Figure>
  );
}
