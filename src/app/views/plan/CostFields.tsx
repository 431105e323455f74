import { useState, type ReactNode } from "react";
import { costsFromWeights } from "../../../engine/model/costs.ts";
import type { Scenario } from "../../../engine/model/scenario.ts";
import { Field } from "../../controls/NumberField.tsx";
import { PerItemFields } from "../../controls/ScenarioFields.tsx";
import { withItems } from "../../state/edits.ts";
import { tidy } from "../../state/scenarios.ts";
import { setScenario, useScenario } from "../../state/store.ts";

/** A backorder cost that was never given starts at this many times the holding cost. */
const STARTING_RATIO = 100;

export function withBackorderCosts(scenario: Scenario): Scenario {
  return withItems(scenario, ({ holdingCost, backorderCost = STARTING_RATIO * holdingCost }) => ({
    backorderCost,
  }));
}

export function CostFields(): ReactNode {
  const scenario = withBackorderCosts(useScenario());
  const [multiplier, setMultiplier] = useState<number>();
  const fields = { scenario, onEdit: setScenario };
  const fromWeights = (value: number): void => {
    const costs = costsFromWeights(scenario, value);
    setScenario(
      withItems(scenario, (_, i) => ({ backorderCost: tidy(costs[i]) })),
      "multiplier",
    );
    setMultiplier(value);
  };
  return (
    <>
      <div className="group">
        <PerItemFields {...fields} field="holdingCost" />
      </div>
      <div className="group">
        <PerItemFields {...fields} field="backorderCost" />
      </div>
      <details>
        <summary>Costs from the weights</summary>
        <Field label="Multiplier ψ" value={multiplier} onChange={fromWeights}>
          <p className="hint">
            What a fill rate of zero would cost per unit time. The backorder costs are set to share
            it out by weight.
          </p>
        </Field>
      </details>
    </>
  );
}
