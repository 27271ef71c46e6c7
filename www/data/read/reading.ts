/** What the readers share: the user's choices going in, and the account of the reading coming out. */
import type { Dataset } from "../../state/dataset.ts";

export const MAX_FILE_BYTES = 100 * 2 ** 20;

export type Samples = Omit<Dataset, "name" | "preset">;

/** Cells split at this. A space stands for any run of blanks, and "" for one cell a line. */
export type Separator = "," | ", " | ";" | "\t" | "|" | " " | "";
export type DecimalMark = "." | ",";
export type DateOrder = "day-first" | "month-first";

/** The code pages of text that is not Unicode, with their names. */
export const ENCODINGS = [
  ["windows-1252", "Windows-1252"],
  ["windows-1250", "Windows-1250"],
  ["windows-1251", "Windows-1251"],
  ["shift_jis", "Shift JIS"],
  ["euc-jp", "EUC-JP"],
  ["gbk", "GBK"],
  ["big5", "Big5"],
  ["euc-kr", "EUC-KR"],
] as const;

/** The `axis` choice that counts samples and uses no column. */
export const NO_AXIS = -1;
/** The `signal` choice that reads each row from left to right: as its months, or as part of a list. */
export const ALL_COLUMNS = -1;

/** What a column is taken for. Only a measurement is the signal unasked. */
export type Role = "counter" | "calendar part" | "clock" | "label" | "measurement";

/** What the user has settled. Whatever is absent is worked out from the file, or asked. */
export interface Choices {
  /** Of an archive. */
  file?: number;
  sheet?: number;
  variable?: number;
  /** One of `ENCODINGS`. */
  encoding?: string;
  separator?: Separator;
  layout?: "columns" | "rows" | "wrapped";
  firstLine?: number;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  axis?: number;
  /** A column, or an audio channel. */
  signal?: number;
  /** With no axis, an empty row may be a missing sample. It is skipped unless this is set. */
  emptyRows?: "gaps";
  gaps?: "interpolate" | "omit";
  /** Takes values such as −9999 as they are. */
  codes?: "keep";
  /** Where a table holds several series, the label that marks the rows of one. */
  series?: { column: number; label: string } | "all";
  /** Takes a setting that only may be the rate or the interval as that. */
  step?: "possible";
  order?: "sort";
  spacing?: "interpolate" | "even";
}

export interface Option {
  value: number;
  label: string;
}

/** The top of a table, for the user to check the reading against. */
export interface Preview {
  columns: { index: number; title: string; role?: Role; use?: "axis" | "signal" }[];
  /** A row that is not laid out like the data has its whole text in place of cells. */
  rows: { line: number; use: "data" | "headings" | "skipped"; cells: string[] | string }[];
  hiddenColumns: number;
}

/** One file being read. The readers fill it in as they go, so it is of use after a failure too. */
export interface Reading {
  readonly choices: Choices;
  /** The choices in force, whoever made them. */
  used: Choices;
  options: Partial<Record<"file" | "sheet" | "variable" | "axis" | "signal", Option[]>>;
  /** Everything that was left out, changed or inferred, a sentence each. */
  notes: string[];
  /** Other ways to read it, offered beside the notes. */
  offers: Remedy[];
  /** Reasons to think that the samples may not be the ones that were meant, a sentence each. */
  doubts: string[];
  preview?: Preview;
}

export type Progress = (fraction: number) => void;

export interface Remedy {
  label: string;
  choices: Choices;
}

/** A fault in the data, in words for the user, with the choices that would get past it. */
export class DataProblem extends Error {
  readonly remedies: Remedy[];

  constructor(message: string, remedies: Remedy[] = []) {
    super(message);
    this.remedies = remedies;
  }
}

export function startReading(choices: Choices): Reading {
  return { choices, used: { ...choices }, options: {}, notes: [], offers: [], doubts: [] };
}
