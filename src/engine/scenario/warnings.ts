/**
 * The warnings that a scenario carries, from the table that it was read from. Each lists the values
 * that it is about, so it does not depend on an item's name or place.
 */
import type { Scenario, ScenarioItem } from "./scenario.ts";

export type ScenarioWarning = NonNullable<Scenario["warnings"]>[number];
export type NumberField = Exclude<keyof ScenarioItem, "name" | "shortage" | "orderSize">;

/** Above the rounding that scaling the production rates leaves, and below any edit. */
const SAME_VALUE = 1e-9;

/** A production rate counts as a share of the machine's, which a change of load leaves as it is. */
function valueOf(item: ScenarioItem, field: NumberField, machineRate: number): number | null {
  const value = item[field];
  if (value === undefined) return null;
  return field === "serviceRate" ? value / machineRate : value;
}

/** A warning about the values that these items now have in these fields. */
export function warningAbout(
  text: string,
  fields: readonly NumberField[],
  { classes, serviceRate }: Pick<Scenario, "classes" | "serviceRate">,
): ScenarioWarning {
  const about = fields.map((field) => [
    field,
    [...new Set(classes.map((item) => valueOf(item, field, serviceRate)))],
  ]);
  return fields.length > 0 ? { text, about: Object.fromEntries(about) } : { text };
}

/** Whether each field that the warning is about still has one of its values, in some item. */
export function stillHolds({ about = {} }: ScenarioWarning, scenario: Scenario): boolean {
  return Object.entries(about).every(([field, values]) =>
    scenario.classes.some((item) => {
      const now = valueOf(item, field as NumberField, scenario.serviceRate);
      return values.some((then) =>
        now && then ? Math.abs(now / then - 1) < SAME_VALUE : now === then,
      );
    }),
  );
}

export function warningTexts({ warnings = [] }: Pick<Scenario, "warnings">): string[] {
  return [...new Set(warnings.map(({ text }) => text))];
}
