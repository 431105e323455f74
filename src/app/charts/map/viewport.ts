/** The square part of a map that is in view. It is measured in cells, and need not be whole. */
import { clamp } from "../../../engine/common/index.ts";

export interface Viewport {
  /** Cells along each side. */
  size: number;
  /** For each item, the cells that lie before the view. The slices of three items share these. */
  from: number[];
}

export interface Zoom {
  /** Left out, the whole plane is in view. */
  viewport?: Viewport;
  /** How many cells from the origin the view may go. By default it stays within the plane. */
  reach?: number;
  /** The changes that make up one drag, pinch or run of keys share a `gesture`. */
  onChange(viewport?: Viewport, gesture?: string): void;
}

/** Fewer cells than this show nothing of a curve's shape. */
export const SMALLEST_VIEW = 5;
/** One press of a zoom button or key. Two presses about double the view. */
export const ZOOM_STEP = 1.4;

export function wholeView(window: number, items: number): Viewport {
  return { size: window + 1, from: Array<number>(items).fill(0) };
}

/** Moved and shrunk to end within `reach` cells, and rounded to keep a link short. */
export function within({ size, from }: Viewport, reach: number, items = from.length): Viewport {
  const round = (cells: number): number => Math.round(100 * cells) / 100;
  const side = round(Math.min(Math.max(size, SMALLEST_VIEW), reach));
  return {
    size: side,
    from: Array.from({ length: items }, (_, i) => round(clamp(from[i] ?? 0, 0, reach - side))),
  };
}

/**
 * Closer by `factor`, with the state `about` kept in place. With none it keeps the middle in
 * place, or the edge of no orders if that is in view.
 */
export function zoomed({ size, from }: Viewport, factor: number, about?: number[]): Viewport {
  const side = Math.max(SMALLEST_VIEW, size / factor);
  const shareOf = (start: number, i: number): number =>
    about ? clamp((about[i] + 0.5 - start) / size, 0, 1) : start === 0 ? 0 : 0.5;
  return { size: side, from: from.map((start, i) => start + shareOf(start, i) * (size - side)) };
}

/** Moved as little as it takes to show the whole cell of this state. */
export function showing({ size, from }: Viewport, orders: readonly number[]): Viewport {
  return { size, from: from.map((start, i) => clamp(start, orders[i] + 1 - size, orders[i])) };
}
