/** Names the columns, and finds their units, from the rows just above the data. */
import { shorten } from "../../read/words.ts";
import { isWord, kindOf } from "../cells/cell.ts";
import { isUnit } from "../cells/units.ts";
import { share } from "../statistics.ts";
import type { Row, Table } from "../table.ts";
import { namesAxis } from "../vocabulary.ts";
import { alignHeadings } from "./align.ts";
import type { Block, Shape } from "./block.ts";
import { bareNumbersIn, statementOf } from "./settings.ts";
import { isSetting } from "./statements.ts";

export interface Column extends Shape {
  /** Both are "" where the file gives none. */
  name: string;
  unit: string;
}

interface Candidate {
  row: Row;
  texts: string[];
  /** Those that stand over columns of values. */
  own: string[];
}

/** Names, units, and a row or two that say how each column was recorded. */
const MAX_HEADING_ROWS = 4;
const BRACKETED = /^(.*?)\s*[([（［]([^()[\]（）［］]*)[)\]）］]$/;
const IN_BRACKETS = /^[([](.*)[)\]]$/;

export const isRule = ({ cells }: Row): boolean => cells.every((c) => /^[-:= ]*$/.test(String(c)));

/** "AXIS = E" and "Station: Oslo" may have as many words as the data has columns. */
const isAssignment = ({ cells }: Row) =>
  cells.some((cell) => (cells.length > 1 ? /^[=:]+$/ : /=|: ?[-+]?\d/).test(String(cell))) ||
  (/[=:]$/.test(String(cells[0])) && !/[=:]$/.test(String(cells.at(-1))));

function candidatesIn(block: Block, table: Table): Candidate[] {
  const valued = block.columns.filter(({ kind }) => kind !== "text");
  const filled = valued.filter(({ isFilled }) => isFilled);
  const span = (filled.at(-1)?.index ?? 0) + 1;
  const rows = block.above.filter((row) => !isRule(row)).slice(-MAX_HEADING_ROWS);
  const settingsEnd = /^ ?$/.test(table.separator ?? "") ? rows.findLastIndex(isAssignment) : -1;
  return rows.flatMap((row, i) => {
    if (i <= settingsEnd && (isAssignment(row) || !namesAxis(String(row.cells[0])))) return [];
    const overData =
      row.isRemark || table.separator === " "
        ? row
        : { ...row, cells: row.cells.slice(0, Math.max(span, 2)) };
    const texts = isSetting(statementOf(overData)) ? [] : (alignHeadings(row, block, table) ?? []);
    const own = (filled.length > 0 ? filled : valued).map(({ index }) =>
      shorten(texts[index] ?? "", 80),
    );
    const spans = own.filter(Boolean).length >= Math.min(own.length, 2);
    const endsAtLast = !row.isRemark && own.at(-1) !== "";
    return spans || endsAtLast ? [{ row, texts, own }] : [];
  });
}

/** Whether `units` holds the units of the columns that `names`, just above it, names. */
function arePair(names: Candidate, units: Candidate, block: Block): boolean {
  const given = units.own.filter(Boolean);
  if (share(given, (text) => IN_BRACKETS.test(text)) > 0.5) return true;
  // In "t,F,V" the letters name channels.
  if (namesAxis(units.texts[0] ?? "") && !isUnit(units.texts[0])) return false;
  // "Second,Volt" under "Model,X1" is all the heading that there is.
  const isLastSetting =
    names.own.length < 3 &&
    block.above.indexOf(names.row) > 0 &&
    !names.texts.some((text) => namesAxis(text) || /^ch/i.test(text));
  return share(given, isUnit) > 0.5 && !isLastSetting && !/[,;=] ?\d+$/.test(names.own[0]);
}

/** Among other rows above the data, "Gain,2,2" and "offset = 5" are settings that are not known. */
function hasOwnNumbers({ own, row }: Candidate, block: Block): boolean {
  const isBare = !own.some(isWord) || bareNumbersIn(row).length > block.width;
  if (isBare) return own.find(Boolean) !== "0";
  if (own.length === 1) return block.above.length > 1 && /: |\D[,;\t] ?[-+]?\d/.test(own[0]);
  const hasNumber = own.some((text) => kindOf(text) === "number");
  return block.above.length > 1 && !namesAxis(own[0]) && own.length < 5 && hasNumber;
}

function chooseRows(block: Block, table: Table): { names?: Candidate; units?: Candidate } {
  const candidates = candidatesIn(block, table);
  const at = candidates.findLastIndex(
    (units, i) => i > 0 && arePair(candidates[i - 1], units, block),
  );
  if (at > 0 && !candidates.slice(at + 1).some(({ own }) => namesAxis(own[0]))) {
    return { names: candidates[at - 1], units: candidates[at] };
  }
  // The row that names the most columns, and of equals the lowest. Only "Year,1,2,3" has numbers.
  const named = ({ own }: Candidate) =>
    own.filter((text, i) => (isWord(text) && !/^\d+[a-z]$/.test(text)) || text === String(i))
      .length;
  const likely = candidates.filter((candidate) => !hasOwnNumbers(candidate, block));
  const most = Math.max(...likely.map(named));
  return { names: likely.findLast((candidate) => named(candidate) === most) };
}

/** Gives the columns with their names, and the rows that those came from. */
export function readHeadings(block: Block, table: Table) {
  const { names, units } = table.names ? {} : chooseRows(block, table);
  const columns = block.columns.map((shape): Column => {
    const { index } = shape;
    // A leading apostrophe is how an export keeps a spreadsheet from running a name as a formula.
    const given = table.names?.[index] ?? names?.texts[index] ?? "";
    // "Source,CH1" names the channels, and not the column that "Source" stands over.
    const isKey = index === 0 && units !== undefined && /^(source|channel)$/i.test(given);
    const heading = shorten(isKey ? "" : given, 80).replace(/^'(?=[-=+@])/, "");
    const [, name = heading, unit = ""] = BRACKETED.exec(heading) ?? [];
    const below = shorten(units?.texts[index] ?? "")
      .replace(IN_BRACKETS, "$1")
      .replace(/^-$/, "");
    return { ...shape, name, unit: below || table.units?.[index] || unit };
  });
  const rows = [names?.row, units?.row].filter((row) => row !== undefined);
  return { columns, rows };
}
