import type { ReactNode } from "react";
import type { Question } from "./lesson.ts";

interface Props {
  question: Question;
  guess?: string;
  /** The right answer, once it is to be shown. */
  right?: string;
  onGuess(guess: string): void;
}

/** A question's options. The first one that is pressed stands. */
export function Answers({ question, guess, right, onGuess }: Props): ReactNode {
  return (
    <div className="answers" role="group" aria-label="Answers">
      {Object.keys(question.options).map((option) => (
        <button
          key={option}
          className="chip"
          aria-pressed={option === guess}
          data-right={option === right || undefined}
          onClick={() => guess ?? onGuess(option)}
        >
          {option}
        </button>
      ))}
    </div>
  );
}
