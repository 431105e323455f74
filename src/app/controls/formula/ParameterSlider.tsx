import { range } from "d3";
import { useState, type ReactNode } from "react";
import { clamp } from "../../../engine/model/index.ts";
import { tidy } from "../../state/scenarios.ts";
import { Slider } from "../Slider.tsx";

interface Props {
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
export function ParameterSlider({ name, value, onChange }: Props): ReactNode {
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
