/** Classifies each column once, by its values first and its heading second. */
import type { Role } from "../../read/reading.ts";
import { dateCodeOf } from "../cells/dateCodes.ts";
import { partNamed } from "../vocabulary.ts";
import { type Calendar, canBe } from "./calendar.ts";
import type { Profile } from "./profile.ts";

export interface Classified extends Profile {
  role: Role;
}

/** What the rest of the table says about a column. */
interface Context {
  /** No column before it could be the axis or the signal. */
  isFirst: boolean;
  /** No column of numbers follows it. */
  isLast: boolean;
  /** Some column is plainly a date or a time, or one before it is a clock. */
  hasTime: boolean;
  hasDates: boolean;
  /** Whether more rows follow those that were looked at. */
  continues: boolean;
}

/** Fewer values than this may be orderly by chance. */
export const ENOUGH = 8;

/** Whole years under a heading that says so, or that repeat as nothing else of that size does. */
export function isYears({ values, trend, hint, name }: Profile): boolean {
  if (!trend.isWhole || trend.count === 0) return false;
  const arePlausible = values.every((year) => !(year < 1600 || year > 2200));
  if (partNamed(name) === "year") return arePlausible || trend.isMonotonic;
  const repeats = trend.isMonotonic && !trend.advances && (hint === undefined || hint === "time");
  const isYearly = values.every((year, row) => !(Math.abs(year - values[row - 1]) > 1));
  return arePlausible && ((repeats && isYearly) || (hint === "time" && /dat/i.test(name)));
}

function isSparePart(column: Profile): boolean {
  const part = partNamed(column.name);
  if (part === undefined || !column.trend.isWhole || /^(min|mm)$/i.test(column.name)) return false;
  // Some files count their months and years from 0.
  const isFromZero = column.trend.first === 0 && part !== "quarter";
  return part === "derived" || canBe(column, part === "day" ? "yearDay" : part) || isFromZero;
}

function isClock(column: Profile, { isFirst, isLast, hasTime, hasDates }: Context): boolean {
  const { trend, hint, name } = column;
  const isSure = trend.count >= ENOUGH;
  if (hint === "time")
    return (isFirst && !isLast) || trend.isMonotonic || (trend.isShuffled && isSure);
  if (hint === "duration") {
    if (isFirst) return trend.isMonotonic || trend.isShuffled || name === "t";
    return trend.isEven || (trend.advances && isSure && name !== "T");
  }
  if (trend.isMonotonic && dateCodeOf(column, column.values.filter(Number.isFinite))) return true;
  // Any other quantity is an axis only where there is no time to be one.
  if (isFirst && !hasTime && trend.advances && (column.index === 0 || trend.isRamp)) return true;
  if (isSure && trend.isRamp && trend.startsAgain && !isLast && hint !== "signal") return true;
  if (hint === "quantity")
    return !hasTime && !isLast && (trend.isEven || (isFirst && isSure && trend.isShuffled));
  if (hint !== undefined || !isSure) return false;
  // A slow measurement is a staircase too, but one that starts anywhere.
  const ticks = trend.first === 0 || (trend.isWhole && (trend.first === 1 || trend.first > 1000));
  if (isFirst && ((trend.isStaircase && ticks) || trend.isShuffled)) return true;
  if (name) return trend.isEven && (!hasTime || hasDates || trend.isWhole);
  return trend.isEven || (trend.isRamp && trend.count >= 3 * ENOUGH);
}

function isCounter({ trend, hint, name }: Profile, { isFirst, hasTime }: Context): boolean {
  if (hint === "counter")
    return trend.counts || (trend.isWhole && (isFirst ? trend.advances : trend.isEven));
  if (!trend.counts || hint === "time" || hint === "signal") return false;
  // Hours or months that start again count rows; those that go on are a clock.
  if (hint === "duration") return trend.startsAgain && partNamed(name) !== undefined;
  if (hint === "quantity") return isFirst && !hasTime;
  return isFirst || trend.count >= ENOUGH;
}

function roleOf(column: Profile, context: Context): Role {
  const { kind, trend, hint } = column;
  if (kind === "text" || (!column.isFilled && column.name === "" && context.isFirst))
    return "label";
  if (trend.isConstant) {
    // A gauge may read nothing for a long time before something happens.
    const mayChange =
      context.continues && (hint === "quantity" || (!hint && column.name && !trend.first));
    return kind === "number" && (hint === "signal" || (mayChange && !context.isFirst))
      ? "measurement"
      : "label";
  }
  if (kind !== "number") return "clock";
  if (isYears(column) || (context.hasDates && isSparePart(column))) return "calendar part";
  if (hint === "label" && trend.isWhole && !(trend.counts && trend.advances)) return "label";
  if (isCounter(column, context)) return "counter";
  return isClock(column, context) ? "clock" : "measurement";
}

export function classify(
  profiles: Profile[],
  calendar: Calendar | undefined,
  continues: boolean,
): Classified[] {
  const moving = profiles.filter(({ trend }) => !trend.isConstant);
  const hasDates = calendar !== undefined || moving.some(({ kind }) => kind === "date");
  const hasTime =
    hasDates ||
    moving.some(
      ({ hint, kind, trend }) =>
        kind === "time" || (trend.isMonotonic && (hint === "time" || hint === "duration")),
    );
  const last = profiles.findLast(({ kind }) => kind === "number");
  const context: Context = { isFirst: true, isLast: false, hasTime, hasDates, continues };
  return profiles.map((column) => {
    const isPart = calendar?.columns.includes(column);
    const role = isPart ? "calendar part" : roleOf(column, { ...context, isLast: column === last });
    if (role !== "label") context.isFirst = false;
    if (role === "clock") context.hasTime = true;
    return { ...column, role };
  });
}
