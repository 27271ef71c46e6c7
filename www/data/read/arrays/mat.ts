/**
 * A MAT-file, as MathWorks' "MAT-File Format" describes it.
 *
 * Level 4 is a run of matrices, each with a header of five integers, a name and its values.
 * Level 5, which MATLAB 5 to 7 write, is a header of 128 bytes and a run of data elements, each a
 * type, a length and that many bytes. An array is an element that holds further elements.
 */
import { DataProblem, type Progress } from "../reading.ts";
import { inflater } from "../unpack.ts";
import { countOf, type Field, numberReader, type StoredArray, viewOf } from "./array.ts";
import type { Variable } from "./variables.ts";

interface Element {
  type: number;
  data: Uint8Array;
}

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
/** NumPy's code for each type of element that holds numbers or UTF-8, -16 or -32. */
const TYPES = " i1 u1 i2 u2 i4 u4 f4  f8   i8 u8   u1 u2 u4".split(" ");
const LEVEL_4_TYPES = ["f8", "f4", "i4", "i2", "u2", "u1"];
/** Classes of array. Those from DOUBLE to UINT64 are numeric. */
const [CELL, STRUCT, OBJECT, CHAR, DOUBLE, UINT64, OPAQUE] = [1, 2, 3, 4, 6, 15, 17];
const COMPLEX_FLAG = 0x800;
const MAX_DEPTH = 16;
const MAX_TEXT = 80;

const damaged = () => new DataProblem("It is a damaged or cut short MAT-file. Save it again.");
const nameIn = (bytes: Uint8Array) => new TextDecoder().decode(bytes).split("\0", 1)[0];

/** Values may be stored in a smaller type than their array's class, and are the same numbers. */
function valuesIn(data: Uint8Array, type: string | undefined, little: boolean) {
  const [size, read] = [Number(type?.[1]), numberReader(viewOf(data), type ?? "", little)];
  if (read === undefined) throw damaged();
  return { count: Math.floor(data.length / size), read: (item: number) => read(item * size) };
}

type Values = ReturnType<typeof valuesIn>;

const firstOf = ({ count, read }: Values, most: number) =>
  Array.from({ length: Math.min(count, most) }, (_, item) => read(item));

function numericArray(sizes: number[], parts: Values[]): StoredArray {
  if (parts.some(({ count }) => count < countOf(sizes))) throw damaged();
  const names = parts.length > 1 ? ["real part", "imaginary part"] : [""];
  return { sizes, isFortran: true, fields: parts.map(({ read }, i) => ({ name: names[i], read })) };
}

/** A line of text is a scalar, since it may name a unit. */
function textArray(sizes: number[], letters: Values): StoredArray {
  const text = sizes[0] === 1 ? String.fromCharCode(...firstOf(letters, MAX_TEXT)) : "";
  return { sizes: [], isFortran: true, fields: [{ name: "", read: () => text }] };
}

/** The first integer's decimal digits are the byte order, 0, the type, and numeric, text or sparse. */
function level4Header(bytes: Uint8Array) {
  if (bytes.length < 22) return undefined;
  const little = bytes[2] === 0 && bytes[3] === 0;
  const [code, rows, columns, imaginary, length] = firstOf(valuesIn(bytes, "u4", little), 5);
  const digits = code - (little ? 0 : 1000);
  const [type, kind] = [LEVEL_4_TYPES[Math.floor(digits / 10)], digits % 10];
  const isNamed = length > 1 && bytes[20] > 32 && bytes[19 + length] === 0;
  if (type === undefined || kind > 2 || imaginary > 1 || !isNamed) return undefined;
  return { little, type, kind, sizes: [rows, columns], parts: 1 + imaginary, start: 20 + length };
}

function level4Variables(file: Uint8Array): Variable[] {
  const variables: Variable[] = [];
  for (let bytes = file; bytes.length > 0; ) {
    const header = level4Header(bytes);
    if (header === undefined) throw damaged();
    const { little, type, kind, sizes, parts, start } = header;
    const size = countOf(sizes) * Number(type[1]);
    const values = Array.from({ length: parts }, (_, i) =>
      valuesIn(bytes.subarray(start + i * size, start + (i + 1) * size), type, little),
    );
    const array = kind === 1 ? textArray(sizes, values[0]) : numericArray(sizes, values);
    variables.push({
      name: nameIn(bytes.subarray(20, start)),
      array: kind < 2 ? array : undefined,
    });
    bytes = bytes.subarray(start + parts * size);
  }
  return variables;
}

