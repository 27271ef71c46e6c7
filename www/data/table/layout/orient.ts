/** Data that runs along rows, turned so that it runs down columns. */
import type { Reading } from "../../read/reading.ts";
import { counted } from "../../read/words.ts";
import { isWord, kindOf } from "../cells/cell.ts";
import { filledLength, isBlank, PROBE_ROWS, type Row, type Table, topRows } from "../table.ts";
import { holdsYears } from "./periods.ts";
import { statementOf } from "./settings.ts";
import { readStatement } from "./statements.ts";

/** More rows than this are turned unasked only if they are ten times as long as they are many. */
const FEW_SERIES = 8;
const MAX_SERIES = 100;

function numbersIn(row: Row): number {
  return row.isRemark ? 0 : row.cells.slice(0, 64).filter((cell) => kindOf(cell) !== "text").length;
}

function runsAlongRows(series: Row[], hasHeadings: boolean, { isCode }: Table): boolean {
  const shortest = Math.min(...series.map(numbersIn));
  const lengths = series.map(filledLength);
  if (series.length === 1) return shortest > 1 && !(hasHeadings && shortest <= 2);
  // Full lines and then a short one are how a long list is printed.
  const isWrapped =
    lengths[lengths.length - 1] < lengths[0] && kindOf(series[0].cells[0]) !== "text";
  if (series.length === 0 || hasHeadings || isWrapped) return false;
  const areRecords = series.every(({ cells }) => cells.slice(2, 64).some(isWord));
  if (areRecords || (shortest > 4 && holdsYears(series, 0))) return false;
  if (series.length > FEW_SERIES) return Math.min(...lengths) >= 10 * series.length;
  return shortest > series.length && (isCode || shortest >= 2 * series.length);
}

/** Gives the table itself, or its transpose where it is a few long rows. */
export function orient(table: Table, reading: Reading): Table {
  const isAsked = reading.choices.layout === "rows";
  reading.used.layout = "columns";
  if (!isAsked && (reading.choices.layout || table.isWrapped || table.names)) return table;
  const series: Row[] = [];
  const others: Row[] = [];
  const top = topRows(table);
  for (const row of isAsked && top.length === PROBE_ROWS ? table.rows() : top) {
    if (isBlank(row)) continue;
    const numbers = numbersIn(row);
    const isSeries = numbers > 2 || (numbers > 0 && !row.cells.some(isWord));
    (isSeries ? series : others).push(row);
    if (!isAsked && Math.max(series.length, others.length) > MAX_SERIES) return table;
  }
  const length = series.reduce((longest, row) => Math.max(longest, filledLength(row)), 0);
  const hasHeadings = others.some((row) => !row.isRemark && row.cells.length >= length - 1);
  const isCounted = (row: Row) =>
    series.length > 1 && readStatement(statementOf(row)).count === series.length * length;
  if (!isAsked && (others.some(isCounted) || !runsAlongRows(series, hasHeadings, table)))
    return table;

  reading.used.layout = "rows";
  if (series.length > 1) reading.notes.push(`Read each of its ${series.length} rows as a series.`);
  if (others.length > 0) {
    const first = table.place(others[0].line);
    reading.notes.push(`Skipped ${counted(others.length, "row")} with no samples, from ${first}.`);
  }
  const isSingle = series.length === 1;
  return {
    ...table,
    names: undefined,
    units: undefined,
    preamble: [...(table.preamble ?? []), ...others],
    *rows() {
      for (let i = 0; i < length; i++) {
        // Between two separators of a single row, an empty cell is a gap and not an empty row.
        const empty = isSingle && i > 0 ? "nothing" : "";
        const cells = series.map(({ cells }) => ((cells[i] ?? "") === "" ? empty : cells[i]));
        yield { cells, line: i + 1 };
      }
    },
    place: (item) => (isSingle ? `${table.place(series[0].line)}, item ${item}` : `item ${item}`),
  };
}
