/** Naming, adding and removing classes. */
import type { ReactNode } from "react";
import { toFailure } from "../../engine/model/errors.ts";
import { LIMITS } from "../../engine/model/limits.ts";
import { withClass, withClassList } from "../state/edits.ts";
import { notify } from "../state/store.ts";
import { IconButton } from "./Icon.tsx";
import type { FieldsProps } from "./ScenarioFields.tsx";

export function AddButton({ scenario, onEdit }: FieldsProps): ReactNode {
  const { classes } = scenario;
  const add = (): void =>
    onEdit(
      withClassList(scenario, [...classes, { ...classes[classes.length - 1], name: undefined }]),
    );
  return (
    <button disabled={classes.length >= LIMITS.classes} onClick={add}>
      Add item
    </button>
  );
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
          withClass(scenario, index, { name: event.target.value || undefined }),
          `name ${index}`,
        )
      }
    />
  );
}

export function RemoveButton({
  scenario,
  onEdit,
  index,
}: FieldsProps & { index: number }): ReactNode {
  const remove = (): void => {
    try {
      onEdit(withClassList(scenario, scenario.classes.toSpliced(index, 1)));
    } catch (error) {
      notify({
        text: `Item ${index + 1} cannot be removed. ${toFailure(error).message}`,
        isError: true,
      });
    }
  };
  return <IconButton icon="close" label={`Remove item ${index + 1}`} onClick={remove} />;
}
