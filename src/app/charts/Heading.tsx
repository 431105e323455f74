import type { ReactNode } from "react";
import type { Look } from "./palette.ts";
import { Svg } from "./Svg.tsx";
import { fitText, textWidth, wrapText } from "./text.ts";
import { useSize } from "./use-size.ts";

interface Props {
  title: string;
  look?: Look;
  /** A figure set at the right of the title. */
  figure?: string;
  note?: string;
}

/** The title of one panel of a figure. It is SVG, so that it goes into an export. */
export function Heading({ title, look, figure = "", note }: Props): ReactNode {
  const [ref, { width }] = useSize();
  const indent = look ? 16 : 0;
  const lines = note === undefined ? [] : wrapText(note, 11, width);
  const stacked = textWidth(title + figure, 13.5) + indent + 8 > width || width < 300;
  const top = stacked && figure ? 35 : 18;
  return (
    <div ref={ref} className="panel-heading">
      {width > 0 && (
        <Svg
          width={width}
          height={top + 2 + 14 * lines.length}
          role="img"
          aria-label={[title, figure, note].filter(Boolean).join(". ")}
        >
          {look && <path d={look.marker} fill={look.color} transform="translate(6,9)" />}
          <text className="panel-title" x={indent} y={13}>
            {fitText(title, 13.2, width - indent)}
          </text>
          <text
            className="panel-figure"
            x={stacked ? 0 : width}
            y={top - 5}
            textAnchor={stacked ? "start" : "end"}
          >
            {figure}
          </text>
          {lines.map((text, k) => (
            <text key={k} className="tick" y={top + 10 + 14 * k}>
              {text}
            </text>
          ))}
        </Svg>
      )}
    </div>
  );
}
