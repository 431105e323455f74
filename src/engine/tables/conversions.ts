/** Brings a column to the demand's unit of time, and to one unit of the item. */
import { isClock } from "./cells.ts";
import { choose, titleOf, type Column } from "./columns.ts";
import { STRENGTH } from "./claims.ts";
import { Question } from "./question.ts";
import type { Remarks } from "./remarks.ts";
import {
  fieldOf,
  isHoldingShare,
  isMachineField,
  ROLE_NAMES,
  timeKind,
  type Field,
  type TableOptions,
} from "./roles.ts";
import { convertTime, timeInWords, WORKING_TIME, type TimeName, type TimeUnit } from "./time.ts";
import { listed, quoted } from "./words.ts";

/** What a question offers. Any other unit can still be chosen. */
const USUAL_PERIODS: TimeName[] = ["day", "week", "month", "year"];
const USUAL_DURATIONS: TimeName[] = ["second", "minute", "hour"];
const CLOCK_UNITS: TimeName[] = ["hour", "minute"];

export class Conversions {
  private readonly demand: Column;
  private readonly options: TableOptions;
  private readonly remarks: Remarks;
  /** The figures of the working time that were assumed, and the fields that rest on them. */
  private readonly assumed = new Set<string>();
  private readonly assumedFor = new Set<Field>();
  /** The demand's period or, if it names none, that of the first cost that does. */
  private costPeriod: TimeUnit | undefined;

  constructor(demand: Column, options: TableOptions, remarks: Remarks) {
    this.demand = demand;
    this.options = options;
    this.remarks = remarks;
    this.costPeriod = demand.time;
  }

  /** One warning for all the machine's columns, once they are converted. */
  warnOfWorkingTime(): void {
    const figures = Object.entries(WORKING_TIME)
      .filter(([setting]) => this.assumed.has(setting))
      .map(([, { most, label }]) => `${most} ${label}`);
    for (const field of this.assumedFor)
      this.remarks.warn(
        `The machine was taken to have ${listed(figures)}. Give its working time if it has fewer.`,
        [field],
      );
  }

  /** What the column's numbers are multiplied by. */
  factorFor(column: Column): number {
    const clock = timeKind(column.role) === "duration" && column.sample.find(isClock);
    if (clock && !CLOCK_UNITS.some((name) => name === column.time?.name)) {
      const message = `Is ${quoted(clock)} under ${titleOf(column)} in hours and minutes, or in minutes and seconds?`;
      throw unitQuestion(message, column, CLOCK_UNITS);
    }
    const perUnit = 1 / this.unitsCounted(column);
    if (!timeKind(column.role)) return perUnit;
    const ofMachine = isMachineField(fieldOf(column.role));
    return perUnit * (ofMachine ? this.machineFactor(column) : this.costFactor(column));
  }

  private costFactor(column: Column): number {
    const title = titleOf(column);
    const period = this.costPeriod;
    if (column.time) {
      if (period) return this.convert(column, column.time, period);
      this.remarks.note(
        `The demand names no period, and was taken as per ${timeInWords(column.time)}, like ${title}.`,
      );
      this.costPeriod = column.time;
    } else if (isHoldingShare(column.role) && period && period.name !== "year") {
      // The scale of the holding costs decides nothing until they are set against backorder costs.
      const unit = timeInWords(period);
      if (this.options.needs?.includes("backorderCost")) {
        const message = `Is ${title} a share of the unit cost per year, or per ${unit} like the demand?`;
        throw unitQuestion(message, column, ["year"], period);
      }
      this.remarks.note(`${title} names no period, and was taken as per ${unit}, like the demand.`);
    }
    return 1;
  }

  /** The load rests on these columns, so a unit that is given on one side only is a question. */
  private machineFactor(column: Column): number {
    const { demand, remarks } = this;
    const title = titleOf(column);
    const isDuration = timeKind(column.role) === "duration";
    if (this.options.loadIsGiven && column.role !== "setupTime") return 1;
    if (column.role !== "setupTime" && inThousands(column) !== inThousands(demand))
      remarks.warn(
        `Only one of ${title} and ${titleOf(demand)} is in thousands, and neither was scaled.`,
        ["serviceRate"],
      );
    if (column.time && demand.time) return this.convert(column, column.time, demand.time);
    if (column.time) {
      throw unitQuestion(
        `${title} goes by the ${timeInWords(column.time)}, and ${titleOf(demand)} names no period. What period is the demand for?`,
        demand,
        USUAL_PERIODS,
        isDuration ? undefined : column.time,
      );
    }
    if (demand.time && isDuration) {
      const message = `The demand is per ${timeInWords(demand.time)}, and ${title} names no unit of time. Which is it in?`;
      throw unitQuestion(message, column, USUAL_DURATIONS, demand.time);
    }
    if (demand.time)
      remarks.warn(
        `${title} names no period, and was taken as per ${timeInWords(demand.time)}, like the demand.`,
        ["serviceRate"],
      );
    else if (isDuration)
      remarks.note(
        `${title} names no unit, and was taken to be in the period that the demand is for.`,
      );
    return 1;
  }

  private convert(column: Column, time: TimeUnit, period: TimeUnit): number {
    const { ratio, settings, missing, assumed } = convertTime(time, period, this.options);
    const [title, from, to] = [titleOf(column), timeInWords(time), timeInWords(period)];
    for (const setting of settings) this.remarks.workingTime.add(setting);
    if (missing.length > 0) {
      throw new Question(
        `${title} goes by the ${from} and the demand by the ${to}. How many ${listed(missing.map((setting) => WORKING_TIME[setting].label))} are there?`,
        missing.map((setting) => ({ setting })),
      );
    }
    if (ratio !== 1) {
      const [longer, shorter] = ratio > 1 ? [time, period] : [period, time];
      const times = Math.max(ratio, 1 / ratio) * shorter.count;
      const rate = `${times.toLocaleString("en", { maximumSignificantDigits: 6 })} ${shorter.name}s per ${timeInWords(longer)}`;
      this.remarks.note(`${title} was converted at ${rate}.`);
    }
    const field = fieldOf(column.role)!;
    for (const setting of isMachineField(field) ? assumed : []) {
      this.assumed.add(setting);
      this.assumedFor.add(field);
    }
    return timeKind(column.role) === "duration" ? ratio : 1 / ratio;
  }

  /** How many units a cost or a production time is given for. */
  private unitsCounted(column: Column): number {
    const { role, units, strength } = column;
    const isPerUnit = role.endsWith("Cost") || role === "productionTime";
    const size = isPerUnit ? units.perSize : role === "serviceRate" ? units.size : undefined;
    if (size && size !== this.demand.units.size && strength !== STRENGTH.chosen) {
      throw new Question(
        `${titleOf(column)} goes by the ${size}, so it is the ${ROLE_NAMES[role]} only if the demand does too. Does it?`,
        [choose(column, role), choose(column, "unused")],
      );
    }
    if (!isPerUnit || !units.perCount) return 1;
    this.remarks.note(`${titleOf(column)} was divided by ${units.perCount}.`);
    return units.perCount;
  }
}

function inThousands({ heading, units }: Column): boolean {
  return !units.perCount && /(?<![\d,.])000|thousand|\btsd\b|\bk ?(units|pcs)/i.test(heading);
}

function unitQuestion(
  message: string,
  column: Column,
  names: TimeName[],
  other?: TimeUnit,
): Question {
  const usual = names.map((name) => ({ name, count: 1 }));
  const times = other && !names.includes(other.name) ? [...usual, other] : usual;
  return new Question(
    message,
    times.map((time) => ({ ...choose(column, column.role), time })),
  );
}
