/** A zip archive that is no workbook: NumPy's `.npz`, or a folder of data files. */
import { npyArray } from "./arrays/npy.ts";
import type { Variable } from "./arrays/variables.ts";
import { choosePart } from "./parts.ts";
import { DataProblem, MAX_FILE_BYTES, type Reading } from "./reading.ts";
import { type Entry, entriesOf, unzip } from "./unpack.ts";
import { quote } from "./words.ts";

/** Folders, and what operating systems add to them. */
const CLUTTER = /[/\\]$|(^|\/)(\.[^./]|__MACOSX\/|thumbs\.db$)/i;
const OFFICE_PART = /^\/?(\[Content_Types\]\.xml|mimetype|xl[/\\]workbook\.\w+|_rels[/\\]\.rels)$/i;
const NOT_DATA =
  /read.?me|licen[cs]e|metadata|\.(pdf|docx?|md|html?|xml|png|jpe?g|gif|svg|py|m|r|ipynb|zip)$/i;

export function listArchive(archive: Uint8Array) {
  const all = entriesOf(archive);
  const files = all.filter(({ name, size }) => size > 0 && !CLUTTER.test(name));
  if (all.some(({ name }) => OFFICE_PART.test(name))) return { kind: "workbook", files } as const;
  if (files.length === 0) throw new DataProblem("It is an empty archive.");
  return {
    kind: files.every(({ name }) => name.endsWith(".npy")) ? "npz" : "folder",
    files,
  } as const;
}

export function npzVariables(archive: Uint8Array, files: Entry[]): Variable[] {
  const names = new Set(files.map(({ name }) => name));
  return Object.entries(unzip(archive, ({ name }) => names.has(name))).map(([file, bytes]) => {
    const name = file.replace(/\.npy$/, "");
    try {
      return { name, array: npyArray(bytes) };
    } catch (error) {
      // Pickled settings beside the samples do not keep those from being read.
      if (error instanceof DataProblem && files.length > 1) return { name };
      throw error;
    }
  });
}

/** The content of the file that the user chose, or of the likeliest. */
export function chosenFile(archive: Uint8Array, files: Entry[], reading: Reading): Uint8Array {
  const parts = files.map(({ name, size }) => ({ name, size: NOT_DATA.test(name) ? 0 : size }));
  const { name, size } = files[choosePart("file", parts, reading)];
  if (size > MAX_FILE_BYTES) {
    throw new DataProblem(`${quote(name)} unpacks to more than 100 MB. Cut out the part you need.`);
  }
  return Object.values(unzip(archive, (entry) => entry.name === name))[0];
}
