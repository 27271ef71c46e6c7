/** Writing a WAV file of 32-bit floats, which keeps quiet sounds that 16 bits would not. */
import type { Track } from "../../../state/dataset.ts";

const IEEE_FLOAT = 3;
const PIECE = 2 ** 19;

/** The values are divided by `scale`. It pauses between pieces, so that the page stays responsive. */
export async function toWav(tracks: Track[], rate: number, scale: number): Promise<Blob> {
  const [channels, frames] = [tracks.length, tracks[0].length];
  const [block, bytes] = [4 * channels, 4 * channels * frames];
  // Typed arrays are little-endian, as WAV is, on every machine that runs a browser.
  const [long, short] = [Uint32Array, Uint16Array];
  const format = [
    short.of(IEEE_FLOAT, channels),
    long.of(rate, block * rate),
    short.of(block, 32, 0),
  ];
  const parts: BlobPart[] = [
    ...["RIFF", long.of(50 + bytes), "WAVE"],
    ...["fmt ", long.of(18), ...format],
    ...["fact", long.of(4, frames)],
    ...["data", long.of(bytes)],
  ];
  for (let from = 0; from < frames; from += PIECE) {
    if (from > 0) await new Promise((resume) => setTimeout(resume));
    const count = Math.min(PIECE, frames - from);
    const piece = new Float32Array(channels * count);
    tracks.forEach((track, channel) => {
      for (let j = 0; j < count; j++) piece[j * channels + channel] = track[from + j] / scale;
    });
    parts.push(new Blob([piece]));
  }
  return new Blob(parts, { type: "audio/wav" });
}
