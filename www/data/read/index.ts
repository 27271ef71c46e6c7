/** Tells what a file is from its bytes, never from its name, and hands it to the right reader. */
import { readTable } from "../table/index.ts";
import type { Table } from "../table/table.ts";
import { arrayTable } from "../text/array.ts";
import { decodeText } from "../text/decode.ts";
import { delimitedTable } from "../text/delimited.ts";
import { jsonTable, parseJson } from "../text/json.ts";
import { labelledTable } from "../text/labelled.ts";
import { chosenFile, listArchive, npzVariables } from "./archive.ts";
import { storedTable } from "./arrays/array.ts";
import { matVariables } from "./arrays/mat.ts";
import { npyArray } from "./arrays/npy.ts";
import { variablesTable } from "./arrays/variables.ts";
import {
  type Choices,
  DataProblem,
  type Progress,
  type Reading,
  type Remedy,
  type Samples,
  startReading,
} from "./reading.ts";
import { readWav } from "./wav.ts";
import { sheetTable } from "./xlsx.ts";

type Content =
  | { kind: "samples"; samples: Samples }
  | { kind: "problem"; message: string; remedies: Remedy[] }
  /** Only the browser can decode it, and only on the main thread. */
  | { kind: "compressed-audio" };

export type Outcome = Content & { reading: Reading };

const WAV = /^(RIFF|RIFX|RF64|BW64)....WAVE/s;
const ZIP = /^PK\p{Cc}\p{Cc}/u;
/** Tagged MP3, Ogg, FLAC, MP4, WebM, AIFF, CAF, and a bare MPEG frame (but not UTF-16's FF FE). */
const COMPRESSED_AUDIO =
  /^(ID3\p{Cc}|OggS|fLaC|....ftyp(?!hei|avif|mif)|.E\xdf\xa3|FORM....AIF|caff\0|\xff[\xe2\xe3\xf0-\xfd])/su;
const UNREADABLE: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/s, "an old or password-protected Excel file. Save it as .xlsx or CSV"],
  [/^%PDF/, "a PDF. Copy the numbers from it and paste them here"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|....ftyp)/s, "a picture. Open it in the Images view"],
  [/^MATLAB \d\.\d MAT/, "a damaged or cut short MAT-file. Save it again"],
  [/^\p{Cc}\x8b/u, "a gzip archive. Unpack it first"],
  [/^\s*<(\?xml|!doctype|html)/i, "a web page or XML. Copy the table from it and paste it here"],
];

/** A SPICE raw file gives each point's variables a line each, or holds them as binary. */
const SPICE = /^Title:.*\n(.*\n){0,3}Plotname:/;

function textTable(bytes: Uint8Array, reading: Reading, progress: Progress): Table {
  const head = new TextDecoder().decode(bytes.subarray(0, 2000).filter((b) => b !== 0 && b !== 13));
  if (SPICE.test(head)) {
    throw new DataProblem(
      "It is a circuit simulator's raw file, not a table. Export the traces from the simulator as text or CSV.",
    );
  }
  const text = decodeText(bytes, reading);
  if (!/\S/.test(text)) throw new DataProblem("It is empty.");
  const json = parseJson(text);
  if (json !== undefined) return jsonTable(json);
  return (
    arrayTable(text, progress) ??
    labelledTable(text, progress) ??
    delimitedTable(text, reading, progress)
  );
}

function readContent(bytes: Uint8Array, reading: Reading, progress: Progress): Content {
  const from = (table: Table): Content => ({ kind: "samples", samples: readTable(table, reading) });
  const signature = String.fromCharCode(...bytes.subarray(0, 32));
  if (WAV.test(signature)) {
    const samples = readWav(bytes, reading, progress);
    return samples ? { kind: "samples", samples } : { kind: "compressed-audio" };
  }
  if (COMPRESSED_AUDIO.test(signature)) return { kind: "compressed-audio" };
  if (ZIP.test(signature)) {
    const { kind, files } = listArchive(bytes);
    if (kind === "workbook") return from(sheetTable(bytes, reading, progress));
    if (kind === "npz") return from(variablesTable(npzVariables(bytes, files), reading, progress));
    if (reading.options.file)
      throw new DataProblem("It is an archive in another. Unpack it first.");
    const content = readContent(chosenFile(bytes, files, reading), reading, progress);
    if (content.kind !== "compressed-audio") return content;
    throw new DataProblem("It is compressed audio in an archive. Unpack it first.");
  }
  if (signature.startsWith("\x93NUMPY")) return from(storedTable(npyArray(bytes), progress));
  const variables = matVariables(bytes, progress);
  if (variables) return from(variablesTable(variables, reading, progress));
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(signature));
  if (unreadable) throw new DataProblem(`It is ${unreadable[1]}.`);
  return from(textTable(bytes, reading, progress));
}

export function readBytes(
  bytes: Uint8Array,
  choices: Choices = {},
  progress: Progress = () => {},
): Outcome {
  const reading = startReading(choices);
  try {
    return { ...readContent(bytes, reading, progress), reading };
  } catch (error) {
    if (!(error instanceof DataProblem)) throw error;
    return { kind: "problem", message: error.message, remedies: error.remedies, reading };
  }
}
