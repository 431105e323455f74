import { define, one, type Group } from "./svg.ts";

export interface Swatch {
  color?: string;
  opacity?: number;
  /** Laid over the colour, so that the swatch can be told from others in grey. */
  texture?: keyof typeof TEXTURES;
}

const TEXTURES = {
  hatch: { pitch: 4, d: "M2,0v4" },
  stipple: { pitch: 6, d: "M3,3h0.01" },
};

/** Fills shapes with their colours and then their textures. `join` makes a shape for each swatch. */
export function paintSwatches<Area extends Swatch>(
  svg: Group,
  group: Group,
  areas: readonly Area[],
  join: (layer: Group, areas: readonly Area[]) => Group<Area>,
): void {
  const [colored, textured] = [
    areas.filter(({ color }) => color),
    areas.filter(({ texture }) => texture),
  ];
  join(one(group, "g.colors"), colored)
    .attr("fill", ({ color }) => color!)
    .attr("fill-opacity", ({ opacity = 1 }) => opacity);
  join(one(group, "g.textures"), textured).attr("fill", ({ texture }) => pattern(svg, texture!));
}

function pattern(svg: Group, texture: keyof typeof TEXTURES): string {
  const { pitch, d } = TEXTURES[texture];
  const [definition, url] = define(svg, `pattern.${texture}-pattern`);
  // Setting a pattern again makes the browser paint it again.
  if (definition.attr("width")) return url;
  definition
    .attr("width", pitch)
    .attr("height", pitch)
    .attr("patternUnits", "userSpaceOnUse")
    .attr("patternTransform", "rotate(-45)");
  one(definition, `path.${texture}`).attr("d", d);
  return url;
}
