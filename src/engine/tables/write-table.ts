import { serviceRateOf, type Scenario } from "../scenario/index.ts";
import { writeOrderSize, type Cell } from "../text/index.ts";
import { isMachineField, ITEM_FIELDS, ROLE_NAMES, WIDER_FIELDS } from "./roles.ts";

/**
 * A scenario's items as rows that `readTable` reads back. A table has no place for the machine's
 * own rate, so if one item has a rate then every item is written with one.
 */
export function tableRows(scenario: Scenario): Cell[][] {
  const { classes } = scenario;
  const fields = ITEM_FIELDS.filter(
    (field) =>
      !(isMachineField(field) || WIDER_FIELDS.includes(field)) ||
      classes.some((item) => item[field] !== undefined),
  );
  return [
    fields.map((field) => ROLE_NAMES[field]),
    ...classes.map((item, i) =>
      fields.map((field) =>
        field === "serviceRate"
          ? serviceRateOf(scenario, i)
          : field === "orderSize"
            ? item.orderSize && writeOrderSize(item.orderSize)
            : item[field],
      ),
    ),
  ];
}
