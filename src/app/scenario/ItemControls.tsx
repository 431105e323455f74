/** Naming, adding and removing items. */
import type { MouseEvent, ReactNode } from "react";
import { LIMITS, toFailure } from "../../engine/common/index.ts";
import type { ScenarioItem } from "../../engine/scenario/index.ts";
import { withItem, withItemList } from "../state/edits.ts";
import { notify, useStore } from "../state/store.ts";
import { IconButton } from "../ui/Icon.tsx";
import type { FieldsProps } from "./ScenarioFields.tsx";

function setItems({ scenario, onEdit }: FieldsProps, classes: ScenarioItem[]): void {
  try {
    onEdit(withItemList(scenario, classes, useStore.getState().view.rateGiven));
    if (!scenario.policy.painted?.length) return;
    notify({
      text: "Your painting does not fit the new list of items. “Paint your own” keeps it for when it does.",
    });
  } catch (error) {
    notify({ text: toFailure(error).message, isError: true });
  }
}

export function AddButton(fields: FieldsProps): ReactNode {
  const { classes } = fields.scenario;
  const added = { ...classes[classes.length - 1], name: undefined };
  return (
    <button
      name="add-item"
      disabled={classes.length >= LIMITS.items}
      onClick={() => setItems(fields, [...classes, added])}
    >
      Add item
    </button>
  );
}

export function RemoveButton({ index, ...fields }: FieldsProps & { index: number }): ReactNode {
  const remove = ({ currentTarget }: MouseEvent): void => {
    // This button is about to go, and would take the focus with it.
    currentTarget
      .closest("dialog, section")
      ?.querySelector<HTMLElement>("[name=add-item]")
      ?.focus();
    setItems(fields, fields.scenario.classes.toSpliced(index, 1));
  };
  return <IconButton icon="close" label={`Remove item ${index + 1}`} onClick={remove} />;
}

export function NameField({ scenario, onEdit, index }: FieldsProps & { index: number }): ReactNode {
  return (
    <input
      className="grow"
      aria-label={`Name ${index + 1}`}
      placeholder={`Item ${index + 1}`}
      maxLength={LIMITS.nameLength}
      value={scenario.classes[index].name ?? ""}
      onChange={(event) =>
        onEdit(
          withItem(scenario, index, { name: event.target.value || undefined }),
          `name ${index}`,
        )
      }
    />
  );
}
