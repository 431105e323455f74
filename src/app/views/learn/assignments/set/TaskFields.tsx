import type { ReactNode } from "react";
import {
  ASSIGNMENT_LIMITS,
  PAINTED_RULES,
  STOCKED_RULES,
} from "../../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../../engine/common/index.ts";
import { POLICIES, type PolicyName } from "../../../../../engine/policies/index.ts";
import { tidy } from "../../../../state/scenarios.ts";
import { useScenario } from "../../../../state/store.ts";
import { Select } from "../../../../ui/Choice.tsx";
import { checkWhole, Field } from "../../../../ui/NumberField.tsx";
import { namesOf } from "../../../../words/describe.ts";
import { startOf, type Draft } from "./draft.ts";

const labelled = <Name extends PolicyName>(names: readonly Name[]): [Name, string][] =>
  names.map((name) => [name, POLICIES[name].label]);

export function WholeField({
  label,
  value,
  range: [low, high],
  onChange,
}: {
  label: string;
  value: number;
  range: [number, number];
  onChange(value: number): void;
}): ReactNode {
  return (
    <Field
      {...{ label, value }}
      onChange={(typed) => onChange(checkWhole(label, typed, low, high))}
    />
  );
}

/** The settings of the chosen kind of task. */
export function TaskFields({
  draft,
  edit,
}: {
  draft: Draft;
  edit(change: Partial<Draft>): void;
}): ReactNode {
  const scenario = useScenario();
  if (draft.kind === "rule") return null;
  if (draft.kind === "paint")
    return (
      <Select
        label="Paint over"
        value={draft.over}
        options={labelled(PAINTED_RULES)}
        onChange={(over) => edit({ over })}
      />
    );
  if (draft.kind === "stocks")
    return (
      <>
        <Select
          label="Scheduling policy"
          value={draft.policy}
          options={labelled(STOCKED_RULES)}
          onChange={(policy) => edit({ policy })}
        />
        <Field
          percent
          label="Target fill rate, %"
          value={tidy(100 * draft.targetFillRate)}
          onChange={(percent) => {
            if (!(percent >= 1 && percent < 100))
              throw new RangeError("The target must be at least 1 and below 100 %.");
            edit({ targetFillRate: tidy(percent / 100) });
          }}
        />
      </>
    );
  const start = startOf(draft, scenario);
  return (
    <>
      {namesOf(scenario)
        .slice(0, LIMITS.mappedItems)
        .map((name, i) => (
          <WholeField
            key={i}
            label={`Orders of ${name} at the start`}
            value={start[i]}
            range={[0, ASSIGNMENT_LIMITS.startOrders]}
            onChange={(orders) =>
              edit({ start: start.with(i, orders), startItems: namesOf(scenario) })
            }
          />
        ))}
      <WholeField
        label="Customers in the round"
        value={draft.demands}
        range={[1, ASSIGNMENT_LIMITS.demands]}
        onChange={(demands) => edit({ demands })}
      />
      <WholeField
        label="Seed of the demands"
        value={draft.seed}
        range={[0, LIMITS.seed]}
        onChange={(seed) => edit({ seed })}
      />
    </>
  );
}
