import { range } from "d3";
import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { clamp } from "../../../engine/common/index.ts";
import { FORMULA_FUNCTIONS, FORMULA_VARIABLES } from "../../../engine/policies/index.ts";
import { tidy } from "../../state/scenarios.ts";
import { useVisitState } from "../../state/visit-state.ts";
import { Slider } from "../Slider.tsx";
import "./formula.css";
import {
  FIRST_VALUE,
  readFormula,
  withSuggestion,
  type Fault,
  type FormulaValue,
} from "./read-formula.ts";
import { Symbols } from "./Symbols.tsx";

interface Props {
  value: FormulaValue;
  /** Called at each keystroke that leaves a formula that can run. One that does not takes those back. */
  onChange(value: FormulaValue): void;
  /** Told whether the text is at fault, and so is not what `value` says. */
  onFault?(isFaulty: boolean): void;
  /** Under this name, text that is at fault is still there after a look at another tab. */
  keepAs?: string;
}

interface Memory {
  /** Text that cannot run, and the formula that stands meanwhile. It is dropped if that changes. */
  draft?: { text: string; standing: string };
  /** The values of parameters that have left the text, in case they are typed again. */
  values: Record<string, number>;
}

export function FormulaEditor({ value, onChange, onFault, keepAs }: Props): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  // The formula as it was before this typing, which is what stands while the text is at fault.
  const before = useRef<FormulaValue>(undefined);
  const [memory, remember] = useVisitState<Memory>(`formula of ${keepAs ?? id}`, { values: {} });
  const known = { ...memory.values, ...value.parameters };
  const text = memory.draft?.standing === value.index ? memory.draft.text : value.index;
  const { fault } = readFormula(text, known);
  const isFaulty = fault !== undefined;
  useEffect(() => onFault?.(isFaulty), [onFault, isFaulty]);

  const type = (next: string, values = known): void => {
    const reading = readFormula(next, values);
    const standing = (before.current ??= { index: value.index, parameters: value.parameters });
    remember({ values, draft: reading.fault && { text: next, standing: standing.index } });
    if (!reading.fault) onChange(reading.value);
    else if (standing.index !== value.index) onChange(standing);
  };
  const commit = (): void => void (before.current = undefined);
  const onBeforeInput = (): void => {
    const { selectionStart, selectionEnd } = field.current!;
    // Typing over all of the text begins another formula.
    if (selectionStart === 0 && selectionEnd === text.length) commit();
  };
  const mend = (next: string, values?: Memory["values"]): void => {
    type(next, values);
    field.current!.focus();
  };
  return (
    <div className="group formula-editor">
      <label htmlFor={id}>Make the item whose index is lowest. Its index is</label>
      <div className="formula-field">
        <Underlined text={text} fault={fault} />
        <textarea
          {...{ id }}
          ref={field}
          rows={1}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          placeholder="(x + a) / lambda"
          aria-invalid={isFaulty || undefined}
          aria-describedby={`${id}reading`}
          value={text}
          onChange={(event) => type(event.target.value)}
          onBeforeInput={onBeforeInput}
          onFocus={commit}
          onBlur={commit}
        />
      </div>
      <div id={`${id}reading`} className="formula-reading">
        <p className="problem" role="status">
          {fault && `At character ${fault.position + 1}: ${fault.message}`}
        </p>
        {fault?.suggestion !== undefined && (
          <button onClick={() => mend(withSuggestion(text, fault))}>
            Use “{fault.suggestion}”
          </button>
        )}
        {fault?.parameter && (
          <button onClick={() => mend(text, { ...known, [fault.parameter!]: FIRST_VALUE })}>
            Keep it as a parameter
          </button>
        )}
        {!fault && <Symbols formula={text} />}
      </div>
      {Object.entries(value.parameters ?? {}).map(([name, number]) => (
        <ParameterSlider
          key={name}
          name={name}
          value={number}
          onChange={(next) =>
            onChange({ index: value.index, parameters: { ...value.parameters, [name]: next } })
          }
        />
      ))}
      <FormulaNames />
    </div>
  );
}

/** A copy of the text behind the field. It marks the fault, and gives the field its height. */
function Underlined({ text, fault }: { text: string; fault?: Fault }): ReactNode {
  const { position = text.length, length = 0 } = fault ?? {};
  // Where something is missing, the character after the gap is marked, or a space at the end.
  const end = position + Math.max(1, length);
  return (
    <div aria-hidden>
      {text.slice(0, position)}
      {fault && <mark>{text.slice(position, end) || "\u00a0"}</mark>}
      {text.slice(end)}
      {"\u200b"}
    </div>
  );
}

/** Everything that a formula can say. */
function FormulaNames(): ReactNode {
  return (
    <details className="formula-names screen-only" open>
      <summary>What you can write</summary>
      <dl>
        {[...FORMULA_VARIABLES].map(([name, { meaning }]) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        Any other name is a parameter, and gets a slider. Join them with <code>+ - * / ^</code>,{" "}
        <code>{"< <= == != && || !"}</code>, <code>test ? this : that</code>, and{" "}
        <code>{[...FORMULA_FUNCTIONS.keys()].join(" ")}</code>.
      </p>
    </details>
  );
}

interface ParameterSliderProps {
  name: string;
  value: number;
  onChange(value: number): void;
}

const STEPS_EACH_WAY = 50;
/** Keeps the ends of the slider finite, and its steps above zero. */
const WIDEST_POWER = 300;

/** From −5 to 5 or from −10 to 10, times a power of ten: the least that lets the value treble. */
function stopsAround(value: number): number[] {
  const needed = 3 * Math.abs(value || 1);
  const power = clamp(Math.ceil(Math.log10(needed)), -WIDEST_POWER, WIDEST_POWER);
  const reach = needed <= 10 ** power / 2 ? 10 ** power / 2 : 10 ** power;
  const step = reach / STEPS_EACH_WAY;
  return range(-STEPS_EACH_WAY, STEPS_EACH_WAY + 1).map((k) => tidy(k * step));
}

/** The scale changes only for a value that did not come from the slider, and so never in a drag. */
function ParameterSlider({ name, value, onChange }: ParameterSliderProps): ReactNode {
  const [anchor, setAnchor] = useState(value);
  const stops = stopsAround(anchor);
  if (value !== anchor && !stops.includes(value)) setAnchor(value);
  return (
    <div className="parameter">
      <Slider
        signed
        label={`Parameter ${name}`}
        caption={<var>{name}</var>}
        {...{ stops, value, onChange }}
      />
    </div>
  );
}
