/** An array as Python, NumPy, MATLAB, R, Julia, C or JSON writes it. */
import { DataProblem, type Progress } from "../read/reading.ts";
import type { Cell, Row, Table } from "../table/table.ts";

/** Lines of code that may come before the array. */
const PREAMBLE = /^(?:[ \t]*(?:(?:#|%|\/\/|import |from ).*)?\n){0,50}/;
/** `y = np.array([`, up to and with the bracket that holds the values. */
const OPENING =
  /^\s*(?:>>>? )?(?:[\w.:[\] ]{1,60}(?:=|<-)\s*)?(?:(?:[A-Za-z_][\w.]*[( ]){1,3}\s*[[(]|c\(|[[({])/;
const CLOSING = /[\])}]['ᵀ]?;?$/;
/** A remark, a keyword argument, a call such as `np.float64(`, a quoted or bare item, or a mark. */
const TOKEN =
  /(?:#(?![A-Z/0]+[!?]|N\/A)|%|\/\/).*|[a-z_]{1,20}=|[A-Za-z][\w.]*\(|"[^"\n]*"|'[^'\n,]+'|[^\s,;()[\]{}']+|[,;()[\]{}\n]/g;
/** Without semicolons, lines wider than this are one long vector that was wrapped. */
const MAX_MATRIX_WIDTH = 4;
const ITEMS_PER_REPORT = 2 ** 16;

interface Item {
  cell: Cell;
  line: number;
  /** Counts inner brackets and semicolons: items with equal `group` form a row. */
  group: number;
}

function* items(text: string, from: number, progress?: Progress): Generator<Item> {
  const token = new RegExp(TOKEN);
  token.lastIndex = from;
  let line = text.slice(0, from).split("\n").length;
  let group = 0;
  let count = 0;
  let previous = "[";
  const openers: string[] = [];
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    if (word === "\n") line++;
    if (/^(\n|#[^A-Z]|#$|%|\/\/)/.test(word)) continue;
    // Keyword arguments such as dtype come after the values.
    if (/^[a-z_]+=$/.test(word)) return;
    if (word === "..." || word === "…") {
      // At the end of a line, MATLAB continues with it; elsewhere NumPy has left values out.
      if (text[token.lastIndex] === "\n" && !/^ *\.\.\.$/.test(lineUpTo(text, token.lastIndex))) {
        continue;
      }
      throw new DataProblem(
        `Line ${line} has “...” where values were left out in printing. Copy the whole array, from array.tolist() for example.`,
      );
    }
    if (/[([{]$/.test(word)) openers.push(word);
    else if (/^[)\]}]$/.test(word)) group += (openers.pop() ?? "[").length === 1 ? 1 : 0;
    else if (word === ";") group++;
    else if (word !== ",") yield { cell: word.replace(/^["']|["']$/g, ""), line, group };
    else if (previous === ",") yield { cell: "nothing", line, group };
    previous = word;
    if (++count % ITEMS_PER_REPORT === 0) progress?.(match.index / text.length);
  }
}

const lineUpTo = (text: string, end: number) =>
  text.slice(text.lastIndexOf("\n", end - 1) + 1, end);

function* grouped(all: Iterable<Item>, by: "group" | "line"): Generator<Row> {
  let row: Row | undefined;
  let key = -1;
  for (const item of all) {
    if (row === undefined || item[by] !== key) {
      if (row) yield row;
      row = { cells: [], line: item.line };
      key = item[by];
    }
    row.cells.push(item.cell);
  }
  if (row) yield row;
}

/** What makes a row: inner brackets or semicolons, line ends (MATLAB), or nothing (a vector). */
function rowMark(text: string, from: number, progress: Progress): "group" | "line" | undefined {
  const widths = new Set<number>();
  let [lines, current, width] = [0, 0, 0];
  for (const { group, line } of items(text, from, progress)) {
    if (group > 0) return "group";
    if (line !== current) {
      if (lines++ > 0) widths.add(width);
      [current, width] = [line, 0];
    }
    width++;
  }
  const isMatrix = lines > 1 && widths.add(width).size === 1 && width <= MAX_MATRIX_WIDTH;
  return isMatrix && !/(,|\.\.\.) *\n/.test(text) ? "line" : undefined;
}

/** Gives nothing when the text is not an array. */
export function arrayTable(text: string, progress: Progress): Table | undefined {
  const skipped = PREAMBLE.exec(text)?.[0].length ?? 0;
  const opening = OPENING.exec(text.slice(skipped, skipped + 400));
  if (opening === null) return undefined;
  const from = skipped + opening[0].length;
  const inside = text.slice(from, from + 200);
  // A heading such as "[s]" or "(V)", or an accountant's "(5)", closes with no second item.
  if (/^[^,;\s([{]*[\])}].*\n\s*\S/.test(inside) || /^[A-Za-z ]*[\])}]./.test(inside)) {
    return undefined;
  }
  if (!CLOSING.test(text.trimEnd().slice(-3))) {
    if (!/^[\s[(]*[-+.\d]/.test(inside) || /[\])}] *\n\s*[-+.\d]/.test(text)) return undefined;
    throw new DataProblem("The array has no closing bracket at its end. Copy all of it.");
  }

  // It takes one pass to find the rows, and one to read them.
  const by = rowMark(text, from, (fraction) => progress(fraction / 2));
  const all = () => items(text, from, (fraction) => progress((1 + fraction) / 2));
  if (by) return { rows: () => grouped(all(), by), place: (line) => `line ${line}`, isCode: true };
  return {
    *rows() {
      let ordinal = 0;
      for (const { cell } of all()) yield { cells: [cell], line: ++ordinal };
    },
    place(ordinal) {
      let left = ordinal;
      for (const { line } of all()) if (--left === 0) return `line ${line}, item ${ordinal}`;
      return `item ${ordinal}`;
    },
    isCode: true,
  };
}
