/** Reads the position and the value in one row, and says what is wrong with a faulty one. */
import type { Reading } from "../../read/reading.ts";
import { capital, quote } from "../../read/words.ts";
import { type ColumnReader, columnReader, isMissing, kindOf } from "../cells/cell.ts";
import { type Column, type Layout, nameOf } from "../layout/index.ts";
import type { Classified } from "../roles/classify.ts";
import type { Plan } from "../roles/index.ts";
import { instant, PARTS } from "../roles/parts.ts";
import { PERIOD_READERS } from "../roles/profile.ts";
import type { Row } from "../table.ts";

const SUMMARY = /^(grand )?(totals?|sum(me)?|mean|average|gesamt)\b/i;

function faultIn(
  row: Row,
  column: Column,
  { table, width }: Layout,
  expected: string = column.kind,
): string {
  const cell = row.cells[column.index] ?? "";
  const where = capital(table.place(row.line));
  const under = width > 1 ? ` in ${nameOf(column)}` : "";
  if (cell === "" || cell === "nothing") return `${where} has no value${under}`;
  const cause =
    kindOf(cell) === expected ? "too large" : `not a${expected === "hour" ? "n" : ""} ${expected}`;
  return `${where} has ${quote(cell)}${under}, which is ${cause}`;
}

/**
 * A row with more numbers than there are headings has had one split, or holds what would be lost.
 * Between blanks, a row with fewer than the rest does not show which is missing.
 */
export function isMisshapen({ cells }: Row, { width, columns, table, headings }: Layout): boolean {
  if (cells.length === width || columns[width - 1]?.kind === "text") return false;
  const isSpaced = table.separator === " ";
  if (cells.length < width) return isSpaced && cells.length > 1 && kindOf(cells[0]) !== "text";
  return kindOf(cells[width]) === "number" && (isSpaced || !headings[0]?.cells[width]);
}

/** Whether a row is text with no trace of a sample in it. */
function isWords({ cells }: Row, signal: Column): boolean {
  const cell = cells[signal.index];
  const hasNoSample = cell === undefined || !(isMissing(cell) || /^[-+]?\d/.test(String(cell)));
  return hasNoSample && cells.every((other) => kindOf(other) === "text");
}

const isSummary = ({ cells }: Row, signal: Column) =>
  signal.index > 0 && SUMMARY.test(String(cells[0]));

export function rowReader({ layout, axis, signal }: Plan, reading: Reading) {
  const readerOf = ({ index, kind, names }: Classified): ColumnReader =>
    names
      ? (cells) => PERIOD_READERS[names](String(cells[index] ?? ""))
      : columnReader(layout.table, index, kind, reading);
  const readSignal = readerOf(signal);
  const readParts = axis?.columns.map(readerOf) ?? [];
  const parts = readParts.map(() => 0);

  /** 0 where there is no axis. Dates come as seconds. */
  function position({ cells, line }: Row): number {
    if (axis?.parts === undefined) return axis ? readParts[0](cells, line) : 0;
    for (let i = 0; i < parts.length; i++) parts[i] = readParts[i](cells, line);
    return instant(axis.parts, parts);
  }

  function value(row: Row): number {
    return isMisshapen(row, layout) ? Number.NaN : readSignal(row.cells, row.line);
  }

  /** Whether the row is a total or a sentence, and so part of a footer if no data follows. */
  function isProse(row: Row, rowValue: number, rowPosition: number): boolean {
    if (axis) {
      return (
        Number.isNaN(rowPosition) &&
        !/^[-+]?\d/.test(String(row.cells[axis.columns[0].index] ?? ""))
      );
    }
    return (Number.isNaN(rowValue) && isWords(row, signal)) || isSummary(row, signal);
  }

  function describeFault(row: Row): string {
    if (isMisshapen(row, layout)) {
      return `${capital(layout.table.place(row.line))} has ${row.cells.length} cells where other rows have ${layout.width}`;
    }
    if (axis === undefined || !Number.isNaN(position(row))) return faultIn(row, signal, layout);
    const at = axis.parts?.findIndex((part, i) => !PARTS[part].fits(parts[i])) ?? 0;
    return faultIn(row, axis.columns[at], layout, axis.parts && PARTS[axis.parts[at]].words);
  }

  return { position, value, isProse, describeFault };
}
