/** Cuts text into rows of cells, one row at a time, so that a large file is never held twice. */
import Papa from "papaparse";
import type { Progress, Separator } from "../read/reading.ts";
import type { Row } from "../table/table.ts";

/** A quoted cell may span lines. This bounds the search for its end, so that time stays linear. */
const MAX_CONTINUATIONS = 8;
const LINES_PER_REPORT = 2 ** 15;
/** A remark starts with one of these. Spreadsheet errors such as #N/A do not count. */
const REMARK = /^\s*(#(?![A-Z/0]+[!?]|N\/A|NV\b|#{2,}\s*$|[,;\t])|%|\/\/)[\s#%]*/;
/** Blanks separate cells, except those before a unit in brackets. */
const BLANKS = /(?<![ \t])[ \t]+(?![ \t]|[([][^\d\s])/;
/** In columns of fixed width, a minus sign or a filler may take the only blank: `20.6-0.1`, `16***`. */
const RUN_TOGETHER = /(\.\d{1,20}(?:[deDE][-+]\d\d)?(?=-\d{0,20}\.\d)|\d(?=\*{3}))/g;
const [TAB, SPACE, PARENTHESIS, STAR, MINUS, POINT, BRACKET] = [..."\t (*-.["].map((c) =>
  c.charCodeAt(0),
);

/** Splits as `String.split` does, which takes longer over short lines. */
function splitAt(line: string, separator: string): string[] {
  if (line.length > 1000) return line.split(separator);
  const cells: string[] = [];
  for (let from = 0; ; ) {
    const to = line.indexOf(separator, from);
    cells.push(to < 0 ? line.slice(from) : line.slice(from, to));
    if (to < 0) return cells;
    from = to + separator.length;
  }
}

/** The two patterns above are slow, so they are kept for the lines that may need them. */
function splitAtBlanks(line: string): string[] {
  const cells: string[] = [];
  let [from, point] = [0, -1];
  for (let at = 0; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code > POINT && code !== BRACKET) continue;
    if (code === SPACE || code === TAB) {
      if (at > from) cells.push(line.slice(from, at));
      from = at + 1;
    } else if (code === POINT) point = at;
    else if (
      code === PARENTHESIS ||
      code === BRACKET ||
      code === STAR ||
      (code === MINUS && point >= from && line[at - 1] <= "9")
    ) {
      return line.replace(RUN_TOGETHER, "$1 ").split(BLANKS);
    }
  }
  cells.push(line.slice(from));
  return cells;
}

function splitPlain(line: string, separator: Separator): string[] {
  if (separator === "") return [line];
  return separator === " " ? splitAtBlanks(line.trim()) : splitAt(line, separator);
}

/** Gives a record's cells, or "open" when it ends inside quotes, or "broken". */
function quotedSplitter(separator: Separator): (record: string) => string[] | "open" | "broken" {
  const delimiter = separator || "\0";
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const padding = new RegExp(separator === " " ? "[ \\t]+" : `[${delimiter}] +(?=")`, "g");
  return (record) => {
    const tight = record.replace(/^ +/, "").replace(padding, delimiter);
    const { data, errors }: Papa.ParseResult<string[]> = parser.parse(tight, 0, false);
    if (errors.length === 0 && data.length === 1) return data[0];
    return errors[0]?.code === "MissingQuotes" ? "open" : "broken";
  };
}

export function* splitRows(
  text: string,
  separator: Separator,
  progress?: Progress,
): Generator<Row> {
  const splitQuoted = quotedSplitter(separator);
  const hasQuotes = text.includes('"');
  const lineEnd = (from: number) => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };

  /** The record whose first line is `first` and ends at `end`, if its quotes make sense. */
  function quotedRecord(first: string, end: number) {
    let record = first;
    for (let tries = 0, to = end; tries <= MAX_CONTINUATIONS; tries++) {
      const cells = splitQuoted(record);
      if (Array.isArray(cells)) return { cells, end: to, lines: record.split("\n").length };
      const nextQuote = cells === "open" ? text.indexOf('"', to) : -1;
      if (nextQuote < 0) break;
      to = lineEnd(nextQuote);
      record = first + text.slice(end, to);
    }
    return undefined;
  }

  for (let at = 0, line = 1; at < text.length; ) {
    const end = lineEnd(at);
    const whole = text.slice(at, end);
    const mark = whole[0] >= "0" || whole[0] === "-" ? null : REMARK.exec(whole);
    const content = mark ? whole.slice(mark[0].length) : whole;
    const quoted = hasQuotes && content.includes('"') ? quotedRecord(content, end) : undefined;
    const cells = quoted?.cells ?? splitPlain(content, separator);
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    if (content[0] === "'") {
      for (let i = 0; i < cells.length; i++) cells[i] = cells[i].replace(/^'(.*)'$/, "$1");
    }
    yield { cells, line, isRemark: mark !== null, text: whole };
    if (line % LINES_PER_REPORT === 0) progress?.(at / text.length);
    line += quoted?.lines ?? 1;
    at = (quoted?.end ?? end) + 1;
  }
}
