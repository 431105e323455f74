import { useId, type ReactNode } from "react";
import { ASSIGNMENT_LIMITS } from "../../../../../engine/classroom/index.ts";
import { LIMITS } from "../../../../../engine/common/index.ts";
import { ScenarioPanel } from "../../../../scenario/ScenarioPanel.tsx";
import { Workbench } from "../../../../scenario/Workbench.tsx";
import { useScenario } from "../../../../state/store.ts";
import { useStored } from "../../../../state/stored.ts";
import { Check, Segments } from "../../../../ui/Choice.tsx";
import {
  describeTask,
  SCORE_MEANINGS,
  TASK_NAMES,
} from "../../../../words/assignment-sentences.ts";
import { attempt } from "../attempt.ts";
import { useOwnAssignments } from "../own-assignments.ts";
import { TeacherPages } from "../TeacherPages.tsx";
import { assignmentOf, draftSchema, NEW_DRAFT, USUAL_VARIANTS, type Draft } from "./draft.ts";
import { OwnAssignments } from "./OwnAssignments.tsx";
import { Preview, StockKey } from "./Preview.tsx";
import { TaskFields, WholeField } from "./TaskFields.tsx";

/** The teacher's form. The system is the one in the scenario panel, as on the other tabs. */
export function SetAssignment(): ReactNode {
  const id = useId();
  const scenario = useScenario();
  const [draft, setDraft] = useStored("assignment draft", draftSchema, NEW_DRAFT);
  const { add } = useOwnAssignments();
  const edit = (change: Partial<Draft>): void => setDraft({ ...draft, ...change });
  const untitled = TASK_NAMES[draft.kind];
  const { value: assignment, problem } = attempt(() => assignmentOf(draft, scenario, untitled));

  return (
    <Workbench panel={<ScenarioPanel stock={draft.kind !== "stocks"} />}>
      <TeacherPages page="set" />
      <div className="pair assignment-form">
        <div className="stack">
          <section className="group">
            <h2>The task</h2>
            <Segments
              label="Task"
              value={draft.kind}
              options={TASK_NAMES}
              onChange={(kind) => edit({ kind })}
            />
            <p className="hint">
              {assignment && describeTask(assignment.task)} {SCORE_MEANINGS[draft.kind]}
            </p>
            <TaskFields draft={draft} edit={edit} />
            {assignment?.task.kind === "stocks" && <StockKey assignment={assignment} />}
          </section>
          <div className="group">
            <label htmlFor={`${id}title`}>Title</label>
            <input
              id={`${id}title`}
              value={draft.title}
              placeholder={untitled}
              maxLength={LIMITS.nameLength}
              onChange={({ target }) => edit({ title: target.value })}
            />
          </div>
          <div className="group">
            <label htmlFor={`${id}prompt`}>Your prompt</label>
            <textarea
              id={`${id}prompt`}
              rows={2}
              value={draft.prompt}
              placeholder="The story, the deadline, and where to hand in"
              maxLength={ASSIGNMENT_LIMITS.promptLength}
              onChange={({ target }) => edit({ prompt: target.value })}
            />
          </div>
          <Conditions draft={draft} edit={edit} />
          <div className="row">
            <button className="primary" disabled={!assignment} onClick={() => add(assignment!)}>
              Make the link
            </button>
          </div>
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
        </div>
        <div className="stack">
          <OwnAssignments inForm={assignment} />
          {assignment && <Preview assignment={assignment} />}
        </div>
      </div>
    </Workbench>
  );
}

function Conditions({
  draft,
  edit,
}: {
  draft: Draft;
  edit(change: Partial<Draft>): void;
}): ReactNode {
  return (
    <section className="group">
      <div className="row wrap" role="group" aria-label="Hide">
        <h2>Hide</h2>
        <Check checked={draft.hideOptimum} onChange={(hideOptimum) => edit({ hideOptimum })}>
          the optimum
        </Check>
        <Check checked={draft.hideScore} onChange={(hideScore) => edit({ hideScore })}>
          the score
        </Check>
        <Check checked={draft.hideTabs} onChange={(hideTabs) => edit({ hideTabs })}>
          the other tabs
        </Check>
      </div>
      <p className="hint">
        Hiding is a courtesy, not a lock: anyone can solve the same system in another browser tab.
      </p>
      <Check
        checked={draft.variants > 1}
        onChange={(varies) => edit({ variants: varies ? USUAL_VARIANTS : 1 })}
      >
        Give students slightly different systems
      </Check>
      {draft.variants > 1 && (
        <>
          <WholeField
            label="Different systems"
            value={draft.variants}
            range={[2, ASSIGNMENT_LIMITS.variants]}
            onChange={(variants) => edit({ variants })}
          />
          <p className="hint">
            A student's name picks one. Only the demand rates differ, which also moves the scores a
            little. Ask for names as they stand in your class list.
          </p>
        </>
      )}
    </section>
  );
}
