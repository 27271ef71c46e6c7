/** Gathers what stands above and beside the data: rate, interval, units, missing-value code. */
import type { DecimalMark } from "../../read/reading.ts";
import { kindOf } from "../cells/cell.ts";
import { decimalMarkShown, guessNumber } from "../cells/number.ts";
import { isNear } from "../statistics.ts";
import type { Row } from "../table.ts";
import type { Block } from "./block.ts";
import { isSettingName, readStatement, type Stated, type Step } from "./statements.ts";

export interface Settings extends Stated {
  step?: Required<Step>;
  /** From a setting that may be some other rate, such as "Frequency: 50 Hz", or a second one. */
  possibleStep?: Required<Step>;
}

/** Settings beside the data stand in its first rows. */
const ROWS_BESIDE = 40;
const MAX_CELLS = 64;

/** A row as one statement. A comment or a sentence is whole, whatever separators it holds. */
export function statementOf({ cells, text, isRemark }: Row): string {
  const isSentence = isRemark || /[:=] *\d/.test(String(cells[0]));
  const isSpaced = cells.length > 1 && text?.trim().replace(/\s+/g, " ") === cells.join(" ");
  return text !== undefined && (isSentence || isSpaced)
    ? text.replace(/^[\s#%/]+/, "")
    : cells.slice(0, MAX_CELLS).join("\t").trim();
}

/** The numbers of a row that begins with a value and holds at least as many values as words. */
export function bareNumbersIn({ cells }: Row): number[] {
  const pieces = cells
    .slice(0, MAX_CELLS)
    .flatMap((cell) => String(cell).split(/[\s;]+|,(?=\d*\.| )/, MAX_CELLS));
  const words = pieces.filter(Boolean);
  const values = words.filter((word) => kindOf(word) !== "text").length;
  const isBare = kindOf(words[0]) !== "text" && 2 * values >= words.length + (values > 1 ? 0 : 1);
  return isBare ? words.map(guessNumber).filter(Number.isFinite) : [];
}

function decimalMarkOf(probe: Row[]): DecimalMark {
  const cells = probe.slice(0, 20).flatMap((row) => row.cells.slice(0, MAX_CELLS));
  return cells.map((cell) => decimalMarkShown(String(cell))).find(Boolean) ?? ".";
}

/** Each row's own statement, and those made by a name with its value in the cell below. */
function* statementsIn(rows: Row[]): Generator<string> {
  for (const [i, row] of rows.entries()) {
    yield statementOf(row);
    for (const [column, cell] of row.cells.slice(0, MAX_CELLS).entries()) {
      const value = String(rows[i + 1]?.cells[column] ?? "");
      const hasOwnValue = /^[-+.]?\d/.test(String(row.cells[column + 1]));
      if (/^[-+.]?\d/.test(value) && !hasOwnValue && isSettingName(String(cell)))
        yield `${cell}\t${value}`;
    }
  }
}

function readSettings(rows: Row[], mark: DecimalMark): Settings {
  const statements = [...statementsIn(rows)].map((text) => readStatement(text, mark));
  const all: Stated = Object.assign({}, ...statements.toReversed());
  // A bare "rate" may be a shaft's, so one that is named in full comes first.
  const rates = statements.flatMap(({ rate }) => rate ?? []);
  const rate = rates.find(({ source }) => !/^rate/i.test(source)) ?? rates[0];
  const differs = ({ size }: Step) => !(rate && isNear(size, rate.size, 0.03));
  // An instrument may save fewer samples than it takes, so where the two differ the interval
  // holds. Where they agree, the rate is the one that was not rounded.
  const step = all.interval && differs(all.interval) ? all.interval : rate;
  const withUnit = (own?: Step) => own && { ...own, unit: own.unit ?? all.axisUnit ?? "s" };
  return {
    ...all,
    codes: statements.flatMap(({ codes = [] }) => codes),
    step: withUnit(step),
    possibleStep: withUnit(step ? rates.find(differs) : all.possible),
  };
}

/** The settings in the rows above the data, and in the cells beside it and its headings. */
export function settingsAround(block: Block, headings: Row[], preamble: Row[] = []): Settings {
  const beside = ({ cells, line }: Row): Row => ({
    cells: cells.map((cell, index) => (block.columns[index]?.isFilled ? "" : cell)),
    line,
  });
  const rows = [
    ...preamble,
    ...block.above.map((row) => (headings.includes(row) && block.width > 1 ? beside(row) : row)),
    ...block.probe.slice(0, ROWS_BESIDE).map(beside),
  ];
  return readSettings(rows, decimalMarkOf(block.probe));
}
