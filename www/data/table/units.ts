/** Puts an axis column in the unit that suits it. */
import type { Reading } from "../read/reading.ts";
import { knownUnit, standardUnit } from "../read/words.ts";
import { DAY } from "./date.ts";
import type { Column } from "./layout.ts";
import { usualStep } from "./spacing.ts";

export interface Scale {
  axisName: string;
  axisUnit: string;
}

const SPANS: [seconds: number, unit: string][] = [
  [DAY, "day"],
  [3600, "hour"],
  [60, "minute"],
  [1, "s"],
];

/** From "time (ms)", "time_ms", "t/s" or "Year". */
function unitOf({ name, unit }: Column): string {
  if (unit) return standardUnit(unit);
  const lastWord = name.split(/[\s_/,]+/).at(-1) ?? "";
  const isLoneLetter = name.length === 1;
  return (!isLoneLetter && knownUnit(lastWord)) || "";
}

/** Months differ in length, so dates on the same day of each, or its last, are counted in months. */
function asYears(seconds: Float64Array): Float64Array | undefined {
  const dayOf = (time: number) => new Date(1000 * time).getUTCDate();
  const day = dayOf(seconds[0]);
  const isMonthly =
    seconds.every((time) => dayOf(time) === day) ||
    seconds.every((time) => dayOf(time + DAY) === 1);
  if (!isMonthly || Math.abs(usualStep(seconds)) < 28 * DAY) return undefined;
  return seconds.map((time) => {
    const date = new Date(1000 * time);
    return date.getUTCFullYear() + date.getUTCMonth() / 12;
  });
}

/** A clock that falls back by more than half a day has passed midnight. */
function unwrapMidnights(seconds: Float64Array): void {
  for (let i = 1, days = 0; i < seconds.length; i++) {
    if (seconds[i] + days * DAY < seconds[i - 1] - DAY / 2) days++;
    seconds[i] += days * DAY;
  }
}

/** Dates that programs write as plain numbers, and how each turns into seconds since 1970. */
const DATE_CODES = [
  {
    name: "spreadsheet day numbers",
    heading: /date|datum|^time(stamp)?$|^when$/i,
    fits: (x: number) => x > 25_000 && x < 60_000,
    seconds: (x: number) => Math.round((x - 25_569) * DAY * 1000) / 1000,
  },
  {
    name: "dates written YYYYMMDD",
    heading: /date|datum|day|^$/i,
    fits: (x: number) => /^(1[6-9]|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(String(x)),
    seconds: (x: number) => Date.UTC(x / 1e4, ((x / 100) % 100) - 1, x % 100) / 1000,
  },
  {
    name: "Unix times",
    heading: /date|time|epoch|unix/i,
    fits: (x: number) => x > 6e8 && x < 4e9,
    seconds: (x: number) => x,
  },
];

function decodeDates(positions: Float64Array, { name, unit }: Column, reading: Reading): boolean {
  const code = DATE_CODES.find(({ heading, fits }) => heading.test(name) && positions.every(fits));
  // Whole numbers under "time" are more likely a logger's ticks than days.
  const isTicks = /^time/i.test(name) && positions[0] < 1e5 && Math.abs(usualStep(positions)) >= 1;
  if (code === undefined || unit !== "" || isTicks) return false;
  positions.set(positions.map(code.seconds));
  reading.notes.push(`The axis values were read as ${code.name}.`);
  return true;
}

/** Converts dates and times in `positions`, in place, and names the axis. */
export function scaleAxis(positions: Float64Array, column: Column, reading: Reading): Scale {
  if (column.kind === "number" && !decodeDates(positions, column, reading)) {
    return { axisName: column.name || "x", axisUnit: unitOf(column) };
  }
  if (column.kind === "time") unwrapMidnights(positions);
  const years = column.kind !== "time" && asYears(positions);
  if (years) {
    positions.set(years);
    return { axisName: column.name || "Date", axisUnit: "year" };
  }
  const step = Math.abs(usualStep(positions));
  const [span, axisUnit] = SPANS.find(([seconds]) => step >= seconds) ?? [1, "s"];
  const origin = Math.min(positions[0], positions[positions.length - 1]);
  // Seconds since 1970 are good to a microsecond only, so finer digits are noise.
  for (let i = 0; i < positions.length; i++) {
    positions[i] = Math.round((positions[i] - origin) * 1e6) / 1e6 / span;
  }
  const stamp = new Date(1000 * origin).toISOString().slice(0, 19).replace("T", " ");
  const since = column.kind === "time" ? stamp.slice(11) : stamp.replace(" 00:00:00", "");
  return { axisName: `Time since ${since}`, axisUnit };
}
