/** Finds the columns that together make a date, as in `1749;01;96.7` or `Date;Hour;Level`. */
import { DAY } from "../cells/date.ts";
import { clockDigitsGain } from "../cells/dateCodes.ts";
import { isNear, median, share, stepsOf } from "../statistics.ts";
import { partNamed } from "../vocabulary.ts";
import { instant, PARTS, type Part } from "./parts.ts";
import type { Profile } from "./profile.ts";

export interface Calendar {
  columns: Profile[];
  parts: Part[];
}

const DATES: Part[][] = [
  ["date"],
  ["yyyymmdd"],
  ["year", "month", "day"],
  ["year", "yearDay"],
  ["day", "month", "year"],
  ["month", "day", "year"],
  ["year", "spare", "month", "day"],
  ["year", "month", "day", "spare"],
];
const TIMES: Part[][] = [
  [],
  ["time"],
  ["hour"],
  ["hhmm"],
  ["hour", "minute"],
  ["hour", "minute", "second"],
  ["hour", "minute", "second", "milli"],
  ["hour", "minute", "second", "micro"],
];
/** The orders that parts are written in. Of two that fit equally well, the earlier is taken. */
const ORDERS: Part[][] = [
  ["year", "month"],
  ["year", "quarter"],
  ["month", "year"],
  ["quarter", "year"],
  ...TIMES.flatMap((time) => DATES.map((date) => [...date, ...time])),
  ["year", "week"],
  ...TIMES.slice(-2),
];
/** The parts that may follow each, from the coarsest to the finest. */
const FINER: Partial<Record<Part, Part[]>> = {
  year: ["month", "yearDay", "quarter", "week"],
  month: ["day"],
  ...Object.fromEntries(
    ["date", "yyyymmdd", "day", "yearDay"].map((p) => [p, ["time", "hour", "hhmm"]]),
  ),
  hour: ["minute"],
  minute: ["second"],
};
const COARSE_TO_FINE = Object.keys(PARTS);
/** A date with no headings is looked for among this many columns. */
const MAX_SEARCHED = 16;

export function instantsOf({ columns, parts }: Calendar): number[] {
  const at = (row: number) => columns.map(({ values }) => values[row]);
  return columns[0].values.map((_, row) => instant(parts, at(row)));
}

/** Whether the column's values could be this part. */
export function canBe(column: Profile, part: Part): boolean {
  if (column.kind === "text") return column.names === part;
  if (column.kind !== "number" || part === "date" || part === "time") {
    // A date that has its time of day is complete.
    const hasTime = column.kind === "date" && column.values.some((value) => value % DAY);
    return column.kind === part && !hasTime;
  }
  if (part === "hour" && /^0\d{3}$/.test(column.example)) return false;
  if (part === "hhmm" && clockDigitsGain(column.values, 4) < 0) return false;
  return column.isFilled && share(column.values, PARTS[part].fits) >= 0.9;
}

function withoutFinest({ columns, parts }: Calendar): Calendar {
  const ranks = parts.map((part) => COARSE_TO_FINE.indexOf(part));
  const finest = ranks.indexOf(Math.max(...ranks));
  return { columns: columns.toSpliced(finest, 1), parts: parts.toSpliced(finest, 1) };
}

/** The share of rows that only the finest part tells from the row before. */
const needForFinest = (calendar: Calendar) =>
  share(stepsOf(instantsOf(withoutFinest(calendar))), (step) => step === 0);

/** Up to 1 for moving on with every row, and 1 more for doing so evenly. Disorder scores 0. */
function orderliness(calendar: Calendar): number {
  const steps = stepsOf(instantsOf(calendar));
  const [back, on] = [-1, 1]
    .map((sign) => share(steps, (step) => step * sign > 0))
    .sort((a, b) => a - b);
  if (on < 0.9 && back > 0) return 0;
  const usual = median(steps);
  // Months differ in length by up to 11%.
  return on + share(steps, (step) => step !== 0 && isNear(step, usual, 0.12));
}

/** Neighbouring columns that turn over like the wheels of a meter, whatever they are called. */
function byValues(profiles: Profile[]): Calendar | undefined {
  const suits = (column: Profile | undefined, part: Part) => {
    if (column === undefined || !/^(time|duration)$/.test(column.hint ?? "time")) return false;
    if (part === "month" && column.values.includes(13)) return false;
    const { first } = column.trend;
    return (part !== "year" || (first >= 1600 && first <= 2200)) && canBe(column, part);
  };
  let [best, most]: [Calendar | undefined, number] = [undefined, 0];
  for (const from of profiles.slice(0, MAX_SEARCHED).keys()) {
    for (const parts of ORDERS) {
      const calendar = { columns: profiles.slice(from, from + parts.length), parts };
      if (parts.length < 2 || !parts.every((part, i) => suits(calendar.columns[i], part))) continue;
      // A count beside a constant such as 2000 is no month and year.
      if (parts.length === 2 && parts[1] === "year" && calendar.columns[1].trend.isConstant)
        continue;
      const score = needForFinest(calendar) >= 0.4 ? orderliness(calendar) : 0;
      if (score > most) [best, most] = [calendar, score];
    }
  }
  return best;
}

/** Columns in any places that are named as parts, or hold dates, times or the names of months. */
function byHeadings(profiles: Profile[]): Calendar | undefined {
  const isNamed = (column: Profile, part: Part) => {
    if (column.kind !== "number" || part === "yyyymmdd") return true;
    const alias = part === "yearDay" ? "day" : part === "hhmm" ? "hour" : part;
    const named = part === "minute" && /^mm$/i.test(column.name) ? part : partNamed(column.name);
    return named === part || named === alias;
  };
  const chainFrom = (firsts: Part[]) => {
    let calendar: Calendar = { columns: [], parts: [] };
    for (let next = firsts; next.length > 0; ) {
      const [found] = next.flatMap((part) =>
        profiles
          .filter((c) => !calendar.columns.includes(c) && isNamed(c, part) && canBe(c, part))
          .map((column) => ({ column, part })),
      );
      if (found === undefined) break;
      calendar.columns.push(found.column);
      calendar.parts.push(found.part);
      next = FINER[found.part] ?? [];
    }
    // In "hour, min, max" the hour is enough, and "min" is a measurement.
    const isIdle = () => {
      const finest = calendar.columns[calendar.columns.length - 1];
      return finest.kind === "number" && !finest.trend.isConstant && needForFinest(calendar) === 0;
    };
    while (calendar.parts.length > 1 && isIdle()) calendar = withoutFinest(calendar);
    return calendar;
  };
  const hasDates = profiles.some(({ kind, trend }) => kind === "date" && !trend.isConstant);
  const firsts: Part[][] = [["date", "yyyymmdd"], ["year"], ["month"], ["yearDay"], ["hour"]];
  return firsts
    .slice(0, hasDates ? 2 : undefined)
    .map(chainFrom)
    .find(({ parts }) => parts.length > 1);
}

/** The table's date, if it is spread over columns. */
export function findCalendar(profiles: Profile[]): Calendar | undefined {
  const [named, found] = [byHeadings(profiles), byValues(profiles)];
  return found && (!named || orderliness(found) > orderliness(named) + 0.05) ? found : named;
}
