/** Learn's first screen: the ways in. */
import type { ReactNode } from "react";
import type { View } from "../../state/view.ts";
import { COURSE, viewOf } from "./course.ts";
import { Credit } from "./Credit.tsx";
import type { Lesson } from "./lesson.ts";
import { LESSONS } from "./lessons/index.ts";
import { useGuesses } from "./saved-work.tsx";
import { ViewLink } from "./ViewLink.tsx";

const WAYS_IN: { title: string; about: string; to: Partial<View> }[] = [
  {
    title: "Play the scheduler",
    about: "Run the machine for three minutes, and learn what each choice cost.",
    to: { activity: "play", round: undefined },
  },
  {
    title: "Assignments",
    about: "Set homework as a link, and mark the hand-ins.",
    to: { activity: "assignments", assignmentPage: "set", assignment: undefined },
  },
  {
    title: "Teaching pack",
    about: "A plan for one class, with slides, a worksheet and its key.",
    to: { activity: "pack", sheet: "plan" },
  },
];

export function Home(): ReactNode {
  const [guesses, setGuesses] = useGuesses();
  const progress = (lesson: Lesson): string => {
    const asked = COURSE.filter((place) => place.lesson === lesson && place.step.question);
    const answered = asked.filter(({ key }) => guesses[key] !== undefined);
    return answered.length > 0 ? `${answered.length} of ${asked.length} answered` : "";
  };
  return (
    <div className="page centred-page learn-home">
      <div className="group">
        <h2>Which item should the machine make next?</h2>
        <p>
          The lessons need only the M/M/1 queue. Most ask for your prediction, and then let you test
          it on a live figure.
        </p>
      </div>
      <ul className="ways-in">
        {WAYS_IN.map(({ title, about, to }) => (
          <li key={title}>
            <ViewLink to={to}>
              <strong>{title}</strong> <span>{about}</span>
            </ViewLink>
          </li>
        ))}
      </ul>
      <section className="group" aria-label="Lessons">
        <div className="toolbar">
          <h3>Lessons</h3>
          {Object.keys(guesses).length > 0 && (
            <button
              className="link"
              onClick={() => confirm("Forget your answers to the questions?") && setGuesses({})}
            >
              Forget my answers
            </button>
          )}
        </div>
        <ol className="lesson-list">
          {LESSONS.map((lesson) => (
            <li key={lesson.id}>
              <ViewLink
                to={{ ...viewOf(COURSE.find((place) => place.lesson === lesson)), hour: false }}
              >
                <strong>{lesson.title}</strong> <span>{lesson.about}</span>
                <small>{progress(lesson)}</small>
              </ViewLink>
            </li>
          ))}
        </ol>
      </section>
      <Credit />
    </div>
  );
}
