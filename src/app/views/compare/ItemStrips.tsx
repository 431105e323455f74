/** How evenly each rule serves the items, where there are too many for a map or a column each. */
import type { ReactNode } from "react";
import type { Scenario } from "../../../engine/scenario/index.ts";
import { policyLook } from "../../charts/palette.ts";
import { StripChart } from "../../charts/StripChart.tsx";
import { answersOf, describeAccuracy, type Comparison } from "../../figures/comparison.ts";
import { Figure } from "../../ui/Figure.tsx";
import { describeScenario, namesOf, policyLabel } from "../../words/describe.ts";
import { itemFillRateText } from "../../words/fill-rate.ts";

const KEY = "Each dot is an item, the bar is the rule's fill rate, and the ring is its worst item.";

export function ItemStrips({
  scenario,
  comparison,
}: {
  scenario: Scenario;
  comparison: Comparison;
}): ReactNode {
  const names = namesOf(scenario);
  const runs = comparison.entries.flatMap(({ policy, value: run }) =>
    run ? { policy, run, label: policyLabel(policy) } : [],
  );
  if (runs.length === 0) return null;
  const strips = runs.map(({ policy, run, label }) => ({
    ...policyLook(policy),
    label,
    mean: 100 * run.fillRate,
    dots: run.classes.map(({ fillRate }, id) => ({
      id,
      value: 100 * fillRate,
      note: `${names[id]}: ${itemFillRateText(run, id)}`,
    })),
  }));
  return (
    <Figure
      title="The fill rate of every item"
      caption={`${KEY} ${describeScenario(scenario)}. ${describeAccuracy(scenario, comparison)}`}
      answers={answersOf(comparison)}
      rows={() => [
        [
          "policy",
          "item",
          "fill rate",
          "mean stock",
          "mean backorders",
          "half-width of the fill rate",
        ],
        ...runs.flatMap(({ run, label }) =>
          run.classes.map((item, i) => [
            label,
            names[i],
            item.fillRate,
            item.inventory,
            item.backorders,
            item.halfWidth,
          ]),
        ),
      ]}
    >
      <StripChart
        strips={strips}
        axis={{ title: "Fill rate of the item (%)", limits: [0, 100], leastSpan: 1 }}
        worst="smallest"
        summary="The fill rate of every item under each rule. Up and down move between rules, and right moves from the worst item toward the best."
      />
      <p className="hint centred screen-only">{KEY}</p>
    </Figure>
  );
}
