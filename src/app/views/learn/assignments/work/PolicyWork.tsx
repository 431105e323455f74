/** The two tasks whose answer is a policy. */
import { useState, type ReactNode } from "react";
import { ANSWER_SCHEMAS, type AnswerTo } from "../../../../../engine/classroom/index.ts";
import { POLICIES } from "../../../../../engine/policies/index.ts";
import { repaint } from "../../../../figures/painting.ts";
import { useStored } from "../../../../state/stored.ts";
import { Segments } from "../../../../ui/Choice.tsx";
import { FormulaEditor } from "../../../../ui/formula/FormulaEditor.tsx";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { namesOf } from "../../../../words/describe.ts";
import { counted, shorten } from "../../../../words/format.ts";
import { AnswerMap } from "./AnswerMap.tsx";
import { Feedback } from "./Feedback.tsx";
import type { Student } from "./student.ts";
import { SystemTable } from "./SystemTable.tsx";

export function PaintWork({ student }: { student: Student }): ReactNode {
  const [answer, setAnswer] = useStored(
    `painting on ${student.id}`,
    ANSWER_SCHEMAS.paint,
    UNPAINTED,
  );
  const [past, setPast] = useState<AnswerTo<"paint">[]>([]);
  const [brush, setBrush] = useState("0");
  const change = (painted: number[][], isNewStep: boolean): void => {
    if (isNewStep) setPast([...past, answer]);
    setAnswer({ painted });
  };
  const paint = (states: number[][], begins: boolean): void =>
    change(repaint(answer.painted, states, brush === "erase" ? undefined : Number(brush)), begins);
  const undo = (): void => {
    setAnswer(past.at(-1)!);
    setPast(past.slice(0, -1));
  };
  return (
    <div className="policy-work">
      <div className="group">
        <p>{describeTask(student.assignment.task)}</p>
        <Segments<string>
          label="Brush"
          value={brush}
          options={[
            ...namesOf(student.scenario).map((name, i) => [String(i), shorten(name, 9)] as const),
            ["erase", "Erase"],
          ]}
          onChange={setBrush}
        />
        <div className="row">
          <button disabled={past.length === 0} onClick={undo}>
            Undo
          </button>
          <button disabled={answer.painted.length === 0} onClick={() => change([], true)}>
            Clear {counted(answer.painted.length, "cell")}
          </button>
        </div>
      </div>
      <AnswerMap {...{ student, answer }} onPaint={paint} />
      <Feedback {...{ student, answer }}>
        <SystemTable student={student} />
      </Feedback>
    </div>
  );
}

export function RuleWork({ student }: { student: Student }): ReactNode {
  const [answer, setAnswer] = useStored(`rule on ${student.id}`, ANSWER_SCHEMAS.rule, FIRST_RULE);
  const [isFaulty, setFaulty] = useState(false);
  return (
    <div className="policy-work">
      <div className="group">
        <p>{describeTask(student.assignment.task)}</p>
      </div>
      <AnswerMap {...{ student, answer }} />
      <Feedback
        {...{ student, answer }}
        obstacle={
          isFaulty ? "Mend the formula first. The map is that of the last one that ran." : undefined
        }
      >
        <FormulaEditor
          value={answer}
          onChange={({ index = "", parameters }) => setAnswer({ index, parameters })}
          keepAs={student.id}
          onFault={setFaulty}
        />
        <SystemTable student={student} />
      </Feedback>
    </div>
  );
}

export const UNPAINTED: AnswerTo<"paint"> = { painted: [] };
export const FIRST_RULE: AnswerTo<"rule"> = { index: POLICIES.lq.formula! };
