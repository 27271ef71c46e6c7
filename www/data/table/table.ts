/** The one shape that text, arrays and workbooks are all brought to. */
import type { Separator } from "../read/reading.ts";
import { quote } from "../read/words.ts";

export type Cell = string | number;

export interface Row {
  cells: Cell[];
  /** Where the row is in its source, counted from 1. `Table.place` puts it in words. */
  line: number;
  /** A comment line, with its mark taken off. */
  isRemark?: boolean;
  /** The line as it was written, where the source is text. */
  text?: string;
}

export interface Table {
  /** Goes through the rows afresh on each call. */
  rows(): Iterable<Row>;
  place(line: number): string;
  /** The column names, where the format keeps them apart from the rows. */
  names?: string[];
  /** By column, where they were taken off the cells. */
  units?: (string | undefined)[];
  /** Rows of titles and settings that were taken off the top when the table was rearranged. */
  preamble?: Row[];
  separator?: Separator;
  /** Known to be one list, broken over lines. */
  isWrapped?: boolean;
  /** From a programming language: the point is the decimal mark, and every item is data. */
  isCode?: boolean;
}

/** A table's layout is judged from this many rows at its top. */
export const PROBE_ROWS = 2000;

export const isBlank = (row: Row): boolean => row.cells.every((cell) => cell === "");

/** The number of cells, without the empty ones at the end. */
export const filledLength = ({ cells }: Row): number => cells.findLastIndex((c) => c !== "") + 1;

export const describeRow = (row: Row): string => quote(row.cells.slice(0, 20).join(" "));

const tops = new WeakMap<Table, Row[]>();

/** The first rows that are not blank. Every stage is given the same ones, and must not change them. */
export function topRows(table: Table): Row[] {
  const known = tops.get(table);
  if (known) return known;
  const rows: Row[] = [];
  for (const row of table.rows()) {
    if (!isBlank(row) && rows.push(row) === PROBE_ROWS) break;
  }
  tops.set(table, rows);
  return rows;
}
