/** Unpacks zip entries and zlib streams, up to a limit that a small file cannot get past. */
import { Unzlib, unzipSync } from "fflate";
import { DataProblem } from "./reading.ts";

export interface Entry {
  name: string;
  /** In bytes, unpacked. */
  size: number;
}

const MAX_UNPACKED_BYTES = 500 * 2 ** 20;
/** Deflate packs 1,032 bytes into one at best, so the limit is never passed by more than 68 MB. */
const CHUNK_BYTES = 2 ** 16;

const tooLarge = () =>
  new DataProblem("It unpacks to more than 500 MB. Save only the columns that you need.");

/** Unpacks the entries that pass the test, by name. */
export function unzip(archive: Uint8Array, wanted: (entry: Entry) => boolean) {
  let total = 0;
  try {
    return unzipSync(archive, {
      filter({ name, originalSize: size }) {
        if (!wanted({ name, size })) return false;
        total += size;
        if (total > MAX_UNPACKED_BYTES) throw tooLarge();
        return true;
      },
    });
  } catch (error) {
    if (error instanceof DataProblem) throw error;
    throw new DataProblem(
      "It is a damaged or encrypted workbook or archive. Save it again, or unpack it first.",
    );
  }
}

export function entriesOf(archive: Uint8Array): Entry[] {
  const entries: Entry[] = [];
  unzip(archive, (entry) => entries.push(entry) < 0);
  return entries;
}

/** The checksum that ends a zlib stream, which fflate does not check (RFC 1950). */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let from = 0; from < bytes.length; from += 2048) {
    const to = Math.min(from + 2048, bytes.length);
    for (let i = from; i < to; i++) {
      low += bytes[i];
      high += low;
    }
    [low, high] = [low % 65_521, high % 65_521];
  }
  return high * 2 ** 16 + low;
}

/** Unpacks the zlib streams of one file, which share the limit. `report` is told the bytes read. */
export function inflater(damaged: () => DataProblem, report: (done: number) => void) {
  let [done, total] = [0, 0];
  return (packed: Uint8Array): Uint8Array => {
    const chunks: Uint8Array[] = [];
    const before = total;
    const stream = new Unzlib((chunk) => {
      total += chunk.length;
      chunks.push(chunk);
    });
    for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
      try {
        stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
      } catch {
        throw damaged();
      }
      if (total > MAX_UNPACKED_BYTES) throw tooLarge();
      if (at % (16 * CHUNK_BYTES) === CHUNK_BYTES) report(done + at);
    }
    done += packed.length;
    const whole = new Uint8Array(total - before);
    let at = 0;
    for (const chunk of chunks) {
      whole.set(chunk, at);
      at += chunk.length;
    }
    const stated = packed.subarray(-4).reduce((sum, byte) => 256 * sum + byte, 0);
    if (adler32(whole) !== stated) throw damaged();
    return whole;
  };
}
