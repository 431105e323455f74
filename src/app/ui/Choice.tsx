import { useId, type ReactNode } from "react";

interface Props<T extends string> {
  label: string;
  value: T;
  /** Each value with its wording, in order. */
  options: Partial<Record<T, string>> | readonly (readonly [T, string])[];
  onChange(value: T): void;
}

function entriesOf<T extends string>(options: Props<T>["options"]): (readonly [T, string])[] {
  return Array.isArray(options) ? options : (Object.entries(options) as [T, string][]);
}

/** A few options side by side. */
export function Segments<T extends string>({
  label,
  value,
  options,
  onChange,
}: Props<T>): ReactNode {
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {entriesOf(options).map(([option, text]) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

export function Select<T extends string>({
  label,
  value,
  options,
  onChange,
  bare,
}: Props<T> & { bare?: boolean }): ReactNode {
  const id = useId();
  return (
    <div className="select">
      <label htmlFor={id} className={bare ? "unseen" : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as T)}>
        {entriesOf(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Check({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {children}
    </label>
  );
}
