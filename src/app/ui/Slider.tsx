import { minIndex, range } from "d3";
import { useState, type ReactNode } from "react";
import { describeRefusal } from "../words/refusal.ts";
import { useItemNames } from "./item-names.ts";
import { Field, type NumberFieldProps } from "./NumberField.tsx";

/** From `first` to `last` in even steps, rounded so that 0.1 + 0.2 is 0.3. */
export function evenStops(first: number, last: number, step = 1): number[] {
  return range(first, last + step / 2, step).map((value) => Number(value.toFixed(6)));
}

const ABOVE_ONE = [1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10];
export const RATIO_STOPS = [...ABOVE_ONE.map((ratio) => 1 / ratio).reverse(), 1, ...ABOVE_ONE];

interface Props extends NumberFieldProps {
  caption?: ReactNode;
  /** The values that the slider offers. The number field beside it takes any. */
  stops: readonly number[];
}

export function Slider({ stops, ...field }: Props): ReactNode {
  const [refused, setRefused] = useState<{ problem: string; valueInUse?: number }>();
  const { label, value, onChange } = field;
  const names = useItemNames();
  const slide = (stop: number): void => {
    try {
      onChange(stop);
    } catch (error) {
      setRefused({ problem: describeRefusal(error, label, names), valueInUse: value });
    }
  };
  return (
    <Field {...field}>
      <Track
        label={`${label} slider`}
        stops={stops}
        value={value ?? Infinity}
        text={String(Number(value?.toPrecision(4)))}
        onChange={slide}
      />
      {refused && refused.valueInUse === value && (
        <p className="problem" role="alert">
          {refused.problem}
        </p>
      )}
    </Field>
  );
}

interface TrackProps {
  label: string;
  stops: readonly number[];
  value: number;
  text: string;
  onChange(stop: number): void;
}

export function Track({ label, stops, value, text, onChange }: TrackProps): ReactNode {
  const position =
    value === Infinity ? stops.length - 1 : minIndex(stops, (stop) => Math.abs(stop - value));
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={text}
      max={stops.length - 1}
      value={position}
      onChange={(event) => onChange(stops[event.target.valueAsNumber])}
    />
  );
}
