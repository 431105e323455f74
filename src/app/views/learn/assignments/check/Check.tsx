import { groups } from "d3";
import { useState, type ReactNode } from "react";
import {
  batchesOf,
  codeOf,
  gradeBook,
  marksInOrder,
  reportOf,
  type Assignment,
  type ClassReport,
  type Pile,
  type SetAside,
} from "../../../../../engine/classroom/index.ts";
import { csvFile } from "../../../../export/download.ts";
import { Select } from "../../../../ui/Choice.tsx";
import { Work } from "../../../../ui/Work.tsx";
import { describeTask, SCORE_MEANINGS } from "../../../../words/assignment-sentences.ts";
import { counted } from "../../../../words/format.ts";
import type { Task } from "../../../../workers/channel.ts";
import { gather } from "../../../../workers/tasks.ts";
import { useTask } from "../../../../workers/use-task.ts";
import { saveNamed } from "../links.ts";
import { TeacherPages } from "../TeacherPages.tsx";
import { ClassMistakes, ClassStocks } from "./ClassFigures.tsx";
import { exampleClass } from "./example-class.ts";
import { useInbox } from "./inbox.ts";
import { Intake } from "./Intake.tsx";
import { Standings } from "./Standings.tsx";

/** The teacher's marking. Every score is worked out here, from the moves. */
export function Check(): ReactNode {
  const inbox = useInbox();
  const { papers, found, pile, isOwn, pick, remove } = inbox;
  const { assignment } = pile;
  return (
    <div className="page centred-page check-page">
      <TeacherPages page="check" />
      <Intake inbox={inbox} />
      {papers.length === 0 && <Example />}
      {found.length > 1 && (
        <Select
          label="Assignment"
          value={codeOf(assignment!)}
          options={found.map(({ assignment: one, count }): [string, string] => [
            codeOf(one),
            `${one.title} (${codeOf(one)}), ${counted(count, "hand-in")}`,
          ])}
          onChange={pick}
        />
      )}
      {assignment ? (
        <Report
          key={codeOf(assignment)}
          {...{ assignment, pile }}
          isOwn={isOwn(assignment)}
          onRemove={remove}
        />
      ) : (
        <NotMarked papers={pile.setAside} onRemove={remove} />
      )}
    </div>
  );
}

function Example(): ReactNode {
  const [example] = useState(exampleClass);
  return (
    <>
      <p className="hint">
        No hand-ins yet. Until you add one, this is an example, in which simple rules stand in for
        students. Check works every score out from the moves, and nothing leaves this browser.
      </p>
      <Report {...example} isOwn />
    </>
  );
}

function Report({
  assignment,
  pile,
  isOwn,
  onRemove,
}: {
  assignment: Assignment;
  pile: Pile;
  isOwn: boolean;
  onRemove?(source: string): void;
}): ReactNode {
  const task = useTask(checkTask, { assignment, pile });
  const report = task.shown?.output;
  const { title, task: set } = assignment;
  const save = (): void => saveNamed(`grades ${title}`, "csv", csvFile(gradeBook(report!)));
  return (
    <Work
      task={task}
      className="group"
      announcement={report ? `${counted(report.standings.length, "hand-in")} marked.` : ""}
    >
      <div className="row wrap">
        <h2 className="class-title grow">
          {title} <span className="hint">{codeOf(assignment)}</span>
        </h2>
        <button className="primary" disabled={task.status !== "done"} onClick={save}>
          Save the grade book
        </button>
      </div>
      <div className="group">
        <p>
          {describeTask(set)} {SCORE_MEANINGS[set.kind]} Zero is the best.
          {assignment.variants > 1 &&
            " Students have different systems, so close places mean little."}
        </p>
        {pile.copies.length > 0 && (
          <p className="hint">
            {counted(pile.copies.length, "duplicate")} left out: the same name with the same answer
            is ranked once.
          </p>
        )}
        {!isOwn && (
          <p className="hint">
            This browser did not set the assignment, so it is taken from the hand-ins. See that its
            code is yours, or add your own link or copy.
          </p>
        )}
      </div>
      {report && <NotMarked papers={report.setAside} onRemove={onRemove} />}
      {report && report.standings.length > 0 && (
        <div className="pair">
          <Standings report={report} onRemove={onRemove} />
          {set.kind === "stocks" ? (
            <ClassStocks report={report} target={set.targetFillRate} />
          ) : (
            <ClassMistakes report={report} />
          )}
        </div>
      )}
    </Work>
  );
}

/** A longer list starts folded, so that it does not push the standings off the screen. */
const MOST_UNFOLDED = 5;

const FLAG_TITLES = { damaged: "damaged", foreign: "for a changed copy" };

function NotMarked({
  papers,
  onRemove,
}: {
  papers: readonly SetAside[];
  onRemove?(source: string): void;
}): ReactNode {
  return groups(papers, ({ flag }) => flag)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([flag, some]) => (
      <details key={flag} className="not-marked" open={some.length <= MOST_UNFOLDED}>
        <summary>
          Not marked: {some.length} {FLAG_TITLES[flag]}
        </summary>
        <ul>
          {some.map(({ source, name, reason }) => (
            <li key={source}>
              <strong>{source}</strong>
              {name && ` (${name})`}. {reason}{" "}
              {onRemove && (
                <button
                  className="link"
                  aria-label={`Remove ${source}`}
                  onClick={() => onRemove(source)}
                >
                  Remove
                </button>
              )}
            </li>
          ))}
        </ul>
      </details>
    ));
}

/** Marks a class on every core. It gives no report until all are marked, as places could change. */
const checkTask: Task<{ assignment: Assignment; pile: Pile }, ClassReport | undefined> = async (
  { assignment, pile },
  { ask, publish },
) => {
  const batches = batchesOf(assignment, pile.received);
  const slots = await gather(
    batches.map(({ request }) => ask("markAnswers", request)),
    (_, progress) => publish(undefined, { ...progress, note: "Marking" }),
  );
  const marks = slots.map(
    ({ value, failure }, b) => value ?? batches[b].places.map(() => ({ error: failure! })),
  );
  return reportOf(assignment, pile, marksInOrder(batches, marks));
};
