/** Finds the block of data in a table: where it begins, how wide it is, and what its cells hold. */
import { DataProblem, type Reading } from "../../read/reading.ts";
import { capital } from "../../read/words.ts";
import { isMissing, isWord, type Kind, kindOf } from "../cells/cell.ts";
import { guessNumber } from "../cells/number.ts";
import { commonest, share } from "../statistics.ts";
import { describeRow, type Row, type Table, topRows } from "../table.ts";
import { isSetting, isSettingName } from "./statements.ts";

export interface Shape {
  index: number;
  kind: Kind;
  /** Most rows of data have something in it, unlike the settings that stand beside them. */
  isFilled: boolean;
}

export interface Block {
  columns: Shape[];
  /** The number of cells that a row usually has. */
  width: number;
  above: Row[];
  /** The rows of data at the top of the table. */
  probe: Row[];
}

/** Columns past this many are not offered. */
const MAX_COLUMNS = 1024;
const TYPICAL_ROWS = 200;
/** At most this many rows of bare numbers above a row of headings are taken for settings. */
const MAX_NUMERIC_SETTINGS = 10;
/** A spoilt number, as against a heading that has a digit in it. */
const TYPO = /^(about|approx\.?|ca\.?|[~<>≈])? ?[-+−]?\d[^\s,;]*$/i;

const hasValue = (row: Row) => !row.isRemark && row.cells.some((cell) => kindOf(cell) !== "text");
const fits = (row: Row, { index, kind }: Shape) => kindOf(row.cells[index]) === kind;

/** Rows that are surely data. Settings and totals begin with a word, and titles come first. */
function typicalRows(candidates: Row[]): Row[] {
  const isBare = (row: Row) => !isWord(row.cells[0]);
  const bare = candidates.filter(isBare);
  const following = candidates.length - candidates.indexOf(bare[0]);
  const rows = bare.length > 1 && 2 * bare.length > following ? bare : candidates;
  return rows.slice(rows.length > 5 ? rows.length >> 1 : 0).slice(-TYPICAL_ROWS);
}

function shapeOf(rows: Row[], index: number): Shape {
  const cells = rows.map((row) => row.cells[index]).filter((cell) => !isMissing(cell));
  const values = cells.map((cell) => kindOf(cell)).filter((kind) => kind !== "text");
  // A word or two among numbers, however often they come, are the file's way to say "missing".
  const hasCodes = values.length > 1 && new Set(cells.filter(isWord)).size <= 2;
  const kind = ((2 * values.length >= cells.length || hasCodes) && commonest(values)) || "text";
  return { index, kind, isFilled: 2 * (kind === "text" ? cells : values).length > rows.length };
}

/** "Delta_X, 0.002, 0.002" has numbers where the data has, but a name where the data has none. */
function isNamedSetting(row: Row, [first, second]: Shape[]): boolean {
  if (!isWord(row.cells[0]) || !second?.isFilled) return false;
  return !first.isFilled || (first.kind === "text" && isSetting(row.cells.slice(0, 3).join("\t")));
}

/** Pandas heads nameless columns 0, 1, 2. */
function isNumberedHeading({ cells }: Row, next: Row | undefined): boolean {
  const counts = cells.length > 2 && cells.every((cell, index) => cell === String(index));
  return counts && share(next?.cells ?? [], (cell) => String(cell).includes(".")) === 1;
}

/** Where the data starts again after a few rows of numbers and a row of headings, if it does. */
function afterLateHeadings(rows: Row[], full: number[], required: Shape[]): number {
  const wordsIn = (row: Row) => required.map(({ index }) => row.cells[index]).filter(isWord);
  const above = rows.slice(0, full[0]).map(({ cells }) => cells.join());
  const isHeadings = (row: Row) =>
    !row.isRemark &&
    new Set(wordsIn(row)).size >= required.length &&
    !above.includes(row.cells.join());
  // In a single column, any stray word would pass for a heading.
  if (required.length === 1 && !isSettingName(above.at(-1) ?? "")) return full[0];
  const end = full[Math.min(MAX_NUMERIC_SETTINGS, Math.floor(full.length / 3))];
  const late = rows.slice(0, end).findLastIndex(isHeadings);
  return full.find((i) => i > late) ?? full[0];
}

