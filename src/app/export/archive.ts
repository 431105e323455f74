/** Every figure of a page, in every format that suits it, as one zip. Load this on demand. */
import { zipSync, type Zippable } from "fflate";
import { distinctStems } from "./download.ts";
import { FORMATS } from "./formats.ts";
import type { Exportable } from "./registry.ts";

export async function zipOf(figures: readonly Exportable[]): Promise<Blob> {
  const stems = distinctStems(figures.map(({ title }) => title));
  const files: Zippable = {};
  // One at a time, as the canvas of a PNG can take 64 MB.
  for (const [k, figure] of figures.entries()) {
    for (const { extension, write } of FORMATS.filter((format) => format.suits(figure))) {
      const bytes = new Uint8Array(await new Blob([await write(figure)]).arrayBuffer());
      // A PNG is compressed already.
      files[`${stems[k]}.${extension}`] = extension === "png" ? [bytes, { level: 0 }] : bytes;
    }
  }
  return new Blob([zipSync(files) as Uint8Array<ArrayBuffer>], { type: "application/zip" });
}
