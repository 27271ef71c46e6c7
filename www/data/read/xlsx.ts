/** An Excel workbook (Office Open XML): one of its sheets as a table. */
import { unzipSync } from "fflate";
import type { Cell, Row, Table } from "../table/table.ts";
import { DataProblem, type Progress, type Reading } from "./reading.ts";
import { quote, shorten } from "./words.ts";
import { attribute, type Element, finder, unescapeXml } from "./xml.ts";

/** A part is held as one string, and engines limit those to about 512 million characters. */
const MAX_PART_BYTES = 500 * 2 ** 20;
const MAX_COLUMNS = 16_384;
const DAY_MS = 86_400_000;
/** The built-in number formats that show a date, and those that show only a time. */
const DATE_FORMATS = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58];
const TIME_FORMATS = [18, 19, 20, 21, 32, 33, 45, 46, 47];

const findRows = finder("row");
const findCells = finder("c");
const findValues = finder("v");
const findTexts = finder("t");
const referenceOf = attribute("r");
const typeOf = attribute("t");
const styleOf = attribute("s");

type Display = "date" | "time" | "number";

interface Workbook {
  strings: string[];
  /** By style index. */
  displays: Display[];
  /** The instant that serial day 0 stands for. */
  epoch: number;
}

const damaged = () => new DataProblem("It is a damaged workbook or archive. Save it again.");

function part(bytes: Uint8Array, path: string): string {
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name !== path) return false;
        if (originalSize <= MAX_PART_BYTES) return true;
        throw new DataProblem("It unpacks to more than 500 MB. Save the columns you need as CSV.");
      },
    });
    return new TextDecoder().decode(files[path]);
  } catch (error) {
    throw error instanceof DataProblem ? error : damaged();
  }
}

function textIn(xml: string): string {
  return unescapeXml(Array.from(findTexts(xml), (run) => run.content).join(""));
}

function displaysIn(styles: string): Display[] {
  const idOf = attribute("numFmtId");
  const codes = new Map<string, string>();
  for (const format of finder("numFmt")(styles)) {
    const code = unescapeXml(attribute("formatCode")(format)).slice(0, 255);
    // Quoted text, escaped letters, colours and locales hold letters that are not date fields.
    codes.set(idOf(format), code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
  }
  const [cellStyles] = finder("cellXfs")(styles);
  return Array.from(finder("xf")(cellStyles?.content ?? ""), (style) => {
    const id = idOf(style);
    const code = codes.get(id) ?? "";
    if (DATE_FORMATS.includes(Number(id)) || /[dy]|mmm/i.test(code)) return "date";
    return TIME_FORMATS.includes(Number(id)) || /[hs]/i.test(code) ? "time" : "number";
  });
}

function cellValue(cell: Element, book: Workbook): Cell {
  const type = typeOf(cell);
  if (type === "inlineStr") return textIn(cell.content);
  const [stored] = findValues(cell.content);
  if (!stored?.content) return cell.content.includes("f>") ? "=formula with no saved result" : "";
  if (type === "s") return book.strings[Number(stored.content)] ?? "";
  if (type === "b") return stored.content === "1" ? "TRUE" : "FALSE";
  if (type !== "" && type !== "n") return unescapeXml(stored.content);
  const value = Number(stored.content);
  const display = book.displays[Number(styleOf(cell))] ?? "number";
  const instant = new Date(book.epoch + Math.round(value * DAY_MS));
  if (display === "number" || Number.isNaN(instant.getTime())) return value;
  const iso = instant.toISOString();
  return display === "time" && value < 1 ? iso.slice(11, -1) : iso;
}

/** "A1" is in column 0, "AB7" in column 27. Without a reference, −1. */
function columnIndex(reference: string): number {
  let column = 0;
  for (let i = 0; reference[i] >= "A"; i++) column = column * 26 + reference.charCodeAt(i) - 64;
  if (column > MAX_COLUMNS) throw damaged();
  return column - 1;
}

function* sheetRows(sheet: string, book: Workbook, progress: Progress): Generator<Row> {
  let line = 0;
  try {
    for (const row of findRows(sheet)) {
      line = Number(referenceOf(row)) || line + 1;
      const cells: Cell[] = [];
      for (const cell of findCells(row.content)) {
        const value = cellValue(cell, book);
        const column = columnIndex(referenceOf(cell));
        while (cells.length < column) cells.push("");
        cells.push(typeof value === "string" ? value.trim() : value);
      }
      if (line % 4096 === 0) progress(row.offset / sheet.length);
      yield { cells, line };
    }
  } catch (error) {
    throw error instanceof SyntaxError ? damaged() : error;
  }
}

function sheetsIn(bytes: Uint8Array, index: string): { name: string; path: string }[] {
  const links = [...finder("Relationship")(part(bytes, "xl/_rels/workbook.xml.rels"))];
  const targets = new Map(links.map((link) => [attribute("Id")(link), attribute("Target")(link)]));
  return Array.from(finder("sheet")(index), (sheet) => {
    const target = targets.get(attribute("id")(sheet)) ?? "";
    return {
      name: shorten(unescapeXml(attribute("name")(sheet))),
      path: target.startsWith("/") ? target.slice(1) : `xl/${target}`,
    };
  });
}

function hasSeveralNumbers(rows: Iterable<Row>): boolean {
  let numbers = 0;
  for (const { cells } of rows) {
    numbers += cells.filter((cell) => /^[-+−]?\d[\d.,]*(e.*)?$/.test(String(cell))).length;
    if (numbers > 2) return true;
  }
  return false;
}

function openSheet(bytes: Uint8Array, reading: Reading, progress: Progress): Table {
  const index = part(bytes, "xl/workbook.xml");
  const sheets = sheetsIn(bytes, index);
  if (sheets.length === 0) {
    throw new DataProblem("It is an archive but not an .xlsx workbook. Save it as .xlsx or CSV.");
  }
  const book: Workbook = {
    strings: Array.from(finder("si")(part(bytes, "xl/sharedStrings.xml")), (s) =>
      textIn(s.content),
    ),
    displays: displaysIn(part(bytes, "xl/styles.xml")),
    epoch: /date1904=["'](1|true)/.test(index) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };
  const firstWithData = () =>
    sheets.findIndex(({ path }) => hasSeveralNumbers(sheetRows(part(bytes, path), book, () => {})));
  const chosen = reading.choices.sheet ?? (sheets.length > 1 ? Math.max(firstWithData(), 0) : 0);
  if (sheets.length > 1) {
    reading.used.sheet = chosen;
    reading.options.sheet = sheets.map(({ name }, value) => ({ value, label: name }));
    reading.notes.push(`Read ${quote(sheets[chosen].name)}, one of ${sheets.length} sheets.`);
  }
  const sheet = part(bytes, sheets[chosen].path);
  return { rows: () => sheetRows(sheet, book, progress), place: (line) => `row ${line}` };
}

export function sheetTable(bytes: Uint8Array, reading: Reading, progress: Progress): Table {
  try {
    return openSheet(bytes, reading, progress);
  } catch (error) {
    throw error instanceof SyntaxError ? damaged() : error;
  }
}