/** Moves up from the first sound row over faulty ones, which must not be taken for headings. */
function withFaultyRows(rows: Row[], from: number, columns: Shape[], required: Shape[]): number {
  const [lead] = required;
  const isFaultyData = (row: Row, above: Row | undefined) => {
    if (row.isRemark || isNamedSetting(row, columns)) return false;
    if (row.cells.some(isWord) && isSetting(row.cells.slice(0, 8).join(" "))) return false;
    // A short row of numbers, as in "1948 2023", is data only under headings.
    if (row.cells.length < required.length && (above?.cells.length ?? 0) < required.length)
      return false;
    const cell = String(row.cells[lead.index] ?? "");
    if (required.length > 1 && fits(row, lead)) return true;
    // At the very top, Pandas heads a nameless index and column with ",0".
    if (cell === "") return above && columns.some((c) => c.isFilled && fits(row, c));
    return (isMissing(cell) && !/^[-*]{3}/.test(cell)) || (above && TYPO.test(cell));
  };
  let first = from;
  while (first > 0 && isFaultyData(rows[first - 1], rows[first - 2])) first--;
  return first;
}

/** How many rows at the top hold a count or a start time: a whole number far from those below. */
function prefaceLength(rows: Row[], required: Shape[], isTop: boolean): number {
  const distance = ({ index }: Shape) => {
    const [value, , ...others] = rows.map(({ cells }) => guessNumber(cells[index] ?? ""));
    const known = others.filter(Number.isFinite);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    return most > least ? Math.max(least - value, value - most) / (most - least) : 0;
  };
  const first = guessNumber(rows[0].cells[required[0].index] ?? "");
  if (rows.length < 9 || !Number.isInteger(first) || !(distance(required[0]) > 1)) return 0;
  const beyondCount = rows.length - first;
  if (beyondCount > 0 && beyondCount <= 3) return beyondCount;
  const areFar = required.length > 2 && share(required.slice(0, 64), (c) => distance(c) > 1) > 0.6;
  return isTop && (areFar || distance(required[0]) > 100) ? 1 : 0;
}

function firstDataRow(rows: Row[], columns: Shape[], table: Table): number {
  const valued = columns.filter(({ kind }) => kind !== "text");
  const filled = valued.filter(({ isFilled }) => isFilled);
  const required = filled.length > 0 ? filled : valued.slice(0, 1);
  const isFull = (row: Row) =>
    !row.isRemark &&
    required.slice(0, 64).every((c) => fits(row, c)) &&
    !isNamedSetting(row, columns);
  const full = [...rows.keys()].filter((i) => isFull(rows[i]));
  if (full.length === 0) return rows.findIndex(hasValue);
  if (!table.isCode && isNumberedHeading(rows[full[0]], rows[full[0] + 1])) return full[0] + 1;
  const sound = table.names ? full[0] : afterLateHeadings(rows, full, required);
  const first = withFaultyRows(rows, sound, columns, required);
  return table.isCode ? first : first + prefaceLength(rows.slice(first), required, first === 0);
}

export function findBlock(table: Table, reading: Reading): Block {
  const rows = topRows(table);
  const { firstLine } = reading.choices;
  const allowed = rows.filter(({ line }) => line >= (firstLine ?? 0));
  const example = (row?: Row) =>
    row ? ` ${capital(table.place(row.line))} reads ${describeRow(row)}.` : "";
  const candidates = allowed.filter(hasValue);
  if (candidates.length === 0) throw new DataProblem(`It has no numbers.${example(allowed[0])}`);

  const typical = typicalRows(candidates);
  const width = commonest(typical.map((row) => row.cells.length).sort((a, b) => b - a)) ?? 1;
  if (width > MAX_COLUMNS) reading.notes.push(`Only the first ${MAX_COLUMNS} columns are offered.`);
  const shapes = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, i) =>
    shapeOf(typical, i),
  );
  if (shapes.every(({ kind }) => kind === "text")) {
    throw new DataProblem(`It has no column of numbers.${example(typical[0])}`);
  }

  const isAllData = table.isCode && (table.names !== undefined || width === 1);
  const first =
    firstLine !== undefined || isAllData
      ? rows.indexOf(allowed[0])
      : firstDataRow(rows, shapes, table);
  const probe = rows.slice(first).filter((row) => !row.isRemark);
  if (table.separator !== undefined || !table.isCode) reading.used.firstLine = rows[first].line;
  // A column with no values in the typical rows may have some higher up.
  const upper = probe.slice(0, TYPICAL_ROWS);
  const columns = shapes.map((shape) =>
    shape.kind === "text" ? { ...shape, kind: shapeOf(upper, shape.index).kind } : shape,
  );
  return { columns, width, above: rows.slice(0, first), probe };
}
