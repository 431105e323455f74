/** A file or a piece of text as it reaches the teacher. */
import { decode, isArchive } from "../text/index.ts";

/** `source` is what to call it. One that is not text has the reason in place of its text. */
export type Delivery = { source: string; text: string } | { source: string; problem: string };

/** In bytes. It is room for a list of a thousand links. */
export const LARGEST_DELIVERY = 2_000_000;

export function deliveryOf(source: string, bytes: Uint8Array): Delivery {
  if (isArchive(bytes))
    return {
      source,
      problem: "It is an archive or an office document. Give the files or links in it.",
    };
  if (bytes.length > LARGEST_DELIVERY)
    return { source, problem: `It is over ${LARGEST_DELIVERY / 1e6} MB, which no hand-in is.` };
  try {
    return { source, text: decode(bytes).text };
  } catch {
    return { source, problem: "It is not a text file." };
  }
}
