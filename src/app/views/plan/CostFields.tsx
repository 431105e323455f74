import { useState, type ReactNode } from "react";
import { costsFromWeights, type Scenario } from "../../../engine/scenario/index.ts";
import { PerItemFields } from "../../scenario/ScenarioFields.tsx";
import { withItems } from "../../state/edits.ts";
import { tidy } from "../../state/scenarios.ts";
import { setScenario, useScenario } from "../../state/store.ts";
import { Field } from "../../ui/NumberField.tsx";

/** A backorder cost that was never given starts at this many holding costs, as in the lessons. */
const STARTING_RATIO = 100;

export function withBackorderCosts(scenario: Scenario): Scenario {
  return withItems(scenario, ({ holdingCost, backorderCost = STARTING_RATIO * holdingCost }) => ({
    backorderCost,
  }));
}

export function CostFields(): ReactNode {
  const scenario = withBackorderCosts(useScenario());
  const [typed, setMultiplier] = useState<number>();
  const costsAt = (value: number): number[] => costsFromWeights(scenario, value).map(tidy);
  // Undo or another field can change the costs, and the multiplier then no longer describes them.
  const describesCosts =
    typed !== undefined &&
    costsAt(typed).every((cost, i) => cost === scenario.classes[i].backorderCost);
  const multiplier = describesCosts ? typed : undefined;
  const fields = { scenario, onEdit: setScenario };
  const fromWeights = (value: number): void => {
    const costs = costsAt(value);
    setScenario(
      withItems(scenario, (_, i) => ({ backorderCost: costs[i] })),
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
