/** Headings and labels as lists of plain words, whatever their case, accents and punctuation. */

/** Longer text is a remark, and its start is enough to tell so. */
const LONGEST_HEADING = 120;
/** The most of a user's text that a message repeats, so that it stays readable. */
const LONGEST_QUOTE = 60;

/** Settles the abbreviations in which a slash does not mean "per", nor a capital a new word. */
export function spelledOut(text: string): string {
  return text
    .slice(0, LONGEST_HEADING)
    .replace(/\bc\/o\b/i, "changeover")
    .replace(/\[?\bhh?\]?:mm(:ss)?\b/i, "hours")
    .replace(/\bm(m|in)?:s(s|ec)\b/i, "minutes")
    .replace(/\bh(rs?)?:min\b/i, "hours")
    .replace(/\bUoM\b/, "uom")
    .replace(/\bc\/t\b/i, "cycle time")
    .replace(/^(\p{Lu})\/(\p{Lu})\b/u, "$1$2");
}

/** `/`, `%` and a currency sign become "per", "percent" and "money". */
export function wordsOf(text: string): string[] {
  return (
    spelledOut(text)
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .toLowerCase()
      .replace(/ı/g, "i")
      .replace(/ß/g, "ss")
      .replace(/\bp\.a\b/g, " annual ")
      .replace(/\b(jahres|monats|wochen|tages)(?=\p{L}{4})/gu, "$1 ")
      .replace(/\//g, " per ")
      .replace(/%/g, " percent ")
      .replace(/\p{Sc}/gu, " money ")
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

/** A set from words that are separated by white space. */
export function wordSet(list: string): Set<string> {
  return new Set(list.match(/\S+/g));
}

/** The user's text in quotation marks, for a message. */
export function quoted(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

export function listed(parts: readonly string[], conjunction = "and"): string {
  return parts.length < 2
    ? parts.join("")
    : `${parts.slice(0, -1).join(", ")} ${conjunction} ${parts.at(-1)}`;
}
