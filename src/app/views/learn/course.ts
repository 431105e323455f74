/** The lessons as one run of steps, and the ways to move along it. */
import { setView } from "../../state/store.ts";
import type { View } from "../../state/view.ts";
import type { Lesson, Step } from "./lesson.ts";
import { LESSONS } from "./lessons/index.ts";

export interface Place {
  lesson: Lesson;
  step: Step;
  /** Of the step in its lesson, from 1. */
  number: number;
  /** Such as “4.2”. It changes if a lesson is added, and `key` does not. */
  label: string;
  key: string;
}

export const COURSE: Place[] = LESSONS.flatMap((lesson, i) =>
  lesson.steps.map((step, k) => ({
    lesson,
    step,
    number: k + 1,
    label: `${i + 1}.${k + 1}`,
    key: `${lesson.id} ${k + 1}`,
  })),
);

/** The steps of the teaching pack's plan. */
export const HOUR = COURSE.filter(({ step }) => step.inClass);

/** In the first release this lesson came first, and a link to one of its steps need not name it. */
const UNNAMED_LESSON = "two-shelves";

/** The step that a view shows, or undefined for Learn's first screen. */
export function placeOf({ lesson, step }: Pick<View, "lesson" | "step">): Place | undefined {
  const id = lesson ?? (step > 1 ? UNNAMED_LESSON : undefined);
  return COURSE.findLast((place) => place.lesson.id === id && place.number <= step);
}

/** The steps on either side of one, in the whole course or in the hour. */
export function neighboursOf(place: Place, hour: boolean): { previous?: Place; next?: Place } {
  const route = hour ? HOUR : COURSE;
  const distance = (other: Place): number => COURSE.indexOf(other) - COURSE.indexOf(place);
  return {
    previous: route.findLast((other) => distance(other) < 0),
    next: route.find((other) => distance(other) > 0),
  };
}

/** The settings that open a step, or with none, Learn's first screen. */
export function viewOf(place?: Place): Partial<View> {
  return {
    activity: undefined,
    lesson: place?.lesson.id,
    step: place?.number ?? 1,
    lessonPainting: undefined,
    lessonRule: undefined,
    ...(!place && { hour: false }),
  };
}

export function goTo(place?: Place): void {
  setView(viewOf(place));
}
