/** The parts that a date may be spread over, and the instant that they make together. */
import { compactDate, DAY } from "../cells/date.ts";

const whole = (least: number, most: number) => (n: number) =>
  Number.isInteger(n) && n >= least && n <= most;

const kind = (words: string, fits: (value: number) => boolean, seconds = 0) => ({
  words,
  fits,
  seconds,
});

/** From coarse to fine. The parts of a time of day have their length in seconds. */
export const PARTS = {
  /** A cell such as 2024-01-31, already in seconds. */
  date: kind("date", Number.isFinite, 1),
  yyyymmdd: kind("date", (n) => n > 1e7 && n < 1e8 && !Number.isNaN(compactDate(n))),
  year: kind("year", whole(0, 2999)),
  quarter: kind("quarter", whole(1, 4)),
  month: kind("month", whole(1, 12)),
  week: kind("week", whole(1, 53)),
  yearDay: kind("day of the year", whole(1, 366)),
  /** A day of the year that stands among the parts that it follows from. */
  spare: kind("day of the year", whole(1, 366)),
  day: kind("day", whole(1, 31)),
  /** A cell such as 10:30, already in seconds. */
  time: kind("time", Number.isFinite, 1),
  hour: kind("hour", (n) => n >= 0 && n <= 24, 3600),
  hhmm: kind("time", (n) => whole(0, 2400)(n) && n % 100 < 60),
  minute: kind("minute", whole(0, 59), 60),
  second: kind("second", (n) => n >= 0 && n < 61, 1),
  milli: kind("millisecond", whole(0, 999), 1e-3),
  micro: kind("microsecond", whole(0, 1e6), 1e-6),
};

export type Part = keyof typeof PARTS;

/** The day of January on which ISO week 1 begins: the Monday on or before the 4th. */
const firstMonday = (year: number) => 4 - ((new Date(Date.UTC(year, 0, 4)).getUTCDay() + 6) % 7);

/** Seconds since 1970, or NaN. Where no part gives the year, it is 1970. */
export function instant(parts: Part[], values: number[]): number {
  let [year, month, day, week, seconds] = [1970, 1, 1, 0, 0];
  for (let i = 0; i < parts.length; i++) {
    const [part, value] = [parts[i], values[i]];
    if (!PARTS[part].fits(value)) return Number.NaN;
    if (part === "year") year = value < 100 ? value + (value < 50 ? 2000 : 1900) : value;
    else if (part === "month") month = value;
    else if (part === "quarter") month = 3 * value - 2;
    else if (part === "week") week = value;
    else if (part === "day") day = value;
    else if (part === "yearDay") seconds += DAY * (value - 1);
    else if (part === "yyyymmdd") seconds += compactDate(value);
    else if (part === "hhmm") seconds += 3600 * Math.floor(value / 100) + 60 * (value % 100);
    else seconds += PARTS[part].seconds * value;
  }
  if (week > 0) day = firstMonday(year) + 7 * (week - 1);
  return Date.UTC(year, month - 1, day) / 1000 + seconds;
}
