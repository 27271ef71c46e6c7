/** CSV and its relatives: works out what separates the cells. */
import { DataProblem, type Progress, type Reading, type Separator } from "../read/reading.ts";
import { quote } from "../read/words.ts";
import { kindOf } from "../table/cells/cell.ts";
import { splitMeasure } from "../table/cells/suffix.ts";
import { isBlank, PROBE_ROWS, type Row, type Table } from "../table/table.ts";
import { withoutConsoleMarks } from "./printout.ts";
import { splitRows } from "./split.ts";

/** In order of precedence: a file with semicolons may well have commas in its numbers too. */
const SEPARATORS: Separator[] = ["\t", ";", "|", ",", " "];
const PROBE_LENGTH = 2 ** 17;
const MAX_LINE = 2 ** 12;
/** Excel's way to state the separator, on the first line. */
const DECLARATION = /^"?sep=([,;\t|])"?(?=\n)/i;

const probeRows = (probe: string, separator: Separator) =>
  [...splitRows(probe, separator)].filter((row) => !isBlank(row) && !row.isRemark);

function digitsRead({ cells }: Row, withUnits = false): number {
  const read = cells.filter((cell) => kindOf(cell) !== "text" || (withUnits && splitMeasure(cell)));
  return read.join("").replace(/\D/g, "").length;
}

/** The separator that turns the most digits into values. Titles are kept out of the count. */
function bestSeparator(probe: string): Separator {
  const lines = probe.split("\n").filter((line) => /\d/.test(line));
  const body = lines
    .slice(Math.max(lines.length > 2 ? lines.length >> 1 : 0, lines.length - 100))
    .join("\n");
  const headings = probe.split("\n").filter((line) => !/\d/.test(line));
  let best: Separator = "";
  let bestScore = probeRows(body, "").reduce((sum, row) => sum + digitsRead(row), 0) - 0.5;
  for (const separator of SEPARATORS) {
    const rows = probeRows(body, separator);
    // "0,1 V" is two cells if the headings have a comma too, and otherwise a number and its unit.
    const withUnits = headings.some((line) => line.includes(separator));
    const score = rows.reduce((sum, row) => sum + digitsRead(row, withUnits), 0);
    const splits = rows.some((row) => row.cells.length > 1 && digitsRead(row, withUnits) > 0);
    if (splits && score > (best ? 1.05 : 1) * bestScore) [best, bestScore] = [separator, score];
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
  // The numbers have no blank after their comma, so a heading with one is a phrase.
  const heading = above ? probe.split("\n")[above.line - 1] : "";
  const isPhrase = heading.includes(", ") && !/,(?! )/.test(heading);
  const names = isPhrase && separator === "," ? 1 : above?.cells.length;
  const steps = pieces.slice(1).map((parts, i) => Number(parts[0]) - Number(pieces[i][0]));
  const usualStep = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const steady = steps.filter((step) => step === usualStep).length >= 0.7 * steps.length;
  const votes = (reasons: boolean[]) => reasons.filter(Boolean).length;
  const forTwo = votes([names === pieces[0].length && names > 1, steady && usualStep !== 0]);
  const forOne = votes([
    names === 1 && !above?.isRemark,
    pieces.some((parts) => parts.length !== pieces[0].length),
    pieces.some((parts) => /^0\d/.test(parts[1] ?? "")),
    names === undefined && pieces.every((parts) => parts[1] === pieces[0][1]),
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

/** In `1,5, 2,5, 3,5` the bare commas may be decimal marks. */
function checkCommasAgree(probe: string): void {
  const row = probeRows(probe, ", ").at(-1);
  if (row === undefined || row.cells.some((cell) => kindOf(cell) !== "number")) return;
  const joined = row.cells.filter((cell) => String(cell).includes(","));
  if (joined.length < 2) return;
  throw new DataProblem(
    `Line ${row.line} is ambiguous: ${quote(joined[0])} could be one number or two.`,
    [
      { label: "One number", choices: { separator: ", " } },
      { label: "Two numbers", choices: { separator: "," } },
    ],
  );
}

function findSeparator(text: string): Separator {
  const lines: string[] = [];
  for (
    let at = 0, held = 0;
    at < text.length && held < PROBE_LENGTH && lines.length < PROBE_ROWS;
  ) {
    const end = text.indexOf("\n", at) + 1 || text.length + 1;
    const line = text.slice(at, Math.min(end - 1, at + MAX_LINE));
    // A line that is cut must not end in the middle of a number.
    lines.push(line.length < MAX_LINE ? line : line.replace(/[^\s,;|]{0,40}$/, ""));
    [at, held] = [end, held + line.length];
  }
  const probe = lines.join("\n");
  const best = bestSeparator(probe);
  if (best === ",") checkCommasAgree(probe);
  return best === "," || best === " " ? oneNumberOrTwo(probe, best) : best;
}

export function delimitedTable(text: string, reading: Reading, progress: Progress): Table {
  const declared = DECLARATION.exec(text);
  const { text: body, isWrapped } = withoutConsoleMarks(text.slice(declared?.[0].length));
  const separator =
    reading.choices.separator ??
    (declared?.[1] as Separator | undefined) ??
    (isWrapped ? " " : findSeparator(body));
  reading.used.separator = separator;
  return {
    rows: () => splitRows(body, separator, progress),
    place: (line) => `line ${line}`,
    separator,
    isWrapped,
  };
}
