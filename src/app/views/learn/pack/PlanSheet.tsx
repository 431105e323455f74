import type { ReactNode } from "react";
import { listed } from "../../../words/format.ts";
import { Credit } from "../Credit.tsx";
import { HOUR, viewOf, type Place } from "../course.ts";
import type { Facts } from "../facts.ts";
import { rightAnswer } from "../lesson.ts";
import { LESSONS } from "../lessons/index.ts";
import { Prose } from "../Prose.tsx";
import { linkTo, ViewLink } from "../ViewLink.tsx";
import { STARTS, type PackData } from "./pack-task.ts";

/** The plan's own address, short enough to type from paper. */
const shortLink = (): string => `${linkTo({}).split("#")[0]}#tab=learn&activity=pack`;

export function PlanSheet({ facts }: PackData): ReactNode {
  const unseen = LESSONS.flatMap((lesson, k) =>
    HOUR.some((place) => place.lesson === lesson) ? [] : `${k + 1} (${lesson.title})`,
  );
  return (
    <>
      <h2>Which item next? A plan for {STARTS.at(-1)} minutes</h2>
      <p>
        <strong>Aim. </strong>Students who know the M/M/1 queue leave able to sketch the best policy
        for a machine that makes two items to stock, and to say what it gains and who pays.
      </p>
      <p>
        <strong>Before. </strong>Print the worksheet on both sides of a sheet for each student, and
        the key for yourself. They should not turn it over until they have made the first four
        predictions. Go through the slides once. Students need a phone for step {HOUR[0].label}{" "}
        only, and it must be able to reach this site: “QR code” on a slide warns if it cannot.
        Without phones, let them call out their choices while you play on the screen.
      </p>
      <p>
        <strong>In class. </strong>Open this plan and press “Present the class”. Page Down or the
        right arrow goes to the next step of this plan, and Page Up goes back. At a question, let
        students tick their prediction on the worksheet: the next press shows the answer.
      </p>
      <p className="paper-only">This plan is at {shortLink()}</p>
      <ol className="timetable">
        {HOUR.map((place, k) => (
          <li key={place.key} className="keep-together">
            <span className="count">
              {STARTS[k]}–{STARTS[k + 1]}
            </span>
            <Entry place={place} facts={facts[place.key]} />
          </li>
        ))}
      </ol>
      <p>
        <strong>Afterwards. </strong>Set the worksheet's other grids, or a task from{" "}
        <ViewLink to={{ activity: "assignments", assignmentPage: "set", assignment: undefined }}>
          Assignments
        </ViewLink>
        . Lessons {listed(unseen)} are left for reading at home.
      </p>
      <Credit />
    </>
  );
}

function Entry({ place, facts }: { place: Place; facts: Facts }): ReactNode {
  const { title, question, line, inClass } = place.step;
  return (
    <div>
      <h3>
        <ViewLink to={{ ...viewOf(place), hour: true, present: true }}>
          {place.label} {title}
        </ViewLink>
      </h3>
      {question && (
        <p>
          <em>Ask. </em>
          <Prose text={question.prompt} facts={facts} />{" "}
          <strong>Answer: {rightAnswer(question, facts)}.</strong>
        </p>
      )}
      <p>
        <em>Point. </em>
        <Prose text={line} facts={facts} />
      </p>
      <p>
        <em>Notes. </em>
        <Prose text={inClass!.note} facts={facts} />
      </p>
    </div>
  );
}
