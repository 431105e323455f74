import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { toFailure } from "../../engine/model/errors.ts";
import { readTyped } from "../../engine/text/numbers.ts";

export interface NumberFieldProps {
  label: string;
  value: number | undefined;
  /** May throw, to refuse the value. Its message is shown beside the field. */
  onChange(value: number): void;
  /** Allows an empty field, which then reads as the `placeholder`. */
  onClear?(): void;
  placeholder?: string;
  /** The field is in percent, so that “95” and “95%” are the same. */
  percent?: boolean;
}

interface Draft {
  text: string;
  problem?: string;
  /** The value that stood when the text was refused. If that changes, the draft is out of date. */
  over?: number;
  /** The value before any of this text was typed. */
  before?: number;
}

/** Applies each valid keystroke at once, and keeps text that is not valid, with the reason. */
export function NumberField({
  label,
  value,
  onChange,
  onClear,
  placeholder,
  percent,
}: NumberFieldProps): ReactNode {
  const id = useId();
  const [typed, setDraft] = useState<Draft>();
  const draft = typed?.problem && typed.over !== value ? undefined : typed;
  const type = (text: string): void => {
    const before = draft ? draft.before : value;
    try {
      if (onClear && text.trim() === "") onClear();
      else onChange(readTyped(percent ? text.replace(/%\s*$/, "") : text));
      setDraft({ text, before });
    } catch (error) {
      setDraft({
        text,
        problem: toFailure(error).message.replace(FIELD_PATH, label),
        over: value,
        before,
      });
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && !draft?.problem) setDraft(undefined);
    if (event.key !== "Escape" || !draft) return;
    // Otherwise it would also close a dialog.
    event.preventDefault();
    setDraft(undefined);
    if (draft.before === undefined) onClear?.();
    else if (draft.before !== value) onChange(draft.before);
  };
  const written =
    value === undefined
      ? ""
      : String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  return (
    <>
      <input
        className="number"
        inputMode="decimal"
        autoComplete="off"
        aria-label={label}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby={draft?.problem && id}
        placeholder={placeholder}
        value={draft?.text ?? written}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => setDraft(draft?.problem ? draft : undefined)}
      />
      {draft?.problem && (
        <p id={id} className="problem" role="alert">
          {draft.problem}
        </p>
      )}
    </>
  );
}

/** How the engine's messages begin, where a person would rather read the field's label. */
const FIELD_PATH =
  /^(classes\[\d+\]\.\w+|goal\.\w+|policy\.\w+|serviceRate|seed|demands)(?= (must|is) )/;

/** A field's caption, its number field, and whatever goes with it. */
export function Field({
  caption,
  children,
  ...field
}: NumberFieldProps & { caption?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="field">
      <span className="caption">{caption ?? field.label}</span>
      <NumberField {...field} />
      {children}
    </div>
  );
}

export function checkWhole(label: string, value: number, low: number, high: number): number {
  if (Number.isInteger(value) && value >= low && value <= high) return value;
  throw new RangeError(
    `${label} must be a whole number from ${low.toLocaleString("en")} to ${high.toLocaleString("en")}.`,
  );
}
