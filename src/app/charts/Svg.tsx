import type { ReactNode, SVGProps } from "react";
import type { Size } from "./use-size.ts";

type Props = Size & { zoom?: number } & Omit<SVGProps<SVGSVGElement>, keyof Size>;

/** A drawing in chart units. An export gathers every one of these in its figure. */
export function Svg({ width, height, zoom = 1, children, ...rest }: Props): ReactNode {
  return (
    <svg
      className="chart"
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: `${(zoom * width) / 16}rem` }}
      {...rest}
    >
      {children}
    </svg>
  );
}

export function Hatch({ id }: { id: string }): ReactNode {
  return (
    <pattern
      id={id}
      width={5}
      height={5}
      patternUnits="userSpaceOnUse"
      patternTransform="rotate(-45)"
    >
      <line className="hatch" x1={2.5} x2={2.5} y2={5} />
    </pattern>
  );
}
