/** CSV and its relatives: works out what separates the cells. */
import { DataProblem, type Progress, type Reading, type Separator } from "../read/reading.ts";
import { quote } from "../read/words.ts";
import { kindOf } from "../table/cell.ts";
import { isBlank, PROBE_ROWS, type Row, type Table } from "../table/table.ts";
import { splitRows } from "./split.ts";

/** In order of precedence: a file with semicolons may well have commas in its numbers too. */
const SEPARATORS: Separator[] = ["\t", ";", "|", ",", " "];
const PROBE_LENGTH = 2 ** 17;
/** Excel's way to state the separator, on the first line. */
const DECLARATION = /^"?sep=([,;\t|])"?(?=\n)/i;

const probeRows = (probe: string, separator: Separator) =>
  [...splitRows(probe, separator)].filter((row) => !isBlank(row) && !row.isRemark);

const digitsRead = ({ cells }: Row) =>
  cells.reduce<number>(
    (sum, cell) => sum + (kindOf(cell) === "text" ? 0 : String(cell).replace(/\D/g, "").length),
    0,
  );

/** The separator that turns the most digits into values. Titles are kept out of the count. */
function bestSeparator(probe: string): Separator {
  const lines = probe.split("\n").filter((line) => /\d/.test(line));
  const body = lines.slice(Math.max(lines.length >> 1, lines.length - 100)).join("\n");
  const score = (rows: Row[]) => rows.reduce((sum, row) => sum + digitsRead(row), 0);
  let best: Separator = "";
  let bestScore = Math.max(score(probeRows(body, "")) - 0.5, 0);
  for (const separator of SEPARATORS) {
    const rows = probeRows(body, separator);
    const splits = rows.some((row) => row.cells.length > 1 && digitsRead(row) > 0);
    if (splits && score(rows) > bestScore) [best, bestScore] = [separator, score(rows)];
  }
  return best;
}

/**
 * Lines such as `12,5` or `1 234` are two numbers or one. The header, a steady first column and
 * the look of the digits each get a vote, and a tie goes to the user.
 */
function oneNumberOrTwo(probe: string, separator: Separator): Separator {
  const lines = probeRows(probe, "");
  const isNumber = (row: Row) => kindOf(row.cells[0]) === "number";
  const numbers = lines.filter(isNumber);
  const pieces = numbers.map((row) => String(row.cells[0]).split(separator));
  const example = numbers[pieces.findIndex((parts) => parts.length > 1)];
  const onlyInColumns = probeRows(probe, separator).filter(
    ({ cells }) => cells.filter((cell) => kindOf(cell) !== "text").length > 1,
  ).length;
  const split = pieces.filter((parts) => parts.length > 1).length;
  if (numbers.length < 2 || example === undefined || onlyInColumns > split) return separator;

  const above = [...splitRows(probe, separator)].findLast(
    (row) => row.line < numbers[0].line && !isBlank(row),
  );
  const names = above?.cells.length;
  const steps = pieces.slice(1).map((parts, i) => Number(parts[0]) - Number(pieces[i][0]));
  const usualStep = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const steady = steps.filter((step) => step === usualStep).length >= 0.7 * steps.length;
  const votes = (reasons: boolean[]) => reasons.filter(Boolean).length;
  const forTwo = votes([names === pieces[0].length && names > 1, steady && usualStep !== 0]);
  const forOne = votes([
    names === 1 && !above?.isRemark,
    pieces.some((parts) => parts.length !== pieces[0].length),
    pieces.some((parts) => /^0\d/.test(parts[1] ?? "")),
  ]);
  if (forTwo !== forOne) return forTwo > forOne ? separator : "";
  throw new DataProblem(
    `Line ${example.line} is ambiguous: ${quote(example.cells[0])} could be one number or several columns.`,
    [
      { label: "One number a line", choices: { separator: "" } },
      { label: "Separate columns", choices: { separator } },
    ],
  );
}

function findSeparator(text: string): Separator {
  const lines = text.slice(0, PROBE_LENGTH).split("\n");
  // The probe's last line may be cut in the middle of a number.
  if (text.length > PROBE_LENGTH && lines.length > 2) lines.pop();
  const probe = lines.slice(0, PROBE_ROWS).join("\n");
  const best = bestSeparator(probe);
  return best === "," || best === " " ? oneNumberOrTwo(probe, best) : best;
}

export function delimitedTable(text: string, reading: Reading, progress: Progress): Table {
  const declared = DECLARATION.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const separator =
    reading.choices.separator ?? (declared?.[1] as Separator | undefined) ?? findSeparator(body);
  reading.used.separator = separator;
  return {
    rows: () => splitRows(body, separator, progress),
    place: (line) => `line ${line}`,
    separator,
  };
}
