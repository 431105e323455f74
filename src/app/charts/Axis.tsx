import type { ReactNode } from "react";
import { fitText } from "./text.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Tick {
  at: number;
  label: string;
}

interface Props {
  box: Box;
  across: readonly Tick[];
  up: readonly Tick[];
  titles?: readonly [string, string];
  grid?: boolean;
}

/** Both axes of a plot. The margins around `box` must leave room for them. */
export function Axes({ box, across, up, titles, grid }: Props): ReactNode {
  const { left, top, right, bottom } = box;
  const ticks = across
    .map(({ at }) => `M${at},${bottom}v4`)
    .concat(up.map(({ at }) => `M${left},${at}h-4`));
  return (
    <g aria-hidden>
      {grid && <path className="grid" d={up.map(({ at }) => `M${left},${at}H${right}`).join("")} />}
      <path className="axis" d={`M${left},${top}V${bottom}H${right}${ticks.join("")}`} />
      {across.map(({ at, label }) => (
        <text key={at} className="tick" x={at} y={bottom + 16} textAnchor="middle">
          {label}
        </text>
      ))}
      {up.map(({ at, label }) => (
        <text key={at} className="tick" x={left - 7} y={at + 4} textAnchor="end">
          {label}
        </text>
      ))}
      {titles && (
        <>
          <text className="axis-title" x={(left + right) / 2} y={bottom + 33} textAnchor="middle">
            {fitText(titles[0], 12, right - left + 20)}
          </text>
          <text
            className="axis-title"
            transform={`translate(11,${(top + bottom) / 2}) rotate(-90)`}
            textAnchor="middle"
          >
            {fitText(titles[1], 12, bottom - top + 20)}
          </text>
        </>
      )}
    </g>
  );
}
