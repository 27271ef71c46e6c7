/** Data that runs along rows, turned so that it runs down columns. */
import type { Reading } from "../read/reading.ts";
import { counted } from "../read/words.ts";
import { kindOf } from "./cell.ts";
import { isBlank, type Row, type Table } from "./table.ts";

/** More rows than this are never turned unasked. */
const MAX_SERIES = 8;

function numbersIn(row: Row): number {
  return row.isRemark ? 0 : row.cells.slice(0, 64).filter((cell) => kindOf(cell) !== "text").length;
}

function runsAlongRows(series: Row[], table: Table, hasHeadings: boolean): boolean {
  if (series.length === 0 || table.names) return false;
  const shortest = Math.min(...series.map(numbersIn));
  if (series.length === 1) return shortest > 1 && !(hasHeadings && shortest <= 2);
  return (
    !hasHeadings && shortest > series.length && (table.isCode || shortest >= 2 * series.length)
  );
}

/** Gives the table itself, or its transpose where it is a few long rows. */
export function orient(table: Table, reading: Reading): Table {
  const { layout } = reading.choices;
  reading.used.layout = "columns";
  if (layout === "columns") return table;
  const series: Row[] = [];
  const others: Row[] = [];
  for (const row of table.rows()) {
    if (isBlank(row)) continue;
    (numbersIn(row) > 0 ? series : others).push(row);
    if (layout === undefined && (series.length > MAX_SERIES || others.length > 100)) return table;
  }
  const length = series.reduce((longest, row) => Math.max(longest, row.cells.length), 0);
  const hasHeadings = others.some((row) => !row.isRemark && row.cells.length >= length - 1);
  if (layout === undefined && !runsAlongRows(series, table, hasHeadings)) return table;

  reading.used.layout = "rows";
  if (series.length > 1) reading.notes.push(`Read each of its ${series.length} rows as a series.`);
  if (others.length > 0) {
    const first = table.place(others[0].line);
    reading.notes.push(`Skipped ${counted(others.length, "row")} with no numbers, from ${first}.`);
  }
  const isSingle = series.length === 1;
  let end = length;
  while (end > 0 && series.every((row) => (row.cells[end - 1] ?? "") === "")) end--;
  return {
    ...table,
    *rows() {
      for (let i = 0; i < end; i++) {
        // Between two separators of a single row, an empty cell is a gap and not an empty row.
        const empty = isSingle && i > 0 ? "nothing" : "";
        const cells = series.map(({ cells }) => ((cells[i] ?? "") === "" ? empty : cells[i]));
        yield { cells, line: i + 1 };
      }
    },
    place: (item) => (isSingle ? `${table.place(series[0].line)}, item ${item}` : `item ${item}`),
  };
}
