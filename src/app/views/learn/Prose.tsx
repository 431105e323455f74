import katex from "katex";
import "katex/dist/katex.min.css";
import { useCallback, type ReactNode } from "react";
import { Term } from "../../controls/Term.tsx";
import type { TermName } from "../../words/glossary.ts";
import type { Facts } from "./facts.ts";

const MARKUP = /(\$\$.+?\$\$|\$.+?\$|\{\{\w+\}\}|\[\[.+?\]\]|`.+?`)/;
/** A line never breaks in “Item 2”, before “%”, or around the “=” between a symbol and a fact. */
const UNBROKEN_SPACE = /(?<=item|region|heuristic) (?=\d)| (?=[%=])|(?<==) /gi;

/** A lesson's text, with its facts, formulas and terms filled in. */
export function Prose({ text, facts }: { text: string; facts?: Facts }): ReactNode {
  return text.split(MARKUP).map((part, k) => {
    if (k % 2 === 0) return part.replace(UNBROKEN_SPACE, "\u00a0");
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
