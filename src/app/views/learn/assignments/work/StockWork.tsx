import type { ReactNode } from "react";
import { ANSWER_SCHEMAS } from "../../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../../engine/common/index.ts";
import { useStored } from "../../../../state/stored.ts";
import { checkWhole } from "../../../../ui/NumberField.tsx";
import { evenStops, Slider } from "../../../../ui/Slider.tsx";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { namesOf } from "../../../../words/describe.ts";
import { Feedback } from "./Feedback.tsx";
import type { Student } from "./student.ts";
import { SystemTable } from "./SystemTable.tsx";

/** The slider stops where three items do. The field beside it takes more. */
const STOPS = evenStops(0, LIMITS.baseStockOfThree);

export function StockWork({ student }: { student: Student }): ReactNode {
  const names = namesOf(student.scenario);
  const [answer, setAnswer] = useStored(`stocks on ${student.id}`, ANSWER_SCHEMAS.stocks, {
    baseStocks: names.map(() => 1),
  });
  const baseStocks = names.map((_, i) => answer.baseStocks[i] ?? 1);
  return (
    <div className="pair stock-work">
      <div className="stack">
        <p className="class-lead">{describeTask(student.assignment.task)}</p>
        <SystemTable student={student} />
        {names.map((name, i) => (
          <Slider
            key={i}
            label={`Base stock of ${name}`}
            value={baseStocks[i]}
            stops={STOPS}
            onChange={(stock) =>
              setAnswer({
                baseStocks: baseStocks.with(
                  i,
                  checkWhole("A base stock", stock, 0, LIMITS.baseStock),
                ),
              })
            }
          />
        ))}
      </div>
      <Feedback student={student} answer={{ baseStocks }} />
    </div>
  );
}
