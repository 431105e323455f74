import type { ReactNode } from "react";
import type { Scenario } from "../../engine/scenario/index.ts";
import type { Slice } from "../charts/plane.ts";
import { namesOf } from "../words/describe.ts";
import { indexed } from "../words/format.ts";
import { Select } from "./Choice.tsx";
import { checkWhole, NumberField } from "./NumberField.tsx";
import { evenStops, Track } from "./Slider.tsx";

interface Props {
  scenario: Scenario;
  window: number;
  slice: Slice;
  onChange(change: Partial<Slice>): void;
}

/** Chooses which slice of a three-item map to show. With two items there is no choice. */
export function SliceControl({ scenario, window, slice, onChange }: Props): ReactNode {
  const names = namesOf(scenario);
  if (names.length !== 3) return null;
  const depth = Math.min(slice.depth, window);
  const label = `Orders of ${names[slice.held]}`;
  return (
    <div className="horizon" role="group" aria-label="Slice">
      <Select
        label="Hold"
        value={String(slice.held)}
        options={names.map((name, i) => [String(i), name] as const)}
        onChange={(held) => onChange({ held: Number(held) })}
      />
      <span>at {indexed("n", slice.held)}</span>
      <Track
        label={`${label} slider`}
        stops={evenStops(0, window)}
        value={depth}
        text={String(depth)}
        onChange={(depth) => onChange({ depth })}
      />
      <NumberField
        label={label}
        value={depth}
        onChange={(value) => onChange({ depth: checkWhole(label, value, 0, window) })}
      />
    </div>
  );
}
