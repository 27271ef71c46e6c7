/** Dates spread over columns of plain numbers, as in `1749;01;1749.042;96.7`. */
import type { Reading } from "../read/reading.ts";
import type { Column, Layout } from "./layout.ts";
import { guessNumber } from "./number.ts";
import type { Row } from "./table.ts";

const PARTS = [
  { name: "Year", least: 1000, most: 2999 },
  { name: "Month", least: 1, most: 12 },
  { name: "Day", least: 1, most: 31 },
];

const numbersIn = (probe: Row[], index: number) =>
  probe.map(({ cells }) => guessNumber(cells[index] ?? ""));

/** Whether the first `count` columns are parts of a date that moves on with every row. */
function isCalendar(probe: Row[], count: number): boolean {
  const parts = PARTS.slice(0, count).map(({ least, most }, index) =>
    numbersIn(probe, index).map((n) => (Number.isInteger(n) && n >= least && n <= most ? n : NaN)),
  );
  const dates = probe.map((_, row) => parts.reduce((date, part) => 100 * date + part[row], 0));
  const share = (test: (row: number) => boolean) =>
    dates.filter((_, row) => row > 0 && test(row)).length / (dates.length - 1);
  // A column that moves on by itself is a whole axis, and the small numbers after it are data.
  const [last, before] = [parts[count - 1], parts[count - 2]];
  const isCounted = (row: number) => before[row] === before[row - 1] && last[row] > last[row - 1];
  return share((row) => dates[row] > dates[row - 1]) >= 0.9 && share(isCounted) >= 0.5;
}

/** In a table with no headings, names the first columns if they hold a year, a month and a day. */
export function nameCalendar({ columns, probe }: Layout, reading: Reading): void {
  if (columns.some(({ name }) => name !== "")) return;
  const count = [2, 3].find((parts) => parts < columns.length && isCalendar(probe, parts));
  if (count === undefined) return;
  for (let index = 0; index < count; index++) columns[index].name = PARTS[index].name;
  const parts = count === 2 ? "year and month" : "year, month and day";
  reading.notes.push(`With no headings, the first ${count} columns were taken as ${parts}.`);
}

/** Whether a column only gives the date again, as a year with a fraction. */
export function repeatsYear(probe: Row[], column: Column, year: Column): boolean {
  const years = numbersIn(probe, year.index);
  const fractions = numbersIn(probe, column.index).map((n, row) => n - years[row]);
  return fractions.filter((part) => part >= 0 && part <= 1).length >= 0.9 * probe.length;
}
