/** Finds where a table's data begins, and what its columns hold and are called. */
import { DataProblem, type Reading } from "../read/reading.ts";
import { capital, counted, quote, shorten } from "../read/words.ts";
import { isMissing, type Kind, kindOf } from "./cell.ts";
import { type Row, type Table, topRows } from "./table.ts";

export interface Column {
  index: number;
  kind: Kind;
  /** Empty further down, like the settings that some instruments write beside their data. */
  isSparse: boolean;
  /** Both are "" where the file gives none. */
  name: string;
  unit: string;
}

export interface Layout {
  columns: Column[];
  /** The rows of data at the top of the table. */
  probe: Row[];
  /** The number of cells that a row usually has. */
  width: number;
}

/** Columns past this many are not offered. */
const MAX_COLUMNS = 1024;
const BRACKETED = /^(.*?)\s*[([（［]([^()[\]（）［］]*)[)\]）］]$/;
const UNIT =
  /^([-%1]|°.?|[pnµμumckMG]?(s|m|g|V|A|W|N|Pa|Hz|K|T|J|L)([/·^].{1,5})?|(milli)?sec(ond)?s?|min(ute)?s?|h|hours?|days?|yr|years|deg\w*|dB\w?|volts?|counts?|units?|a\.u\.)$/;

/** A spoilt number, as against a heading that has a digit in it. */
const TYPO = /^(about|approx\.?|ca\.?|[~<>≈])? ?[-+−]?\d\S*$/i;

function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const hasValue = (row: Row) => !row.isRemark && row.cells.some((cell) => kindOf(cell) !== "text");

function kindOfColumn(rows: Row[], index: number): Kind {
  const kinds = rows
    .map((row) => row.cells[index])
    .filter((cell) => !isMissing(cell))
    .map((cell) => kindOf(cell));
  const values = kinds.filter((kind) => kind !== "text");
  return (2 * values.length >= kinds.length && commonest(values)) || "text";
}

/**
 * The data starts at the first row with a value in each well-filled column, or higher where the
 * rows above are data with faults, which must be reported and not taken for headings.
 */
function firstDataRow(rows: Row[], columns: Column[], body: Row[]): number {
  const fits = (row: Row, { index, kind }: Column) => kindOf(row.cells[index]) === kind;
  const valued = columns.filter((column) => column.kind !== "text");
  const filled = valued.filter((c) => 2 * body.filter((row) => fits(row, c)).length > body.length);
  const required = filled.length > 0 ? filled : valued.slice(0, 1);
  let first = rows.findIndex((row) => !row.isRemark && required.every((c) => fits(row, c)));
  if (first < 0) first = rows.findIndex(hasValue);
  const isFaultyData = (row: Row, isTop: boolean) => {
    if (row.isRemark) return false;
    if (required.length > 1) {
      // Pandas heads a nameless index and column with ",0".
      const isPlaceless = !isTop && isMissing(row.cells[required[0].index]);
      return fits(row, required[0]) || (isPlaceless && required.some((c) => fits(row, c)));
    }
    const cell = String(row.cells[required[0].index] ?? "");
    return (cell !== "" && isMissing(cell) && !/^-{3}/.test(cell)) || (!isTop && TYPO.test(cell));
  };
  while (first > 0 && isFaultyData(rows[first - 1], first === 1)) first--;
  return first;
}

/** Names the columns from the rows above the data, and gives the rows it had no use for. */
function readHeadings(above: Row[], columns: Column[], table: Table, width: number): Row[] {
  const valued = columns.filter((column) => column.kind !== "text");
  const text = (row: Row | undefined, index: number) =>
    shorten(String(row?.cells[index] ?? ""), 80);
  const spansTable = (row: Row) =>
    table.separator === " "
      ? row.cells.length === width
      : valued.filter(({ index }) => text(row, index)).length >= Math.min(valued.length, 2) ||
        (!row.isRemark && text(row, valued[valued.length - 1].index) !== "");
  const isUnits = (row: Row) =>
    valued.every(
      ({ index }) => /^([([].*[)\]])?$/.test(text(row, index)) || UNIT.test(text(row, index)),
    );
  const headings = above.filter(
    (row) => !row.cells.every((cell) => /^[-:= ]*$/.test(String(cell))),
  );
  const [before, last] = [headings.at(-2), headings.at(-1)];
  const hasUnits = before && last && spansTable(before) && isUnits(last);
  const [names, units] = hasUnits ? [before, last] : [headings.slice(-3).findLast(spansTable)];
  for (const column of columns) {
    // A leading apostrophe is how an export keeps a spreadsheet from running a name as a formula.
    const heading = shorten(table.names?.[column.index] ?? text(names, column.index), 80).replace(
      /^'(?=[-=+@])/,
      "",
    );
    const [, name = heading, unit = ""] = BRACKETED.exec(heading) ?? [];
    column.name = name;
    column.unit =
      text(units, column.index).replace(/^[([](.*)[)\]]$|^-$/, "$1") ||
      table.units?.[column.index] ||
      unit;
  }
  return headings.filter((row) => row !== names && row !== units);
}

export function describeRow(row: Row): string {
  return quote(row.cells.slice(0, 20).join(" "));
}

export function findLayout(table: Table, reading: Reading): Layout {
  const rows = topRows(table);
  const { firstLine } = reading.choices;
  const candidates = rows.filter((row) => row.line >= (firstLine ?? 0) && hasValue(row));
  if (candidates.length === 0) {
    const [row] = rows.filter(({ line }) => line >= (firstLine ?? 0));
    const example = row ? ` ${capital(table.place(row.line))} reads ${describeRow(row)}.` : "";
    throw new DataProblem(`It has no numbers.${example}`);
  }
  // Titles and settings come first, so the later rows show better what the data looks like.
  const body = candidates.slice(candidates.length > 3 ? candidates.length >> 1 : 0).slice(-200);
  const width = commonest(body.map((row) => row.cells.length).sort((a, b) => b - a)) ?? 1;
  const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, index) => {
    const isFilled = body.some((row) => !isMissing(row.cells[index]));
    return {
      index,
      kind: kindOfColumn(isFilled ? body : candidates, index),
      isSparse: !isFilled,
      name: "",
      unit: "",
    };
  });
  if (columns.every((column) => column.kind === "text")) {
    const [row] = body;
    throw new DataProblem(
      `It has no column of numbers. ${capital(table.place(row.line))} reads ${describeRow(row)}.`,
    );
  }

  let first = rows.findIndex((row) => row.line >= (firstLine ?? 0));
  const isAllData = table.isCode && (table.names !== undefined || width === 1);
  if (firstLine === undefined && !isAllData) first = firstDataRow(rows, columns, body);
  const above = rows.slice(0, first);
  // Pandas and R print no heading over their row numbers.
  const heading = above.at(-1);
  const isCounted = width > 2 && [0, 1].includes(Number(rows[first].cells[0]));
  if (table.separator === " " && isCounted && heading?.cells.length === width - 1)
    heading.cells.unshift("");
  const unused = readHeadings(above, columns, table, width);
  if (unused.length > 0) {
    reading.notes.push(
      `Skipped ${counted(unused.length, "row")} above the data, from ${table.place(unused[0].line)} (${describeRow(unused[0])}).`,
    );
  }
  if (width > MAX_COLUMNS) reading.notes.push(`Only the first ${MAX_COLUMNS} columns are offered.`);
  if (table.separator !== undefined || !table.isCode) reading.used.firstLine = rows[first].line;
  return { columns, probe: rows.slice(first).filter((row) => !row.isRemark), width };
}
