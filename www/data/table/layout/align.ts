/** Puts the words of a row of headings over the columns that they belong to. */
import { isWord } from "../cells/cell.ts";
import { guessNumber } from "../cells/number.ts";
import { share, stepsOf } from "../statistics.ts";
import type { Row, Table } from "../table.ts";
import { namesAxis } from "../vocabulary.ts";
import type { Block } from "./block.ts";

/** Whether a column could be an axis or the names of the rows. */
function isOrdered({ columns, probe }: Block, index: number): boolean {
  if (columns[index].kind !== "number") return true;
  const steps = stepsOf(probe.map(({ cells }) => guessNumber(cells[index] ?? "")));
  return [1, -1].some((sign) => share(steps, (step) => step * sign > 0) >= 0.9);
}

/** Headings that are one short leave out the row numbers or the clock, which come first. */
function withFirstUnnamed(names: string[], block: Block): string[] | undefined {
  const [first, second] = block.columns;
  if (first.kind === "date" && second.kind === "time" && namesAxis(names[0])) {
    return [names[0], "", ...names.slice(1)];
  }
  const last = block.columns[names.length];
  const isOverOwnColumn = namesAxis(names[0]) && (second.kind === "text" || !isOrdered(block, 1));
  const isShifted = last.kind === "number" && isOrdered(block, 0) && !isOverOwnColumn;
  return isShifted ? ["", ...names] : undefined;
}

/** One text for each column, or nothing if the row is not laid out like the data. */
export function alignHeadings(row: Row, block: Block, table: Table): string[] | undefined {
  const span = block.columns.findLastIndex(({ isFilled }) => isFilled) + 1;
  const isSpaced = table.separator === " ";
  const tidy = (cells: unknown[]) => cells.map((cell) => String(cell).trim().replace(/[,;]$/, ""));
  const cells = isSpaced ? tidy(row.cells).filter(Boolean) : row.cells.map(String);
  if (isSpaced ? cells.length === block.width : cells.length >= span) return cells;

  // Headings are often typed by hand, with another separator than the data's.
  const text = (row.text ?? "").replace(/^[\s#%/]+/, "").trim();
  const separators = [
    /[,;|\t]/,
    /\s{2,}/,
    ...(namesAxis(text.split(" ", 1)[0]) ? [/(?<! ) +(?![([ ])/] : []),
  ];
  const resplit = separators.map((separator) => tidy(text.split(separator)));
  const exact =
    span > 1 ? resplit.find((names) => names.length === span && names.every(isWord)) : undefined;
  if (exact) return exact;
  // A single word over two columns is a title, unless it has a unit.
  const isOneShort = cells.length === span - 1 && (span > 2 || /[)\]]$/.test(cells[0]));
  const shifted = isOneShort ? withFirstUnnamed(cells, block) : undefined;
  return shifted ?? (isSpaced ? undefined : cells);
}
