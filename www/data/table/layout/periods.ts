/** A table with a row for each year and a column for each month or quarter. */
import { isMissing, isWord } from "../cells/cell.ts";
import { monthOf, quarterOf } from "../cells/months.ts";
import { guessNumber } from "../cells/number.ts";
import { share, stepsOf } from "../statistics.ts";
import { type Cell, isBlank, type Row } from "../table.ts";
import type { Column, Layout } from "./index.ts";

export interface Periods {
  year: Column;
  part: "month" | "quarter";
  /** In order of time. */
  columns: Column[];
  /** The month that a row begins with: not January in a table of water years or of seasons. */
  first: number;
  /** No heading names a month. */
  isGuess?: boolean;
}

const yearIn = ({ cells }: Row, index: number) => {
  const year = guessNumber(cells[index] ?? "");
  return Number.isInteger(year) && year >= 1000 && year < 3000 ? year : Number.NaN;
};

/** Whether a column goes through the years one by one. */
export function holdsYears(rows: Row[], index: number): boolean {
  const years = rows.map((row) => yearIn(row, index));
  const steps = stepsOf(years);
  return share(years, Number.isFinite) > 0.5 && share(steps, (step) => Math.abs(step) === 1) > 0.7;
}

/** The month in a heading such as "Mar", "rain_mar" or "3". */
function monthIn({ name }: Column): number {
  return Number(name) || ([name, ...name.split(/[\s_]/)].map(monthOf).find(Boolean) ?? Number.NaN);
}

/** The first columns that name each of `count` periods once. */
function namedPeriods(rest: Column[], count: number, periodOf: (column: Column) => number) {
  const all = rest.map((column) => ({ column, period: periodOf(column) }));
  const named = all.filter(({ period }) => period >= 1 && period <= count).slice(0, count);
  if (new Set(named.map(({ period }) => period)).size < count) return undefined;
  const followsOn = named.every(
    ({ period }, i) => i === 0 || period === (named[i - 1].period % count) + 1,
  );
  if (!followsOn) named.sort((a, b) => a.period - b.period);
  return { columns: named.map(({ column }) => column), first: named[0].period };
}

export function findPeriods({ columns, probe }: Layout): Periods | undefined {
  const isYears = ({ index }: Column) =>
    probe.length === 1 ? yearIn(probe[0], index) > 0 : holdsYears(probe.slice(0, 100), index);
  const year = columns.length > 4 ? columns.slice(0, 32).find(isYears) : undefined;
  if (year === undefined) return undefined;
  const others = columns.filter((column) => column !== year);
  const months = namedPeriods(others, 12, monthIn);
  if (months) return { year, part: "month", ...months };
  const quarters = namedPeriods(others, 4, ({ name }) => quarterOf(name));
  if (quarters) return { year, part: "quarter", ...quarters };
  // Twelve columns, and perhaps a yearly figure, with no headings or in a language that is not known.
  const rest = columns.slice(year.index + 1).filter(({ kind }) => kind === "number");
  const isGuess =
    (rest.length === 12 || rest.length === 13) && !rest.some((c) => c.unit || /\d/.test(c.name));
  return isGuess
    ? { year, part: "month", columns: rest.slice(0, 12), first: 1, isGuess }
    : undefined;
}

/** The same table with a row for each period: the year's cells, then its year, period and value. */
export function unfold(layout: Layout, { year, part, columns, first }: Periods): Layout {
  const { table, probe } = layout;
  const isYearRow = (row: Row) =>
    !row.isRemark &&
    yearIn(row, year.index) > 0 &&
    !columns.slice(0, 2).every(({ index }) => isWord(row.cells[index]));
  const years = probe.filter(isYearRow);
  const latest = Math.max(...years.map((row) => yearIn(row, year.index)));
  const isNewestFirst =
    layout.isWhole && years.length > 1 && yearIn(years[0], year.index) === latest;

  function* periodsOf(row: Row): Generator<Row> {
    const { cells, line } = row;
    // Between blanks, a short row does not show which periods it lacks. In a year that is not over
    // they are the last ones, and what follows the filler is a total or the year again.
    const isShort = table.separator === " " && cells.length < layout.width;
    const isEnd = (cell: Cell, i: number) =>
      i > year.index && (isMissing(cell) || cell === cells[year.index]);
    const end = isShort ? [...cells, ""].findIndex(isEnd) : cells.length;
    const isUnclear =
      isShort && end <= columns[columns.length - 1].index && yearIn(row, year.index) < latest;
    const own = layout.columns.map(({ index }) => cells[index] ?? "");
    for (const [i, { index }] of columns.entries()) {
      const value = isUnclear || index >= end ? "" : cells[index];
      const [years, period] = [
        Math.floor((first - 1 + i) / columns.length),
        (first - 1 + i) % columns.length,
      ];
      yield { cells: [...own, yearIn(row, year.index) + years, period + 1, value], line };
    }
  }
  function* rows(): Generator<Row> {
    for (const row of isNewestFirst ? years.toReversed() : table.rows()) {
      if (row.line < probe[0].line || isBlank(row)) continue;
      if (isYearRow(row)) yield* periodsOf(row);
      else yield { ...row, isRemark: true };
    }
  }
  const added = [year.name, part, "Value"].map((name, i): Column => {
    return { index: layout.columns.length + i, kind: "number", isFilled: true, name, unit: "" };
  });
  return {
    ...layout,
    table: { ...table, rows },
    columns: [...layout.columns, ...added],
    width: layout.columns.length + 3,
    probe: years.flatMap((row) => [...periodsOf(row)]),
    headings: [],
  };
}
