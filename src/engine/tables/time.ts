/** Units of time, and how many of one make another. */

export const TIME_NAMES = [
  "second",
  "minute",
  "hour",
  "shift",
  "working day",
  "day",
  "week",
  "month",
  "quarter",
  "year",
] as const;
export type TimeName = (typeof TIME_NAMES)[number];

/** Four weeks are `{ name: "week", count: 4 }`. */
export interface TimeUnit {
  name: TimeName;
  count: number;
}

/** What the calendar does not say. Where it is given, it also holds for plain days and hours. */
export interface WorkingTime {
  hoursPerShift?: number;
  hoursPerDay?: number;
  daysPerWeek?: number;
}

export const WORKING_TIME: Record<keyof WorkingTime, { label: string; most: number }> = {
  hoursPerShift: { label: "hours in a shift", most: 24 },
  hoursPerDay: { label: "working hours in a day", most: 24 },
  daysPerWeek: { label: "working days in a week", most: 7 },
};

const WEEKS_PER_YEAR = 365 / 7;

/** Units on one scale have fixed ratios. The working time leads from each scale to the next. */
const SCALES: Partial<Record<TimeName, number>>[] = [
  { shift: 1 },
  { second: 1 / 3600, minute: 1 / 60, hour: 1 },
  { day: 1, "working day": 1 },
  { week: 1, month: WEEKS_PER_YEAR / 12, quarter: WEEKS_PER_YEAR / 4, year: WEEKS_PER_YEAR },
];
const STEPS = ["hoursPerShift", "hoursPerDay", "daysPerWeek"] as const;

export interface Conversion {
  /** The length of the first unit, measured in the second. */
  ratio: number;
  /** The figures of the working time that the ratio rests on. */
  settings: (keyof WorkingTime)[];
  /** What must be given before `ratio` means anything. */
  missing: (keyof WorkingTime)[];
  /** What was taken at its most, such as 24 hours in a day, because nothing else was said. */
  assumed: (keyof WorkingTime)[];
}

export function convertTime(from: TimeUnit, to: TimeUnit, given: WorkingTime): Conversion {
  const [start, end] = [from, to].map(({ name }) => SCALES.findIndex((scale) => name in scale));
  const crossed = STEPS.slice(Math.min(start, end), Math.max(start, end));
  const unsaid = crossed.filter((step) => given[step] === undefined);
  const onCalendar = [from, to].every(({ name }) => name !== "shift" && name !== "working day");
  const upward = crossed.reduce((ratio, step) => {
    const figure = given[step] ?? WORKING_TIME[step].most;
    return step === "hoursPerShift" ? ratio * figure : ratio / figure;
  }, 1);
  const size = (from.count * SCALES[start][from.name]!) / (to.count * SCALES[end][to.name]!);
  return {
    ratio: start < end ? size * upward : size / upward,
    settings: crossed,
    missing: onCalendar ? [] : unsaid,
    assumed: onCalendar ? unsaid : [],
  };
}

export function timeInWords({ name, count }: TimeUnit): string {
  return count === 1 ? name : `${count} ${name}s`;
}
