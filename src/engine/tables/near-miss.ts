/** Finds a heading that is one slip of the keys away from a field's name: "wieght", "demand rat". */
import { coreOf } from "./headings.ts";
import { ITEM_FIELDS, ROLE_NAMES, type Field } from "./roles.ts";
import { wordsOf } from "./words.ts";

/** The word, and the word less each letter. Two words that share one of these are a slip apart. */
function shortened(word: string): string[] {
  return [word, ...Array.from(word, (_, k) => word.slice(0, k) + word.slice(k + 1))];
}

// Too many words are a slip away from "name".
const NAMES = ITEM_FIELDS.filter((field) => field !== "name").map((field) => {
  const name = wordsOf(ROLE_NAMES[field]).join("");
  return { field, name, forms: new Set(shortened(name)) };
});

export function nearMiss(heading: string): Field | undefined {
  const word = coreOf(heading).join("");
  return NAMES.find(
    ({ name, forms }) =>
      word !== name && word[0] === name[0] && shortened(word).some((form) => forms.has(form)),
  )?.field;
}
