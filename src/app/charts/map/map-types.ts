import type { Curve, Point } from "../../../engine/policies/index.ts";
import type { Layer } from "../layers.ts";
import type { Look } from "../palette.ts";
import type { Plane } from "../plane.ts";
import type { Zoom } from "./viewport.ts";

/** The curves for one value of a parameter. */
export interface FamilyMember {
  /** Such as “ρ = 0.9”, and “0.9” for where that does not fit. */
  label: string;
  short: string;
  color: string;
  curves: readonly Curve[];
}

/** Lets the base-stock lines be dragged. */
export interface StockControl {
  /** Of every item, where they may be ahead of the plane's, which belong to the last answer. */
  values?: readonly number[];
  most: number;
  onChange(item: number, baseStock: number): void;
  onHold(held: boolean): void;
}

/** All that a policy map can show and do. Places are in cells. */
export interface MapData {
  plane: Plane;
  layer: Layer;
  /** What the map shows, for those who cannot see it. */
  summary: string;
  curves?: readonly Curve[];
  /** Curves of another scenario, drawn faintly. */
  ghost?: readonly Curve[];
  family?: readonly FamilyMember[];
  /** Labels the axes in net stock, rising to the right and upward. */
  netStock?: boolean;
  /** Whether to name the four regions. */
  regions?: boolean;
  /** Whether to draw the base-stock lines. Without them there are no regions. */
  stockLines?: boolean;
  /** A small multiple has shorter labels, and a thumbnail none. */
  detail?: "full" | "small" | "thumbnail";

  /** Cells to dot. */
  dots?: readonly Point[];
  markers?: readonly (Look & { at: Point })[];
  /** A path through the states, which ends in a marker. */
  trail?: readonly Point[];
  /** The corners of a path that is drawn with arrows. */
  path?: readonly Point[];

  cursor?: Point;
  /** The lines to show beside the cursor while any map of the figure is pointed at. */
  describe?(cell: Point): readonly string[];
  onHover?(cell?: Point): void;
  onPick?(cell: Point): void;
  /** Makes the map a canvas: called with the cells of a stroke as it goes, and for Space or Enter. */
  onPaint?(cells: Point[], begins: boolean): void;
  zoom?: Zoom;
  stocks?: StockControl;
}
