/** The one pass over all rows, which gathers the axis and the signal. */
import { DataProblem, type Reading } from "../../read/reading.ts";
import { capital, counted } from "../../read/words.ts";
import type { Plan } from "../roles/index.ts";
import { describeRow, isBlank, type Row } from "../table.ts";
import { isMisshapen, rowReader } from "./row.ts";

/** Rows of data, in step. A value that could not be read is NaN. */
export interface Points {
  values: Float64Array;
  /** Both are empty where there is no axis. */
  positions: Float64Array;
  lines: Float64Array;
}

export interface Collected extends Points {
  /** What is wrong with the first row of each of the first few runs of faulty rows, by index. */
  faults: Map<number, () => string>;
  /** The indices of the rows that are not laid out like the data, as against lacking a value. */
  strays: Float64Array;
  lineOf(index: number): number;
}

/** Text after the last value is a footer if it is no longer than this. */
const MAX_FOOTER_ROWS = 100;
/** A footer may give a sum, a mean and the like, but no more values than this. */
const MAX_TOTALS = 4;
/** One run at the start, one within, and one at the end are all that a message names. */
const MAX_RUNS_DESCRIBED = 3;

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

export function collect(plan: Plan, reading: Reading): Collected {
  const { layout, axis } = plan;
  const { table } = layout;
  const reader = rowReader(plan, reading);
  const [values, positions, lines] = [new Growing(), new Growing(), new Growing()];
  const firstLine = layout.probe[0].line;
  const headings = layout.headings.map(({ cells }) => cells.join());
  const passed = { count: 0, pending: 0, line: 0 };
  const empty = { count: 0, pending: 0, line: 0 };
  const emptyIsGap = reading.choices.emptyRows === "gaps";
  let footer: Row[] = [];
  const faults: Collected["faults"] = new Map();
  let lastFault = -2;
  const strays = new Growing();
  let lastWords = "";
  /** With no axis, lines are kept only where they do not follow on, to save memory. */
  const jumps = new Growing();
  let nextLine = -1;

  function addFault(describe: () => string): void {
    const startsRun = values.length > lastFault + 1;
    if (startsRun && faults.size < MAX_RUNS_DESCRIBED) faults.set(values.length, describe);
    lastFault = values.length;
  }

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
    const value = reader.value(row);
    const position = reader.position(row);
    const isFaulty = Number.isNaN(value + position);
    // A logger that is restarted writes its headings again.
    if (isFaulty && headings.includes(cells.join())) {
      passed.pending++;
      passed.line ||= line;
      continue;
    }
    const isProse = reader.isProse(row, value, position);
    // Empty rows above a footer are not within the data.
    if (!isProse) {
      passed.count += passed.pending;
      empty.count += empty.pending;
    }
    for (let i = 0; !isProse && emptyIsGap && i < empty.pending; i++) {
      const gapLine = empty.line;
      addFault(() => `${capital(table.place(gapLine))} is empty`);
      values.push(Number.NaN);
    }
    passed.pending = empty.pending = 0;
    if (isFaulty) {
      addFault(() => reader.describeFault(row));
      // The same words again and again stand for a missing value.
      const words = isProse ? cells.join() : lastWords;
      if (words !== lastWords || isMisshapen(row, layout)) strays.push(values.length);
      lastWords = words;
    }
    if (isProse && !table.isCode && footer.length < MAX_FOOTER_ROWS) footer.push(row);
    else if (footer.length > 0) footer = [];
    if (axis) positions.push(position);
    else if (line !== nextLine) jumps.push(values.length);
    if (axis || line !== nextLine) lines.push(line);
    nextLine = line + 1;
    values.push(value);
  }

  const count = values.length - footer.length;
  if (footer.length > 0) {
    reading.notes.push(
      `Skipped ${counted(footer.length, "row")} below the data, from ${table.place(footer[0].line)} (${describeRow(footer[0])}).`,
    );
  }
  const lost = footer.filter((row) => !Number.isNaN(reader.value(row))).length;
  if (lost > MAX_TOTALS) reading.doubts.push(`${lost} rows below the data have values.`);
  if (!axis && passed.count > (emptyIsGap ? 0 : empty.count))
    reading.doubts.push("Comments or headings divide the data, so it may be several series.");
  if (passed.count > 0) {
    reading.notes.push(
      `Skipped ${counted(passed.count, "empty or comment row")} within the data, from ${table.place(passed.line)}.`,
    );
  }
  if (empty.count > 0 && empty.count < 4 + count / 4 && !emptyIsGap) {
    const choices = { emptyRows: "gaps", gaps: "interpolate" } as const;
    reading.offers.push({ label: `Interpolate ${counted(empty.count, "empty row")}`, choices });
  }
  if (count < 2) {
    throw new DataProblem(`It holds ${counted(count, "sample")}, and at least 2 are needed.`);
  }
  for (const index of faults.keys()) if (index >= count) faults.delete(index);
  return {
    values: values.first(count),
    positions: positions.first(count),
    lines: lines.first(axis ? count : 0),
    faults,
    strays: strays.first(count),
    lineOf(index) {
      if (axis) return lines.data[index];
      const jump = jumps.first(count).findLastIndex((at) => at <= index);
      return lines.data[jump] + index - jumps.data[jump];
    },
  };
}
