/** An array of a binary file, as NumPy and MATLAB store them, and the table that it makes. */
import type { Cell, Table } from "../../table/table.ts";
import { DataProblem, type Progress } from "../reading.ts";

/** One column of an item: a field of a record, or a part of a complex number. */
export interface Field {
  name: string;
  unit?: string;
  read(item: number): Cell;
}

export interface StoredArray {
  sizes: number[];
  /** Whether the first index changes fastest. */
  isFortran: boolean;
  fields: Field[];
}

const ROWS_PER_REPORT = 2 ** 16;

export const countOf = (sizes: number[]): number => sizes.reduce((a, b) => a * b, 1);

/** The sizes other than 1: none for a scalar, one for a vector. */
export const extentsOf = ({ sizes }: StoredArray): number[] => sizes.filter((size) => size !== 1);

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const special = fraction === 0 ? Infinity : Number.NaN;
  const size =
    exponent === 31
      ? special
      : (Math.min(exponent, 1) + fraction) * 2 ** (Math.max(exponent, 1) - 15);
  return bits >> 15 ? -size : size;
}

/** Reads the number at a byte offset. The type is NumPy's code: a kind, then a size in bytes. */
export function numberReader(view: DataView, type: string, little: boolean) {
  const readers: Partial<Record<string, (at: number) => number>> = {
    b1: (at) => view.getUint8(at),
    u1: (at) => view.getUint8(at),
    i1: (at) => view.getInt8(at),
    u2: (at) => view.getUint16(at, little),
    i2: (at) => view.getInt16(at, little),
    u4: (at) => view.getUint32(at, little),
    i4: (at) => view.getInt32(at, little),
    u8: (at) => Number(view.getBigUint64(at, little)),
    i8: (at) => Number(view.getBigInt64(at, little)),
    f2: (at) => fromHalf(view.getUint16(at, little)),
    f4: (at) => view.getFloat32(at, little),
    f8: (at) => view.getFloat64(at, little),
  };
  return readers[type];
}

/** A matrix is read along its longer dimension, or along the one that has its `axis`'s length. */
export function storedTable(array: StoredArray, progress: Progress, axis?: StoredArray): Table {
  const [height = 1, width = 1, ...more] = extentsOf(array);
  if (more.length > 0) {
    throw new DataProblem(
      `It is an array of shape ${array.sizes.join(" × ")}. Save one or two of its dimensions.`,
    );
  }
  if (height * width === 0) throw new DataProblem("It is empty.");
  const length = axis ? countOf(axis.sizes) : Math.max(height, width);
  const series = (height * width) / length;
  const strides = array.isFortran ? [1, height] : [width, 1];
  const [along, across] = length === height ? strides : strides.reverse();
  const own = Array.from({ length: series }, (_, i) =>
    array.fields.map((field) => ({
      ...field,
      name: field.name && series > 1 ? `${field.name} ${i + 1}` : field.name,
      from: i * across,
      stride: along,
    })),
  );
  const columns = [(axis?.fields ?? []).map((f) => ({ ...f, from: 0, stride: 1 })), ...own].flat();
  return {
    *rows() {
      for (let row = 0; row < length; row++) {
        if (row % ROWS_PER_REPORT === 0) progress(row / length);
        const cells = new Array<Cell>(columns.length);
        for (let i = 0; i < cells.length; i++) {
          const { read, from, stride } = columns[i];
          cells[i] = read(from + row * stride);
        }
        yield { cells, line: row + 1 };
      }
    },
    place: (line) => `item ${line}`,
    names: columns.map(({ name }) => name),
    units: columns.map(({ unit }) => unit),
    isCode: true,
  };
}
