/** The sample rate that a compressed recording states. Web Audio must be told it, or it resamples. */
import { Riff } from "./riff.ts";

/** Headers lie this near the start of a stream. */
const HEAD = 2 ** 12;
/** Opus is always decoded at this rate, whatever it was recorded at. */
const OPUS = 48_000;
const MPEG_RATES = [44_100, 48_000, 32_000];
const AAC_RATES = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000,
  7350,
];
/** Ends an AAC configuration that declares no spectral band replication. */
const NO_REPLICATION = "\x56\xe5\x00";

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const textOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, HEAD));

/** HE-AAC may state half its true rate, and rebuild the top octave. Too high a rate loses nothing. */
function aacRate(stated: number, configuration: string): number {
  const mayDouble = stated >= 16_000 && stated <= 24_000 && !configuration.includes(NO_REPLICATION);
  return mayDouble ? 2 * stated : stated;
}

/** The first frame of MPEG audio, or of AAC in ADTS, which has the layer 0. */
function frameRate(bytes: Uint8Array): number | undefined {
  const at = bytes.subarray(0, HEAD).findIndex((byte, i) => byte === 0xff && bytes[i + 1] >= 0xe0);
  if (at < 0) return undefined;
  const [version, layer] = [(bytes[at + 1] >> 3) & 3, (bytes[at + 1] >> 1) & 3];
  if (layer === 0) return aacRate(AAC_RATES[(bytes[at + 2] >> 2) & 15], "");
  // The versions are 2.5, none, 2 and 1.
  return MPEG_RATES[(bytes[at + 2] >> 2) & 3] / [4, Number.NaN, 2, 1][version];
}

/** The contents of the MP4 boxes at the end of a path. */
function boxes(bytes: Uint8Array, [name, ...below]: string[]): Uint8Array[] {
  const [view, found] = [viewOf(bytes), [] as Uint8Array[]];
  for (let at = 0, size = 0; at + 8 <= bytes.length; at += Math.max(8, size)) {
    size = view.getUint32(at) || bytes.length - at;
    const header = size === 1 ? 16 : 8;
    if (size === 1) size = Number(view.getBigUint64(at + 8));
    if (textOf(bytes.subarray(at + 4, at + 8)) === name)
      found.push(bytes.subarray(at + header, at + size));
  }
  return below.length > 0 ? found.flatMap((box) => boxes(box, below)) : found;
}

function mp4Rate(bytes: Uint8Array): number | undefined {
  const isSound = (track: Uint8Array) => textOf(boxes(track, ["hdlr"])[0]).startsWith("soun", 8);
  const track = boxes(bytes, ["moov", "trak", "mdia"]).find(isSound);
  if (track === undefined) return undefined;
  const [[header], [entries]] = [boxes(track, ["mdhd"]), boxes(track, ["minf", "stbl", "stsd"])];
  // The entry has 16 bits for a rate. A higher one is only the track's time scale.
  const [stated, scale] = [
    viewOf(entries).getUint16(40),
    viewOf(header).getUint32(header[0] ? 20 : 12),
  ];
  const [rate, text] = [scale > 0xffff && scale !== 90_000 ? scale : stated, textOf(entries)];
  if (text.startsWith("Opus", 12)) return OPUS;
  return text.startsWith("mp4a", 12) ? aacRate(rate, text) : rate;
}

/** Matroska's Segment, Tracks, TrackEntry and Audio, which lead to its SamplingFrequency. */
const PARENTS = [0x18538067, 0x1654ae6b, 0xae, 0xe1];
const [CODEC, SAMPLING_FREQUENCY, CLUSTER] = [0x86, 0xb5, 0x1f43b675];

function matroskaRate(bytes: Uint8Array): number | undefined {
  let at = 0;
  /** The leading zeros of a number's first byte count its further bytes. */
  const read = (isId: boolean) => {
    const more = Math.clz32(bytes[at]) - 24;
    const first = isId ? bytes[at] : bytes[at] & (0x7f >> more);
    at += 1 + more;
    return bytes.subarray(at - more, at).reduce((value, byte) => 256 * value + byte, first);
  };
  for (let id = 0; at < bytes.length && id !== CLUSTER; ) {
    id = read(true);
    const size = read(false);
    if (id === CODEC && textOf(bytes.subarray(at, at + size)) === "A_OPUS") return OPUS;
    if (id === SAMPLING_FREQUENCY) {
      const rate = viewOf(bytes)[size === 4 ? "getFloat32" : "getFloat64"](at);
      return textOf(bytes).includes("A_AAC") ? aacRate(rate, textOf(bytes)) : rate;
    }
    if (!PARENTS.includes(id)) at += size;
  }
  return undefined;
}

function rateIn(bytes: Uint8Array): number | undefined {
  const [text, view] = [textOf(bytes), viewOf(bytes)];
  if (text.startsWith("ID3")) {
    // Its size has seven bits a byte, and leaves out the header and any footer.
    const size = bytes.subarray(6, 10).reduce((sum, byte) => 128 * sum + byte);
    return rateIn(bytes.subarray(size + (bytes[5] & 0x10 ? 20 : 10)));
  }
  if (text.startsWith("ftyp", 4)) return mp4Rate(bytes);
  if (text.startsWith("\x1aE\xdf\xa3")) return matroskaRate(bytes);
  if (text.startsWith("caff")) return view.getFloat64(20);
  if (text.startsWith("WAVE", 8)) {
    const riff = new Riff(bytes);
    return view.getUint32(riff.find("fmt ").at + 4, riff.littleEndian);
  }
  if (text.startsWith("FORM")) {
    // An 80-bit float: an exponent with a bias of 16,383, then a fraction that begins with its units.
    const at = text.indexOf("COMM") + 16;
    return at < 16 ? undefined : view.getUint32(at + 2) * 2 ** (view.getUint16(at) - 16_383 - 31);
  }
  if (!/^(fLaC|OggS)/.test(text)) return frameRate(bytes);
  const found = /fLaC|OpusHead|\p{Cc}vorbis/u.exec(text);
  if (found === null) return undefined;
  const { 0: codec, index } = found;
  if (codec === "fLaC") return view.getUint32(index + 18) >>> 12;
  return codec === "OpusHead" ? OPUS : view.getUint32(index + 12, true);
}

/** Gives nothing if the header is of an unknown kind, or damaged. The browser may still decode it. */
export function statedRate(bytes: Uint8Array): number | undefined {
  try {
    const rate = Math.round(rateIn(bytes) ?? 0);
    return rate > 0 ? rate : undefined;
  } catch {
    return undefined;
  }
}
