/** The engine's refusals name the fields of a scenario file. Someone with a table knows its items and columns. */
import { itemName } from "../model/index.ts";

const FIELD_WORDS: Record<string, string | undefined> = {
  serviceRate: "production rate",
  setupTime: "set-up time",
};

/** Turns `classes[0].unitCost` into: the unit cost of “Bolt”. */
export function inItemWords(message: string, classes: readonly { name?: string }[]): string {
  return message.replace(/classes\[(\d+)\]\.(\w+)/g, (path, index: string, field: string, at) => {
    if (!classes[Number(index)]) return path;
    const words = FIELD_WORDS[field] ?? field.replace(/[A-Z]/g, " $&").toLowerCase();
    return `${at === 0 ? "The" : "the"} ${words} of “${itemName(classes, Number(index))}”`;
  });
}
