import { useId, useMemo, useState, type ReactNode } from "react";
import {
  codeOf,
  parseAssignment,
  unpack,
  type Assignment,
} from "../../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../../engine/common/index.ts";
import { describeTask } from "../../../../words/assignment-sentences.ts";
import { listed, shorten } from "../../../../words/format.ts";
import { Rules } from "../../play/Rules.tsx";
import { attempt } from "../attempt.ts";
import { PaintWork, RuleWork } from "./PolicyWork.tsx";
import { RoundWork } from "./RoundWork.tsx";
import { StockWork } from "./StockWork.tsx";
import { useRoster, useStudent } from "./student.ts";
import { SystemTable } from "./SystemTable.tsx";

const WORK = { play: RoundWork, paint: PaintWork, stocks: StockWork, rule: RuleWork };
/** Keeps the offer to correct a name within two lines of a phone. */
const LONGEST_NAME = 30;

/** Enough to remind a student how they wrote their name, without giving it to the next one. */
function initialsOf(name: string): string {
  return name.replace(/(\S)\S*/gu, "$1.");
}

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
  const { people, current, named, enter, rename, leave } = useRoster(code);
  /** The name as it is being typed, while the briefing is open. */
  const [typed, setTyped] = useState<string>();
  const name = (typed ?? current?.name ?? "").trim();
  const student = useStudent(assignment, current?.id ?? "", name);
  const { title, prompt, task, variants } = assignment;
  const Work = WORK[task.kind];
  const begin = (take: (name: string) => void): void => {
    take(name);
    setTyped(undefined);
    scrollTo(0, 0);
  };

  if (current && typed === undefined)
    return (
      <div className="round-page homework">
        <div className="row">
          <h2 className="grow">
            {title} <span className="hint">{name}</span>
          </h2>
          <button className="link" onClick={leave}>
            Change student
          </button>
          <button className="link" onClick={() => setTyped(name)}>
            Briefing
          </button>
        </div>
        <Work key={`${current.id} ${student.variant}`} student={student} />
      </div>
    );
  const isNew = name !== "" && !named(name);
  return (
    <form
      className="page class-page"
      onSubmit={(event) => {
        event.preventDefault();
        begin(enter);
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
          value={typed ?? ""}
          maxLength={LIMITS.nameLength}
          onChange={({ target }) => setTyped(target.value)}
        />
        {isNew && people.length > 0 && (
          <p className="hint">
            This name starts afresh.{" "}
            {current ? (
              <button type="button" className="link" onClick={() => begin(rename)}>
                I am {shorten(current.name, LONGEST_NAME)}: correct my name, and keep my work
              </button>
            ) : (
              `There is work here by ${listed(people.map(({ name }) => initialsOf(name)))}: to go on with yours, write your name as you did then.`
            )}
          </p>
        )}
      </div>
      <p className="hint">
        {variants > 1 && "Your demand rates follow from your name, so write it in full. "}
        Your work stays in this browser under your name, and nothing is sent until you hand it in
        yourself.
      </p>
      {(variants === 1 || name !== "") && <SystemTable student={student} />}
      <button className="primary class-action">Go to the task</button>
    </form>
  );
}
