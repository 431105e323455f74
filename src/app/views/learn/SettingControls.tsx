import { Fragment, type ReactNode } from "react";
import { Track } from "../../ui/Slider.tsx";
import type { Step } from "./lesson.ts";
import { DIALS, traitsOf, type DialName, type Setting } from "./setting.ts";

/** Says which system is on screen, and marks what is new since the step `before`. */
export function SystemLine({
  step,
  setting,
  before,
}: {
  step: Step;
  setting: Setting;
  before?: Setting;
}): ReactNode {
  // Once a slider has moved, the user knows what changed.
  const traits = traitsOf(setting, setting === step.setting ? before : setting);
  return (
    <p className="hint system-line">
      {traits.some(({ isNew }) => isNew) ? "A new system: " : "The system: "}
      {traits.map(({ text, isNew }, k) => (
        <Fragment key={text}>
          {isNew ? <mark>{text}</mark> : text}
          {k < traits.length - 1 ? ", " : "."}
        </Fragment>
      ))}
    </p>
  );
}

/** A step's sliders. They offer only the stops at which its text has been checked. */
export function Dials({
  step,
  setting,
  onChange,
}: {
  step: Step;
  setting: Setting;
  onChange(setting: Setting): void;
}): ReactNode {
  if (!step.dials) return null;
  return (
    <div className="lesson-controls">
      {(Object.entries(step.dials) as [DialName, number[]][]).map(([name, stops]) => {
        const { noun, symbol, write } = DIALS[name];
        const label = `${noun[0].toUpperCase()}${noun.slice(1)} ${symbol}`;
        const value = setting[name]!;
        return (
          <div key={name} className="field">
            <span className="caption">{label}</span>
            <strong className="number">{write(value)}</strong>
            <Track
              {...{ stops, value }}
              label={`${label} slider`}
              text={write(value)}
              onChange={(stop) => onChange({ ...setting, [name]: stop })}
            />
          </div>
        );
      })}
    </div>
  );
}
