/** WAV, read directly: `decodeAudioData` would resample it and round it to single precision. */
import { readRecording } from "./audio.ts";
import { DataProblem, type Progress, type Reading, type Samples } from "./reading.ts";
import { counted } from "./words.ts";

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
/** The size that a recorder writes while it cannot yet know the real one. */
const UNKNOWN_SIZE = 0xffffffff;

type Decoder = (view: DataView, at: number) => number;

/** By format and bytes a sample. Integers are scaled to [−1, 1) by a power of two, so exactly. */
const DECODERS: Record<number, Record<number, Decoder | undefined> | undefined> = {
  [PCM]: {
    1: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
    2: (view, at) => view.getInt16(at, true) / 2 ** 15,
    3: (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23,
    4: (view, at) => view.getInt32(at, true) / 2 ** 31,
  },
  [FLOAT]: {
    4: (view, at) => view.getFloat32(at, true),
    8: (view, at) => view.getFloat64(at, true),
  },
};

function findChunk(view: DataView, name: string): { at: number; size: number } {
  for (let at = 12; at + 8 <= view.byteLength; ) {
    const found = String.fromCharCode(...[0, 1, 2, 3].map((i) => view.getUint8(at + i)));
    const size = view.getUint32(at + 4, true);
    if (found === name) return { at: at + 8, size };
    at += 8 + size + (size % 2);
  }
  throw new DataProblem(`It is a damaged WAV file: its “${name.trim()}” section is missing.`);
}

/** Gives nothing for a compressed encoding in a WAV wrapper, which is left to the browser. */
export function readWav(
  bytes: Uint8Array,
  reading: Reading,
  progress: Progress,
): Samples | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const header = findChunk(view, "fmt ");
  const field = (offset: number) => {
    if (offset + 2 > Math.min(header.size, bytes.length - header.at)) {
      throw new DataProblem("It is a damaged WAV file: its header is cut short.");
    }
    return view.getUint16(header.at + offset, true);
  };
  const format = field(0) === EXTENSIBLE ? field(24) : field(0);
  const channels = field(2);
  const rate = field(4) + field(6) * 2 ** 16;
  const frameBytes = field(12);
  const bits = field(14);
  if (DECODERS[format] === undefined) return undefined;
  const sampleBytes = frameBytes / channels;
  const decode = DECODERS[format][sampleBytes];
  if (decode === undefined || rate === 0 || bits > 8 * sampleBytes) {
    throw new DataProblem(
      `It is a damaged WAV file: its header gives ${counted(channels, "channel")} of ${bits} bits in frames of ${counted(frameBytes, "byte")}, at ${rate} Hz.`,
    );
  }

  const data = findChunk(view, "data");
  const present = bytes.length - data.at;
  const promised = data.size === 0 || data.size === UNKNOWN_SIZE ? present : data.size;
  const frames = Math.floor(Math.min(promised, present) / frameBytes);
  if (promised > present) {
    const all = counted(Math.floor(promised / frameBytes), "sample");
    reading.notes.push(`The file is cut short: it has ${frames.toLocaleString("en")} of ${all}.`);
  }
  const sample = (frame: number, channel: number) =>
    decode(view, data.at + frame * frameBytes + channel * sampleBytes);
  return readRecording({ rate, channels, frames, sample }, reading, progress);
}
