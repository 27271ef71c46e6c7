/**
 * A NumPy `.npy` file, versions 1 to 3 of `numpy.lib.format`. After the magic string and the
 * version come the header's length, the header (a Python dictionary), and the raw items.
 */
import { DataProblem } from "../reading.ts";
import { counted, quote } from "../words.ts";
import { countOf, type Field, numberReader, type StoredArray, viewOf } from "./array.ts";

/** Where one field of every item lies. */
interface Slot {
  view: DataView;
  count: number;
  at(item: number): number;
}

const MAX_HEADER_BYTES = 2 ** 20;
/** The largest time that a `Date` holds, in milliseconds. */
const MAX_TIME = 8.64e15;
/** NaT, a time that is missing. */
const NOT_A_TIME = -(2 ** 63);
const TICKS_PER_DAY: Record<string, number> = {
  W: 1 / 7,
  D: 1,
  h: 24,
  m: 1440,
  s: 86_400,
  ms: 864e5,
  us: 864e8,
  ns: 864e11,
  ps: 864e14,
};
const DURATIONS: Record<string, string> = { Y: "year", M: "month", W: "week", D: "day", m: "min" };
/** `<M8[10ms]`: the byte order, kind and size, and for a time the multiple and unit of its tick. */
const TYPE = /^([<>|=]?)([a-zA-Z])(\d*)(?:\[(\d*)(\w+)\])?$/;
/** `('name', '<f8')`, or with a title `(('title', 'name'), '<f8')`. */
const NAMED_TYPE = /(["'])((?:(?!\1).){0,200})\1\)?, *["']([^"']{1,20})["']\)(?=, *\(|,? *\])/g;

const damaged = () => new DataProblem("It is a damaged NumPy file. Save it again.");
const unsupported = (what: string) =>
  new DataProblem(`It is a NumPy file of ${what}. Save a plain array of numbers.`);

/** A `datetime64` counts its unit from 1970. It becomes a cell as a date in a text file would. */
function dateCell(count: number, unit: string): string {
  const months = unit === "Y" ? 12 * count : count;
  const time = /^[YM]$/.test(unit) ? Date.UTC(1970, months) : count * (864e5 / TICKS_PER_DAY[unit]);
  if (count <= NOT_A_TIME || !(Math.abs(time) < MAX_TIME)) return "";
  const second = Math.floor(time / 1000);
  const fraction = Math.min(time / 1000 - second, 0.999999)
    .toFixed(6)
    .slice(1);
  return new Date(1000 * second).toISOString().replace(".000Z", fraction.replace(".000000", ""));
}

/** Dates hold microseconds at best, so times that are closer than 1 ms count from the first. */
function dateField(slot: Slot, little: boolean, multiple: number, unit: string) {
  const ticks = (item: number) => slot.view.getBigInt64(slot.at(item), little);
  const isTime = (item: number) => Number(ticks(item)) !== NOT_A_TIME;
  const date = (item: number) => dateCell(multiple * Number(ticks(item)), unit);
  const top = Array.from({ length: Math.min(slot.count, 100) }, (_, item) => item);
  const [first, second = first] = top.filter(isTime);
  const origin = first === undefined ? 0n : ticks(first);
  const perSecond = TICKS_PER_DAY[unit] / 86_400;
  const elapsed = (item: number) => (multiple * Number(ticks(item) - origin)) / perSecond;
  if (first === second || perSecond <= 1000 || !(Math.abs(elapsed(second)) < 1e-3)) {
    return { read: date };
  }
  const name = `Time since ${date(first).replace("T", " ")}`;
  return { name, unit: "s", read: (item: number) => (isTime(item) ? elapsed(item) : "") };
}

function parseType(type: string) {
  const match = TYPE.exec(type);
  if (match === null) throw damaged();
  const [, order, kind, digits, multiple, unit = ""] = match;
  if (kind === "O") throw unsupported("Python objects");
  const size = Number(digits) * (kind === "U" ? 4 : 1);
  if (/m/i.test(kind) && size !== 8) throw damaged();
  return { little: order !== ">", kind, size, multiple: Number(multiple || 1), unit };
}

/** The columns that a field of this type makes. */
function fieldsOf(name: string, type: string, slot: Slot): Field[] {
  const { little, kind, size, multiple, unit } = parseType(type);
  const reader = (code: string, skip = 0) => {
    const read = numberReader(slot.view, code, little);
    if (read === undefined) throw unsupported(`the type ${quote(type)}`);
    return (item: number) => read(slot.at(item) + skip);
  };
  if (kind === "V") return [];
  if (kind === "M") return [{ name, ...dateField(slot, little, multiple, unit) }];
  if (kind === "c") {
    return ["real part", "imaginary part"].map((part, i) => ({
      name: `${name} ${part}`.trim(),
      read: reader(`f${size / 2}`, (i * size) / 2),
    }));
  }
  if (kind === "m") {
    const count = reader("i8");
    const read = (item: number) => (count(item) === NOT_A_TIME ? "" : multiple * count(item));
    return [{ name, unit: DURATIONS[unit] ?? unit, read }];
  }
  if (kind !== "U" && kind !== "S") return [{ name, read: reader(kind + size) }];
  const width = kind === "U" ? 4 : 1;
  const length = Math.min(size / width, 80);
  const letters = Array.from({ length }, (_, i) => reader(`u${width}`, i * width));
  const read = (item: number) => {
    const codes = letters.map((letter) => letter(item));
    return String.fromCodePoint(...codes.filter((code) => code > 0 && code <= 0x10ffff)).trim();
  };
  return [{ name, read }];
}

function readHeader(bytes: Uint8Array, view: DataView) {
  const version = bytes[6];
  if (bytes.length < 12) throw damaged();
  if (version < 1 || version > 3) throw unsupported(`format version ${version}`);
  const [from, length] =
    version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > MAX_HEADER_BYTES) throw damaged();
  const decoder = new TextDecoder(version === 3 ? "utf-8" : "latin1");
  const header = decoder.decode(bytes.subarray(from, from + length));
  const descr = /["']descr["']: *(\[.*\]|'[^']*'|"[^"]*")/s.exec(header)?.[1];
  const shape = /["']shape["']: *\(([\dL, ]*)\)/.exec(header)?.[1];
  const order = /["']fortran_order["']: *(True|False)/.exec(header)?.[1];
  if (descr === undefined || shape === undefined || order === undefined) throw damaged();
  const sizes = (shape.match(/\d+/g) ?? []).map(Number);
  return { descr, sizes, isFortran: order === "True", start: from + length };
}

/** A structured type is a list of names and types. A plain one is a single nameless type. */
function typesIn(descr: string): string[][] {
  if (!descr.startsWith("[")) return [["", descr.slice(1, -1)]];
  // A name followed by a list, or a type followed by a shape.
  if (/["']\)?, *\[|["'], *\(/.test(descr)) throw unsupported("nested records");
  return [...descr.matchAll(NAMED_TYPE)].map((match) => match.slice(2));
}

export function npyArray(bytes: Uint8Array): StoredArray {
  const view = viewOf(bytes);
  const { descr, sizes, isFortran, start } = readHeader(bytes, view);
  let size = 0;
  const placed = typesIn(descr).map(([name, type]) => {
    const from = start + size;
    size += parseType(type).size;
    return { name, type, from };
  });
  if (!(size > 0)) throw damaged();
  const [count, held] = [countOf(sizes), Math.max(0, Math.floor((bytes.length - start) / size))];
  if (held < count) {
    throw new DataProblem(`It is cut short: it has ${counted(held, "value")} of ${count}.`);
  }
  const fields = placed.flatMap(({ name, type, from }) =>
    fieldsOf(name, type, { view, count, at: (item) => from + item * size }),
  );
  if (fields.length === 0) throw damaged();
  return { sizes, isFortran, fields };
}
