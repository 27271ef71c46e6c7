/** The one pass over all rows, which gathers the axis and the signal. */
import { DataProblem, type Reading } from "../read/reading.ts";
import { capital, counted, quote } from "../read/words.ts";
import { type ColumnReader, columnReader, isMissing, kindOf } from "./cell.ts";
import { type Column, describeRow, type Layout } from "./layout.ts";
import { type Roles, titleOf } from "./roles.ts";
import { isBlank, type Row, type Table } from "./table.ts";

/** Rows of data, in step. A value that could not be read is NaN. */
export interface Points {
  values: Float64Array;
  /** Both are empty where there is no axis. */
  positions: Float64Array;
  lines: Float64Array;
}

export interface Collected extends Points {
  /** Says what is wrong with the first faulty row, if there is one. */
  fault?: string;
  faults: number;
}

const SUMMARY = /^(grand )?(totals?|sum(me)?|mean|average|gesamt)\b/i;
/** Text after the last value is a footer if it is no longer than this. */
const MAX_FOOTER_ROWS = 100;

class Growing {
  data = new Float64Array(1024);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  first(count: number): Float64Array {
    return this.data.slice(0, Math.min(count, this.length));
  }
}

function faultIn(row: Row, column: Column, table: Table, layout: Layout): string {
  const cell = row.cells[column.index] ?? "";
  const where = capital(table.place(row.line));
  const under = layout.width > 1 ? ` in ${column.name ? quote(column.name) : titleOf(column)}` : "";
  if (cell === "" || cell === "nothing") return `${where} has no value${under}`;
  const cause = kindOf(cell) === column.kind ? "too large" : `not a ${column.kind}`;
  return `${where} has ${quote(cell)}${under}, which is ${cause}`;
}

/**
 * A row with more numbers than the rest has had one split, or holds what would be lost. Between
 * blanks, a row with fewer does not show which is missing.
 */
function isMisshapen({ cells }: Row, { width, columns }: Layout, table: Table): boolean {
  if (cells.length === width || columns[width - 1]?.kind === "text") return false;
  if (cells.length > width) return kindOf(cells[width]) === "number";
  return table.separator === " " && cells.length > 1 && kindOf(cells[0]) !== "text";
}

/** Reads the axis, which may be spread over several columns. Dates come as seconds. */
function axisReader(axis: Column, parts: Column[], reader: (column: Column) => ColumnReader) {
  const [main, second, third] = [axis, ...parts].map(reader);
  const withClock: ColumnReader = (...row) => main(...row) + second(...row);
  const calendar: ColumnReader = (...row) =>
    Date.UTC(main(...row), second(...row) - 1, third?.(...row) ?? 1) / 1000;
  if (parts.length === 0) return main;
  return axis.kind === "date" ? withClock : calendar;
}

export function collect(table: Table, layout: Layout, roles: Roles, reading: Reading): Collected {
  const { axis, parts, signal } = roles;
  const reader = (column: Column) => columnReader(table, column.index, column.kind, reading);
  const readSignal = reader(signal);
  const readAxis = axis && axisReader(axis, parts, reader);
  const [values, positions, lines] = [new Growing(), new Growing(), new Growing()];
  const firstLine = layout.probe[0].line;
  const passed = { count: 0, pending: 0, line: 0 };
  const empty = { count: 0, pending: 0, line: 0 };
  const emptyIsGap = reading.choices.emptyRows === "gaps";
  let footer: Row[] = [];
  let firstFault: { at: number; describe(): string } | undefined;
  let faults = 0;

  for (const row of table.rows()) {
    const { cells, line } = row;
    if (line < firstLine) continue;
    if (row.isRemark || isBlank(row)) {
      // With an axis, a missing row shows as a jump. Without one, only a note can show it.
      const mayBeGap = !row.isRemark && !axis;
      if (mayBeGap && empty.pending++ === 0) empty.line = line;
      if (row.isRemark || (mayBeGap && !emptyIsGap)) passed.pending++;
      if (passed.pending > 0) passed.line ||= line;
      continue;
    }
    passed.count += passed.pending;
    passed.pending = 0;
    const emptyAbove = empty.pending;
    empty.pending = 0;
    const misshapen = isMisshapen(row, layout, table);
    const value = misshapen ? Number.NaN : readSignal(cells, line);
    const position = readAxis?.(cells, line) ?? 0;
    const isProse = axis
      ? Number.isNaN(position) && !/^[-+]?\d/.test(String(cells[axis.index] ?? ""))
      : (Number.isNaN(value) && !misshapen && isWords(row, signal)) || isSummary(row, signal);
    if (!isProse) empty.count += emptyAbove;
    if (!isProse && emptyIsGap && emptyAbove > 0) {
      const gapLine = empty.line;
      firstFault ??= {
        at: values.length,
        describe: () => `${capital(table.place(gapLine))} is empty`,
      };
      for (let i = 0; i < emptyAbove; i++) values.push(Number.NaN);
      faults += emptyAbove;
    }
    if (Number.isNaN(value + position)) {
      const unread = (c: Column) => kindOf(cells[c.index]) !== c.kind;
      const column = Number.isNaN(position) && axis ? (parts.find(unread) ?? axis) : signal;
      const describe = () =>
        misshapen
          ? `${capital(table.place(line))} has ${cells.length} cells where other rows have ${layout.width}`
          : faultIn(row, column, table, layout);
      firstFault ??= { at: values.length, describe };
      faults++;
    }
    if (isProse && !table.isCode && footer.length < MAX_FOOTER_ROWS) footer.push(row);
    else if (footer.length > 0) footer = [];
    values.push(value);
    if (axis) {
      positions.push(position);
      lines.push(line);
    }
  }

  const count = values.length - footer.length;
  if (footer.length > 0) {
    reading.notes.push(
      `Skipped ${counted(footer.length, "row")} below the data, from ${table.place(footer[0].line)} (${describeRow(footer[0])}).`,
    );
    for (let i = count; i < values.length; i++) {
      if (Number.isNaN(values.data[i] + (axis ? positions.data[i] : 0))) faults--;
    }
  }
  if (passed.count > 0) {
    reading.notes.push(
      `Skipped ${counted(passed.count, "empty or comment row")} within the data, from ${table.place(passed.line)}.`,
    );
  }
  if (empty.count > 0 && !emptyIsGap) {
    const choices = { emptyRows: "gaps", gaps: "interpolate" } as const;
    reading.offers.push({ label: `Interpolate ${counted(empty.count, "empty row")}`, choices });
  }
  if (count < 2) {
    throw new DataProblem(`It holds ${counted(count, "sample")}, and at least 2 are needed.`);
  }
  return {
    values: values.first(count),
    positions: positions.first(count),
    lines: lines.first(count),
    fault: firstFault && firstFault.at < count ? firstFault.describe() : undefined,
    faults,
  };
}

/** Whether a row is text with no trace of a sample in it. */
function isWords({ cells }: Row, signal: Column): boolean {
  const cell = cells[signal.index];
  const hasNoSample = cell === undefined || !(isMissing(cell) || /^[-+]?\d/.test(String(cell)));
  return hasNoSample && cells.every((other) => kindOf(other) === "text");
}

const isSummary = ({ cells }: Row, signal: Column) =>
  signal.index > 0 && SUMMARY.test(String(cells[0]));
