/** Arithmetic on the student's numbers, written out. The numbers are the core's: none is found here. */
import { formatNumber } from "../../../common/format.ts";
import { type Cell, countOf, nameOf, numbersOf, type Row, type Sum } from "./row.ts";

/** How one value is made. */
export interface Working {
  result: Cell;
  sources: Cell[];
  /** The arithmetic, if it fits on a line. */
  text?: string;
}

/** More sources than this are counted, and not named. */
export const MOST_NAMED = 4;

export function valueText(cell: Cell, digits = 3): string {
  const [re, im] = numbersOf(cell);
  const first = formatNumber(re, digits);
  if (im === undefined) return first;
  return `${first} ${im < 0 ? "−" : "+"} ${formatNumber(Math.abs(im), digits)}i`;
}

const operand = (text: string) => (/[ −×]/.test(text) ? `(${text})` : text);

const equation = (cell: Cell) => `${nameOf(cell)} = ${valueText(cell)}`;

/**
 * Tags a formula that begins `${result} =`, and writes it with the names, then with the values,
 * and then gives the result: p₁ = (f₁ + f₇) / 2 = (1 + 7) / 2 = 4.
 */
export function worked(
  strings: readonly string[],
  result: Cell,
  ...operands: (Cell | string)[]
): Working {
  const filled = (show: (cell: Cell) => string) =>
    operands.reduce<string>(
      (text, each, i) => text + (typeof each === "string" ? each : show(each)) + strings[i + 2],
      strings[1],
    );
  const cells = operands.filter((each) => typeof each !== "string");
  const [values, answer] = [filled((cell) => operand(valueText(cell))), valueText(result)];
  const isCopy = [answer, operand(answer)].includes(values.slice(" = ".length));
  return {
    result,
    sources: [...new Map(cells.map((cell) => [nameOf(cell), cell])).values()],
    text: `${nameOf(result)}${cells.length ? filled(nameOf) : ""}${isCopy ? "" : values} = ${answer}`,
  };
}

/** A value that depends on every value of a row. */
export function fromAll(result: Cell, row: Row): Working {
  return { result, sources: Array.from({ length: countOf(row) }, (_, index) => [row, index]) };
}

/** A sum by its first terms and its last. */
export function spelt(sum: Sum, result = sum.total): string {
  const terms = Array.from(sum.values, (_, j) => operand(valueText([sum, j])));
  const shown = terms.length > 8 ? [...terms.slice(0, 3), "…", terms.at(-1)] : terms;
  return `${nameOf(result)} = ${shown.join(" + ")} = ${valueText(result)}`;
}

/** Values side by side, to be compared. */
export function listed(...cells: Cell[]): string {
  const all = cells.map(equation);
  return [all.slice(0, -1).join(", "), all.at(-1)].filter(Boolean).join(" and ");
}

/** The values that are made, and where they came from. */
export function provenance(workings: Working[]): [string, string] {
  const [{ result, sources }] = workings;
  if (Number.isNaN(numbersOf(result)[0])) return [nameOf(result), "is not known yet."];
  const made = listed(...workings.map((each) => each.result));
  const verb = workings.length > 1 ? "come" : "comes";
  if (sources.length === 0) return [made, "by definition."];
  if (sources.length > MOST_NAMED) {
    return [made, `${verb} from all ${sources.length} values of ${sources[0][0].symbol}.`];
  }
  return [made, `${verb} from ${listed(...sources)}.`];
}
