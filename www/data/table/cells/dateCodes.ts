/** Dates that programs write as plain numbers. */
import { median, share, stepsOf } from "../statistics.ts";
import { compactDate, DAY } from "./date.ts";

export interface DateCode {
  name: string;
  isTimeOfDay?: boolean;
  /** Seconds since 1970, or since midnight. */
  seconds(value: number): number;
}

const COMPACT = ["YYYYMM", "YYYYMMDD", "YYYYMMDDhh", "YYYYMMDDhhmm", "YYYYMMDDhhmmss"];
const UNIX_UNITS = ["", " in milliseconds", " in microseconds", " in nanoseconds"];

/** Seconds since midnight for hhmm (4 digits) or hhmmss (6), or NaN. */
function clockDigits(value: number, digits: number): number {
  const full = digits === 4 ? 100 * value : value;
  const [hour, minute, second] = [Math.floor(full / 1e4), Math.floor(full / 100) % 100, full % 100];
  const fits =
    value >= 0 && hour <= 24 && minute < 60 && second < 60 && (digits > 4 || second === 0);
  return fits ? 3600 * hour + 60 * minute + second : Number.NaN;
}

/** How much more evenly the values step as times of day than as numbers, from −1 to 1. */
export function clockDigitsGain(values: number[], digits: number): number {
  const evenness = (positions: number[]) => {
    const steps = stepsOf(positions);
    const usual = median(steps);
    return share(steps, (step) => step === usual);
  };
  return evenness(values.map((value) => clockDigits(value, digits))) - evenness(values);
}

/** How a column's numbers stand for dates, if all of them do and its heading allows it. */
export function dateCodeOf(
  { name, unit, hint }: { name: string; unit: string; hint?: string },
  values: number[] | Float64Array,
): DateCode | undefined {
  const isTime = hint === "time" || hint === "duration";
  if ((hint !== undefined && !isTime) || !/^(|utc|gmt|y+m+.*|h+m+s*)$/i.test(unit))
    return undefined;
  const all = (test: (value: number) => boolean) => (values as number[]).every(test);
  const [first, step] = [values[0], Math.abs(values[1] - values[0])];

  const pattern = COMPACT.find(({ length }) => length === String(first).length);
  // Six digits are a month only if they say so, or run past a December.
  const isLikely = pattern !== "YYYYMM" || isTime || values.length > 12;
  if (pattern && isLikely && all((value) => !Number.isNaN(compactDate(value)))) {
    return { name: `dates written ${pattern}`, seconds: compactDate };
  }

  for (const digits of [4, 6]) {
    const seconds = (value: number) => clockDigits(value, digits);
    if (!all((value) => !Number.isNaN(seconds(value)))) continue;
    if (clockDigitsGain([...values.slice(0, 2000)], digits) <= 0) continue;
    return { name: `times written ${"hhmmss".slice(0, digits)}`, seconds, isTimeOfDay: true };
  }

  // Whole numbers under "time" are more likely a logger's ticks than days.
  const isDays = /date|datum|^when$/i.test(name) || (/^time(stamp)?$/i.test(name) && step < 1);
  if (isDays && all((value) => value > 25_000 && value < 60_000)) {
    const seconds = (value: number) => Math.round((value - 25_569) * DAY * 1000) / 1000;
    return { name: "spreadsheet day numbers", seconds };
  }

  const power = UNIX_UNITS.findIndex((_, i) => first < 4e9 * 1000 ** i);
  const perSecond = 1000 ** power;
  // With no heading to go by: the years 2001 to 2039, in steps of a day at most.
  const [least, most] = isTime ? [6e8, 4e9] : [1e9, 2.2e9];
  const isUnix = (value: number) => value > least * perSecond && value < most * perSecond;
  if (power < 0 || !(isTime || step <= DAY * perSecond) || !all(isUnix)) return undefined;
  return { name: `Unix times${UNIX_UNITS[power]}`, seconds: (value) => value / perSecond };
}
