import { useId, useMemo, useState, type ReactNode } from "react";
import * as z from "zod/mini";
import {
  codeOf,
  parseAssignment,
  unpack,
  variantFor,
  variantScenario,
  type Assignment,
} from "../../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../../engine/model/index.ts";
import { useStored } from "../../../../state/stored.ts";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { Rules } from "../../play/Rules.tsx";
import { attempt } from "../attempt.ts";
import { PaintWork, RuleWork } from "./PolicyWork.tsx";
import { RoundWork } from "./RoundWork.tsx";
import { StockWork } from "./StockWork.tsx";
import type { Student } from "./student.ts";
import { SystemTable } from "./SystemTable.tsx";

const WORK = { play: RoundWork, paint: PaintWork, stocks: StockWork, rule: RuleWork };
const nameSchema = z.string();

/** An assignment as a student sees it. */
export function Homework({ packed }: { packed: string }): ReactNode {
  const { value, problem } = useMemo(
    () => attempt(() => parseAssignment(unpack(packed))),
    [packed],
  );
  if (value) return <Opened assignment={value} />;
  return (
    <div className="empty">
      <h2>This assignment could not be opened</h2>
      <p role="alert">{problem}</p>
    </div>
  );
}

function Opened({ assignment }: { assignment: Assignment }): ReactNode {
  const nameId = useId();
  const code = codeOf(assignment);
  const [name, setName] = useStored(`name on ${code}`, nameSchema, "");
  const [isBriefing, setBriefing] = useState(name.trim() === "");
  const variant = variantFor(assignment, name);
  const scenario = useMemo(() => variantScenario(assignment, variant), [assignment, variant]);
  const student: Student = { assignment, code, name: name.trim(), variant, scenario };
  const { title, prompt, task, variants } = assignment;
  const Work = WORK[task.kind];

  if (!isBriefing)
    return (
      <div className="round-page homework">
        <div className="row">
          <h2 className="grow">
            {title} <span className="hint">{student.name}</span>
          </h2>
          <button className="link" onClick={() => setBriefing(true)}>
            Briefing
          </button>
        </div>
        <Work student={student} />
      </div>
    );
  return (
    <form
      className="page class-page"
      onSubmit={(event) => {
        event.preventDefault();
        setBriefing(false);
        scrollTo(0, 0);
      }}
    >
      <h2 className="class-title">
        {title} <span className="hint">{code}</span>
      </h2>
      {prompt && <p className="class-lead teacher-prompt">{prompt}</p>}
      <p className="class-lead">
        <strong>{describeTask(task)}</strong>
      </p>
      {task.kind === "play" && <Rules demands={task.demands} />}
      <div className="group">
        <label htmlFor={nameId}>Your name</label>
        <input
          id={nameId}
          required
          pattern=".*\S.*"
          autoComplete="name"
          value={name}
          maxLength={LIMITS.nameLength}
          onChange={({ target }) => setName(target.value)}
        />
      </div>
      <p className="hint">
        {variants > 1 && "Your demand rates follow from your name, so write it in full. "}
        Your work stays in this browser, and nothing is sent until you hand it in yourself.
      </p>
      {(variants === 1 || student.name !== "") && <SystemTable student={student} />}
      <button className="primary class-action">Go to the task</button>
    </form>
  );
}
