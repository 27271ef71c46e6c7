/** What a step of a walk-through shows, and says. */
import type { MathML } from "../../../common/Formula.tsx";
import type { Cell, Row } from "./row.ts";
import type { Working } from "./working.ts";

/** A formula, with its number in the textbook if it has one. */
export type Equation = MathML | [math: MathML, number: string];

export const mathOf = (equation: Equation): MathML =>
  typeof equation === "string" ? equation : equation[0];

/** A line of a derivation: the reason, its formula, and the same in the student's numbers. */
export type Line = [says: string, math?: MathML, ...numbers: (Working | string)[]];

/** A complex value and what a turn makes of it, as arrows. They may start at the tip of another. */
export interface Turn {
  before: Cell;
  after: Cell;
  joined?: { to: Cell; sum: Cell };
}

/** Rows of 8 values, with a matrix of weights from each row to the next. */
export interface Network {
  rows: Row[];
  wires: Float64Array[];
}

/** Its functions take the index that is pointed at in the outputs. */
export interface Step {
  /** The last part of its address. It must never change. */
  id: string;
  /** Left out of the count that links store as `step`, which must never shift. */
  inserted?: boolean;
  title: string;
  text: string;
  formulas: Equation[];
  inputs: Row[];
  /** Rows that belong to one output alone, such as the terms of its sum. */
  details?(index: number): Row[];
  outputs: Row[];
  /** How the value of each output is made. */
  rule(index: number): Working[];
  /** The derivation. The arithmetic of the rule follows it. */
  why(index: number): Line[];
  turn?(index: number): Turn;
  /** Drawn in place of the rows. */
  network?: Network;
  /** What the step finds for all the values together. */
  summary?: string;
  /** The index to point at until the user picks one. */
  example?: number;
}
