import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Scenario } from "../../engine/scenario/index.ts";
import { checkpoint, endGesture, useStore } from "../state/store.ts";
import { describeRefusal } from "../words/refusal.ts";
import { useItemNames } from "./item-names.ts";
import { readField, type Reading } from "./read-field.ts";

export interface NumberFieldProps {
  /** With “ratio” in it the field takes 3:1, and as a set-up time it takes 0:30. */
  label: string;
  value: number | undefined;
  /** May throw, to refuse the value. Its message is shown beside the field. */
  onChange(value: number): void;
  /** Allows an empty field, which then reads as the `placeholder`. */
  onClear?(): void;
  placeholder?: string;
  /** The field is in percent, so that “95” and “95%” are the same. */
  percent?: boolean;
  /** The value may be negative, and a phone's decimal keypad has no minus. */
  signed?: boolean;
}

/** Text in the field that has not been committed by Enter or by leaving it. */
type Draft = AcceptedDraft | RefusedDraft;

interface AcceptedDraft {
  text: string;
  problem?: undefined;
  /** How things stood before the first keystroke of this text. */
  before: { value: number | undefined; restoreScenario(): boolean };
  /** The scenario that the text led to. The draft is dropped if something else changes it. */
  scenario: Scenario;
}

interface RefusedDraft {
  text: string;
  problem: string;
  /** The value that is in use instead. The draft is dropped if that changes. */
  valueInUse: string;
}

/**
 * Applies each valid keystroke at once. Text that is refused stays in the field with the reason,
 * and what its earlier keystrokes applied is taken back: “600” must not leave 60 behind.
 */
export function NumberField({
  label,
  value,
  onChange,
  onClear,
  placeholder,
  percent,
  signed,
}: NumberFieldProps): ReactNode {
  const id = useId();
  const [typed, setDraft] = useState<Draft>();
  const [reading, setReading] = useState<Reading>();
  const names = useItemNames();
  const outdated = useStore(({ scenario }) =>
    typed?.problem === undefined
      ? typed && typed.scenario !== scenario
      : typed.valueInUse !== written(value),
  );
  if (outdated) setDraft(undefined);
  const draft = outdated ? undefined : typed;
  const accepted = draft?.problem === undefined ? draft : undefined;

  const takeBack = (): void => {
    if (!accepted) return;
    const { before } = accepted;
    // A value that is not part of the stored scenario, such as the horizon, is simply set again.
    if (before.restoreScenario() || before.value === value) return;
    if (before.value === undefined) onClear?.();
    else onChange(before.value);
  };
  const type = (text: string): void => {
    const before = accepted?.before ?? { value, restoreScenario: checkpoint() };
    try {
      const bare = percent ? text.replace(/%\s*$/, "") : text;
      const isCleared = onClear && text.trim() === "";
      const read = isCleared ? undefined : readField(bare, label, useStore.getState().view.per);
      if (read) onChange(read.value);
      else onClear?.();
      setReading(read);
      setDraft({ text, before, scenario: useStore.getState().scenario });
    } catch (error) {
      takeBack();
      const problem = describeRefusal(error, label, names);
      setDraft({ text, problem, valueInUse: written(before.value) });
    }
  };
  const commit = (): void => {
    if (!accepted) return;
    setDraft(undefined);
    endGesture();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") commit();
    if (event.key !== "Escape" || !draft) return;
    // Keep Escape from also closing the dialog that the field is in.
    event.preventDefault();
    takeBack();
    setDraft(undefined);
  };
  // The note stays after Enter, for as long as the value does.
  const note = written(reading?.value) === written(value) ? reading?.note : undefined;
  const remark = draft?.problem ?? note;
  return (
    <>
      <input
        className="number"
        inputMode={signed ? "text" : "decimal"}
        autoComplete="off"
        aria-label={label}
        aria-invalid={draft?.problem ? true : undefined}
        aria-describedby={remark && id}
        placeholder={placeholder}
        value={draft?.text ?? written(value)}
        onChange={(event) => type(event.target.value)}
        onKeyDown={onKeyDown}
        onBlur={() => accepted && setDraft(undefined)}
      />
      {remark && (
        <p
          id={id}
          className={draft?.problem ? "problem" : "hint reading"}
          role={draft?.problem ? "alert" : "status"}
        >
          {remark}
        </p>
      )}
    </>
  );
}

/** Six digits fill the field, and hide the rounding in a value that is derived, such as the load. */
const SHOWN_DIGITS = 6;

function written(value: number | undefined): string {
  if (value === undefined) return "";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(SHOWN_DIGITS)));
}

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
