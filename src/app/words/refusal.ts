/** Rewords the engine's refusals, which name the fields of a file, for the fields on the page. */
import { toFailure } from "../../engine/model/index.ts";

/** The path, such as classes[0].weight, that starts an engine message. */
const FIELD_PATH = /^[a-z][\w.[\]]*(?= (must|is) )/;

const SETUPS_NEED_WHOLE_UNITS =
  "A machine with set-up times cannot change item at any moment. Under Machine, choose “After a unit” or “After a run”, or clear the set-up times.";

/** Why the field with this label was refused. */
export function describeRefusal(error: unknown, label: string): string {
  const { field, message } = toFailure(error);
  return field === "machine.switching"
    ? SETUPS_NEED_WHOLE_UNITS
    : message.replace(FIELD_PATH, label);
}
