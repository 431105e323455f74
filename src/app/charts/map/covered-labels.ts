/** Labels are placed once for a picture, and the picked state can then come to lie on one. */
import type { Group } from "../svg.ts";
import type { Label } from "./label-space.ts";

/** The half of the square's outline that lies outside it. */
const OUTLINE = 1;

/** Marks the labels that the picked state's square touches. The page hides them, and exports do not. */
export function markCoveredLabels(svg: Group): void {
  const square = svg.select("rect.cursor");
  const [left, top, side] = ["x", "y", "width"].map((name) =>
    square.empty() ? NaN : Number(square.attr(name)),
  );
  const reach = side / 2 + OUTLINE;
  svg
    .selectAll<SVGElement, Label>(".labels text, .labels .backing")
    .attr("data-covered", ({ x, y, halfWidth, halfHeight }) =>
      Math.abs(left + side / 2 - x) < halfWidth + reach &&
      Math.abs(top + side / 2 - y) < halfHeight + reach
        ? ""
        : null,
    );
}
