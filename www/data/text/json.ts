/** JSON with objects in it: a list of records, or named lists. Plain arrays are in array.ts. */
import { DataProblem } from "../read/reading.ts";
import { shorten } from "../read/words.ts";
import type { Cell, Table } from "../table/table.ts";

const HAS_OBJECTS = /^(\/\/.*\n)*\s*(\[\s*)?\{\s*["']/;
const COMMENT_LINES = /^ *\/\/.*/gm;
const MAX_DEPTH = 8;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Takes JSON, JSON Lines or a Python dictionary. Gives nothing for other text. */
export function parseJson(text: string): object | undefined {
  if (!HAS_OBJECTS.test(text)) return undefined;
  const spellings = [
    () => text,
    () => `[${text.trim().replace(/\} *\n+\{/g, "},{")}]`,
    () =>
      text
        .replace(COMMENT_LINES, "")
        .replace(/,(?=\s*[\]}])/g, "")
        .replaceAll("'", '"')
        .replace(/-?\b(None|NaN|nan|Infinity|inf)\b/g, "null"),
  ];
  let fault: unknown;
  for (const spelling of spellings) {
    try {
      return JSON.parse(spelling());
    } catch (error) {
      fault ??= error;
    }
  }
  throw new DataProblem(`It is damaged JSON: ${shorten((fault as Error).message, 140)}.`);
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" || typeof value === "string") return value;
  return isObject(value) ? "a nested value" : String(value ?? "");
}

function table(names: string[], length: number, at: (row: number) => unknown[]): Table {
  return {
    *rows() {
      for (let row = 0; row < length; row++) yield { cells: at(row).map(toCell), line: row + 1 };
    },
    place: (line) => `item ${line}`,
    names,
    isCode: true,
  };
}

function findTable(json: unknown, depth: number): Table | undefined {
  if (!isObject(json) || depth > MAX_DEPTH) return undefined;
  if (Array.isArray(json)) {
    if (!isObject(json[0])) return undefined;
    const keys = Object.keys(json[0]);
    const names = Array.isArray(json[0]) ? [] : keys;
    return table(names, json.length, (row) => keys.map((key) => json[row]?.[key]));
  }
  for (const inner of Object.values(json)) {
    const found = Array.isArray(inner) && findTable(inner, depth + 1);
    if (found) return found;
  }
  const lists = Object.entries(json).filter((entry): entry is [string, unknown[]] =>
    Array.isArray(entry[1]),
  );
  if (lists.length === 0) {
    return Object.values(json).reduce<Table | undefined>(
      (found, inner) => found ?? findTable(inner, depth + 1),
      undefined,
    );
  }
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  const names = lists.map(([name]) => name);
  return table(names, length, (row) => lists.map(([, list]) => list[row]));
}

export function jsonTable(json: object): Table {
  const found = findTable(json, 0);
  if (found === undefined) throw new DataProblem("It is JSON, but has no list of numbers.");
  return found;
}
