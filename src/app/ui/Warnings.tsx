import { createContext, use, type ReactNode } from "react";
import { inPlainWords } from "../words/refusal.ts";
import { warningLines, type Answer } from "../words/warnings.ts";
import { useItemNames } from "./item-names.ts";

/** Lines that are on screen close by, and need no repeating there. Exports still carry them. */
export const AlreadyShown = createContext<readonly string[]>([]);

/** The warnings of some answers. A `Figure` shows its own, so this is for results in text. */
export function Warnings({ answers }: { answers: readonly Answer[] }): ReactNode {
  const alreadyShown = use(AlreadyShown);
  const names = useItemNames();
  const lines = warningLines(answers).filter((line) => !alreadyShown.includes(line));
  if (lines.length === 0) return null;
  return (
    <div className="warnings" data-testid="warnings">
      {lines.map((line) => (
        <p key={line} className="problem">
          {inPlainWords(line, names)}
        </p>
      ))}
    </div>
  );
}