function elementsIn(bytes: Uint8Array, little: boolean): Element[] {
  const view = viewOf(bytes);
  const elements: Element[] = [];
  for (let at = 0; at + 8 <= bytes.length; ) {
    const tag = view.getUint32(at, little);
    // Up to four bytes of data may share eight with their tag.
    const isSmall = tag > 0xffff;
    const [type, from] = [tag & 0xffff, at + (isSmall ? 4 : 8)];
    const size = isSmall ? tag >>> 16 : view.getUint32(at + 4, little);
    if (type === 0 || size > (isSmall ? 4 : bytes.length - from)) throw damaged();
    elements.push({ type, data: bytes.subarray(from, from + size) });
    at = isSmall ? at + 8 : from + (type === COMPRESSED ? size : 8 * Math.ceil(size / 8));
  }
  return elements;
}

/** Cells, or one field of a struct array, that hold a number each are one vector. */
function gathered(name: string, members: Variable[][]): Variable[] {
  const scalars = members.flatMap(([{ array }, ...others]): Field[] =>
    array && others.length === 0 && countOf(array.sizes) === 1 ? [array.fields[0]] : [],
  );
  if (members.length < 2 || scalars.length < members.length) return members.flat();
  const fields = [{ name: "", read: (item: number) => scalars[item].read(0) }];
  return [{ name, array: { sizes: [scalars.length], isFortran: true, fields } }];
}

/** The arrays in one array, by the names that MATLAB would reach them with. Gives one at least. */
function variablesIn({ type, data }: Element, little: boolean, path = "", depth = 0): Variable[] {
  if (type !== MATRIX) throw damaged();
  const parts = elementsIn(data, little);
  const values = (i: number) => {
    if (i >= parts.length) throw damaged();
    return valuesIn(parts[i].data, TYPES[parts[i].type], little);
  };
  const empty = { sizes: [0], isFortran: true, fields: [] };
  if (parts.length === 0) return [{ name: path, array: empty }];
  if (parts.length < 3) throw damaged();
  const [flags = 0] = firstOf(values(0), 1);
  const kind = flags & 0xff;
  // An object such as a table has no dimensions before its name, and its contents are undocumented.
  const name = path || nameIn(parts[kind === OPAQUE ? 1 : 2].data);
  if (kind > UINT64 || depth > MAX_DEPTH) return [{ name }];
  const sizes = firstOf(values(1), 32);
  if (sizes.some((size) => size < 0 || !Number.isInteger(size))) throw damaged();
  if (countOf(sizes) === 0) return [{ name, array: empty }];
  if (kind === CHAR) return [{ name, array: textArray(sizes, values(3)) }];
  if (kind >= DOUBLE) {
    return [
      { name, array: numericArray(sizes, (flags & COMPLEX_FLAG ? [3, 4] : [3]).map(values)) },
    ];
  }
  const inner = (members: Element[], nameOf: (ordinal: number) => string) =>
    members.map((member, i) => variablesIn(member, little, nameOf(i + 1), depth + 1));
  let found: Variable[] = [];
  if (kind === CELL) {
    const cells = inner(parts.slice(3), (n) => `${name}{${n}}`);
    found = gathered(name, cells);
  } else if (kind === STRUCT || kind === OBJECT) {
    // An object has its class's name first. Then come the names of the fields, padded to one length.
    const at = kind === OBJECT ? 4 : 3;
    const [[length], members] = [firstOf(values(at), 1), parts.slice(at + 2)];
    const count = values(at + 1).count / length || 0;
    if (members.length !== count * countOf(sizes)) throw damaged();
    found = Array.from({ length: count }, (_, f) => {
      const field = nameIn(parts[at + 1].data.subarray(f * length, (f + 1) * length));
      const own = Array.from({ length: countOf(sizes) }, (_, i) => members[i * count + f]);
      const each = inner(own, (n) => `${name}${own.length > 1 ? `(${n})` : ""}.${field}`);
      return gathered(`${name}.${field}`, each);
    }).flat();
  }
  return found.length > 0 ? found : [{ name }];
}

/** Gives nothing if the bytes are not a MAT-file. */
export function matVariables(bytes: Uint8Array, progress: Progress): Variable[] | undefined {
  if (level4Header(bytes)) return level4Variables(bytes);
  // The header ends with the version and the letters "MI", each a 16-bit number.
  const mark = String.fromCharCode(...bytes.subarray(HEADER_BYTES - 4, HEADER_BYTES));
  if (mark === "\0\x02IM" || mark === "\x02\0MI") {
    throw new DataProblem(
      "It is a MAT-file of version 7.3, which is HDF5. Save it again with save('name.mat', '-v7').",
    );
  }
  const little = mark === "\0\x01IM";
  if (!little && mark !== "\x01\0MI") return undefined;
  const inflate = inflater(damaged, (done) => progress(done / bytes.length / 2));
  return elementsIn(bytes.subarray(HEADER_BYTES), little)
    .flatMap((element) =>
      element.type === COMPRESSED ? elementsIn(inflate(element.data), little) : element,
    )
    .flatMap((element) => variablesIn(element, little))
    .filter(({ name }) => name !== ""); // The nameless array is MATLAB's own store for objects.
}
