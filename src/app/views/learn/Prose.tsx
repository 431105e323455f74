import katex from "katex";
import "katex/dist/katex.min.css";
import { useCallback, type ReactNode } from "react";
import { Term } from "../../ui/Term.tsx";
import type { TermName } from "../../words/glossary.ts";
import type { Facts } from "./facts.ts";

const MARKUP = /(\$\$.+?\$\$|\$[^$]+\$ = \{\{\w+\}\}|\$.+?\$|\{\{\w+\}\}|\[\[.+?\]\]|`.+?`)/;
/** A line never breaks in “Item 2”, before “%”, or in a ratio such as “2 : 1”. */
const UNBROKEN_SPACE = /(?<=item|region|heuristic) (?=\d)| (?=%|: \d)|(?<=\d :) /gi;

/** A lesson's text, with its facts, formulas and terms filled in. */
export function Prose({ text, facts }: { text: string; facts?: Facts }): ReactNode {
  return text.split(MARKUP).map((part, k) => {
    if (k % 2 === 0) return part.replace(UNBROKEN_SPACE, "\u00a0");
    // A browser may break a line after any formula, even before a no-break space.
    const [, symbol, value] = /^(\$.+\$) = (\{\{\w+\}\})$/.exec(part) ?? [];
    if (symbol)
      return (
        <span key={k} className="equation">
          <Prose text={symbol} /> = <Prose text={value} facts={facts} />
        </span>
      );
    if (part.startsWith("$"))
      return (
        <Formula key={k} tex={part.replace(/^\$+|\$+$/g, "")} displayMode={part.startsWith("$$")} />
      );
    if (part.startsWith("`")) return <code key={k}>{part.slice(1, -1)}</code>;
    const [name, words] = part.slice(2, -2).split("|");
    if (part.startsWith("["))
      return (
        <Term key={k} of={name as TermName}>
          {words}
        </Term>
      );
    return (
      <strong key={k} className="fact">
        {facts?.[name].text ?? "…"}
      </strong>
    );
  });
}

function Formula({ tex, displayMode }: { tex: string; displayMode: boolean }): ReactNode {
  const typeset = useCallback(
    (element: HTMLElement | null) => void (element && katex.render(tex, element, { displayMode })),
    [tex, displayMode],
  );
  return <span ref={typeset} />;
}
