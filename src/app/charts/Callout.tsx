import type { ReactNode } from "react";
import { clamp } from "../../engine/model/arithmetic.ts";
import { fitText, textWidth } from "./text.ts";

/** Rings a point, and says what it is. */
export function Callout({
  text,
  x,
  y,
  width,
}: {
  text: string;
  x: number;
  y: number;
  width: number;
}): ReactNode {
  const shown = fitText(text, 12, width - 20);
  const half = textWidth(shown, 12) / 2 + 7;
  return (
    <g className="callout" data-export="no">
      <circle cx={x} cy={y} r={7} />
      <g
        transform={`translate(${clamp(x, half + 1, width - half - 1)},${y < 40 ? y + 24 : y - 24})`}
      >
        <rect x={-half} y={-11} width={2 * half} height={22} rx={4} />
        <text y={4} textAnchor="middle">
          {shown}
        </text>
      </g>
    </g>
  );
}
