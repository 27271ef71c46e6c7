/** Dates and times, as seconds. A time without a zone is taken as written, whatever the browser's. */
import type { DateOrder } from "../read/reading.ts";

export const DAY = 86_400;

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const CLOCK =
  /(?:^|,?[ T_]+)(\d{1,4}):([0-5]\d)(?::([0-6]\d))?([.,]\d+)? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([-+]\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:-(\d\d?)|([-/.])(\d\d?)\3(\d\d?)|\/(\d\d?)|M(\d\d))$/;
const QUARTER = /^(\d{4})[- ]?Q([1-4])$/i;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const MONTH_YEAR = /^(\d\d?)[-/](\d{4})$/;
const NAMED_MONTH =
  /^(?:[a-z]{3,9}, )?(?:(\d\d?)\.?[- ])?([a-z]{3})[a-z]{0,6}\.?[- ](?:(\d\d?),? )?(\d{4}|\d\d)$/i;
const MAX_LENGTH = 60;

const fullYear = (year: string) =>
  year.length > 2 ? Number(year) : Number(year) + (Number(year) < 69 ? 2000 : 1900);

function midnight(year: string, month: number, day: number): number {
  const time = Date.UTC(fullYear(year), month - 1, day);
  const exists = month >= 1 && month <= 12 && (day <= 28 || new Date(time).getUTCDate() === day);
  return exists && day >= 1 ? time / 1000 : Number.NaN;
}

function parseDay(text: string, settle: (text: string) => DateOrder): number {
  let match = YEAR_FIRST.exec(text);
  if (match) {
    const month = match[2] ?? match[4] ?? match[6] ?? match[7];
    return midnight(match[1], Number(month), Number(match[5] ?? 1));
  }
  match = YEAR_LAST.exec(text);
  if (match) {
    const [a, b] = [Number(match[1]), Number(match[3])];
    const isDayFirst = a === b || (dateOrderShown(text) ?? settle(text)) === "day-first";
    return isDayFirst ? midnight(match[4], b, a) : midnight(match[4], a, b);
  }
  match = NAMED_MONTH.exec(text);
  if (match) {
    const month = MONTHS.indexOf(match[2].toLowerCase()) + 1;
    return midnight(match[4], month, Number(match[1] ?? match[3] ?? 1));
  }
  match = QUARTER.exec(text);
  if (match) return midnight(match[1], 3 * Number(match[2]) - 2, 1);
  match = MONTH_YEAR.exec(text);
  return match ? midnight(match[2], Number(match[1]), 1) : Number.NaN;
}

function clockSeconds([, first, second, third, fraction, half, zone, zoneMinutes]: string[]) {
  const part = Number(fraction?.replace(",", ".") ?? 0);
  // A stopwatch's "01:02.5" is minutes and seconds.
  if (third === undefined && fraction !== undefined) return 60 * +first + +second + part;
  const hours = half ? (+first % 12) + (/p/i.test(half) ? 12 : 0) : +first;
  const zoneSign = zone?.[0] === "-" ? -1 : 1;
  const offset = 3600 * Number(zone ?? 0) + 60 * zoneSign * Number(zoneMinutes ?? 0);
  return 3600 * hours + 60 * +second + Number(third ?? 0) + part - offset;
}

/** Seconds since 1970 (since midnight for a bare time), or NaN. */
export function parseDate(text: string, settle: (text: string) => DateOrder): number {
  if (text.length > MAX_LENGTH) return Number.NaN;
  const clock = text.includes(":") ? CLOCK.exec(text) : null;
  if (clock === null) return parseDay(text, settle);
  return (
    (clock.index === 0 ? 0 : parseDay(text.slice(0, clock.index), settle)) + clockSeconds(clock)
  );
}

export const isBareTime = (text: string): boolean => /^\d+:/.test(text);

/** The order of day and month, where a date can be read only one way. Points mean day first. */
export function dateOrderShown(text: string): DateOrder | undefined {
  const match = YEAR_LAST.exec(text.split(/[ T,_]/, 1)[0]);
  if (match === null) return undefined;
  if (Number(match[3]) > 12) return "month-first";
  return Number(match[1]) > 12 || match[2] === "." ? "day-first" : undefined;
}
