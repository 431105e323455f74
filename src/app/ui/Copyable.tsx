import { useState, type ReactNode } from "react";
import { toFailure } from "../../engine/common/index.ts";

/** A text with a button that copies it. `write` may throw, to say why there is none. */
export function Copyable({ label, write }: { label: string; write(): string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  let text: string;
  try {
    text = write();
  } catch (error) {
    return <p className="problem">{toFailure(error).message}</p>;
  }
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      setOutcome("The browser would not copy it. Select the text, and copy it yourself.");
    }
  };
  return (
    <div className="row wrap">
      <input
        className="grow"
        readOnly
        aria-label={label}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <button onClick={() => void copy()}>
        Copy {label === "HTML" ? label : label.toLowerCase()}
      </button>
      <span className="hint" role="status">
        {outcome}
      </span>
    </div>
  );
}
