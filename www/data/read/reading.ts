/** What the readers share: the user's choices going in, and the account of the reading coming out. */
import type { Dataset } from "../../state/dataset.ts";

export const MAX_FILE_BYTES = 100 * 2 ** 20;

export type Samples = Omit<Dataset, "name" | "preset">;

/** Cells split at this. A space stands for any run of blanks, and "" for one cell a line. */
export type Separator = "," | ", " | ";" | "\t" | "|" | " " | "";
export type DecimalMark = "." | ",";
export type DateOrder = "day-first" | "month-first";

/** The `axis` choice that counts samples and uses no column. */
export const NO_AXIS = -1;

/** What the user has settled. Whatever is absent is worked out from the file, or asked. */
export interface Choices {
  sheet?: number;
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
  spacing?: "interpolate" | "even";
}

export interface Option {
  value: number;
  label: string;
}

/** One file being read. The readers fill it in as they go, so it is of use after a failure too. */
export interface Reading {
  readonly choices: Choices;
  /** The choices in force, whoever made them. */
  used: Choices;
  options: { sheet?: Option[]; axis?: Option[]; signal?: Option[] };
  /** Everything that was left out, changed or inferred, a sentence each. */
  notes: string[];
  /** Other ways to read it, offered beside the notes. */
  offers: Remedy[];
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
  return { choices, used: { ...choices }, options: {}, notes: [], offers: [] };
}
