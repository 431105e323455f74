import type { ReactNode } from "react";
import {
  scoreText,
  type Mark,
  type Marked,
  type MarkRequest,
  type StudentAnswer,
} from "../../../../../engine/classroom/index.ts";
import { formatPercent } from "../../../../../engine/text/index.ts";
import { Term } from "../../../../ui/Term.tsx";
import { Warnings } from "../../../../ui/Warnings.tsx";
import { Work } from "../../../../ui/Work.tsx";
import { describeStocks } from "../../../../words/describe.ts";
import { significant } from "../../../../words/format.ts";
import type { Task } from "../../../../workers/channel.ts";
import { useTask } from "../../../../workers/use-task.ts";
import { HandInButtons } from "./HandInButtons.tsx";
import type { Student } from "./student.ts";

interface Props {
  student: Student;
  answer: StudentAnswer;
  obstacle?: string;
  /** What goes between the score and the hand-in. */
  children?: ReactNode;
}

/** What the answer is worth, as far as the teacher shows it, by the same marking that Check uses. */
export function Feedback({ student, answer, obstacle, children }: Props): ReactNode {
  const { assignment, variant } = student;
  const task = useTask(markTask, { assignment, variant, answers: [answer] });
  const marked = task.shown?.output;
  const mark = marked && !("error" in marked) ? marked : undefined;
  const refusal = marked && "error" in marked ? marked.error.message : undefined;
  const fillRate = assignment.hidden.score
    ? undefined
    : mark && formatPercent(mark.fillRate, mark.fillRateError);
  return (
    <Work
      task={task}
      className="stack feedback"
      announcement={fillRate ? `Your fill rate is ${fillRate}.` : ""}
    >
      {mark && (
        <div className="result">
          {fillRate ? (
            <>
              <h2>
                Your <Term of="fill rate" />
              </h2>
              <p className="headline" data-testid="own-fill-rate">
                {fillRate}
              </p>
            </>
          ) : (
            <p className="hint">Your teacher has hidden the score.</p>
          )}
          <dl className="facts">
            {factsOf(student, mark).map(([label, text]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
          {!(assignment.hidden.score && assignment.hidden.optimum) && <Warnings answers={[mark]} />}
        </div>
      )}
      {!mark && <div className="result" />}
      {children}
      <HandInButtons {...{ student, answer }} obstacle={obstacle ?? refusal} />
    </Work>
  );
}

function factsOf({ assignment: { hidden }, scenario }: Student, mark: Mark): string[][] {
  const { investment, best, score, fillRateError } = mark;
  const facts: [isShown: boolean, label: string, text: string][] =
    investment === undefined
      ? [
          [!hidden.optimum, "The optimum", formatPercent(best.fillRate, fillRateError)],
          [!hidden.optimum && !hidden.score, "Your gap", `${scoreText(mark)} points`],
        ]
      : [
          [!hidden.score, "Target", score === undefined ? "missed" : "met"],
          [true, "Investment", significant(investment, 6)],
          [!hidden.optimum, "Cheapest stocks", describeStocks(scenario, best.baseStocks!)],
        ];
  return facts.flatMap(([isShown, ...fact]) => (isShown ? [fact] : []));
}

/** Marks the one answer of a request. */
export const markTask: Task<MarkRequest, Marked> = async (request, { ask }) =>
  (await ask("markAnswers", request))[0];
