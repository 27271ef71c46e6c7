/**
 * Bytes as printable ASCII, for embedding the wasm in JavaScript.
 *
 * Base64 spells the same bytes in three ways, by their position, which hides repeats from gzip.
 * Here a byte is always spelt alike: the commonest take one character and the rest two.
 */
export interface Embedded {
  byteLength: number;
  /** The 256 byte values, commonest first. */
  ranking: number[];
  text: string;
}

/** Digits run from `=` to `~`, so the text can hold no quote and no `<` to end a script element. */
const FIRST = 61;
const DIGITS = 66;
/** Digits below this stand for a byte alone; the others start a pair. */
const SINGLES = 63;

export function encode(bytes: Uint8Array): Embedded {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const ranking = Array.from(counts.keys()).sort((a, b) => counts[b] - counts[a]);
  const spelling: string[] = [];
  ranking.forEach((byte, rank) => {
    const beyond = rank - SINGLES;
    const digits = beyond < 0 ? [rank] : [SINGLES + Math.floor(beyond / DIGITS), beyond % DIGITS];
    spelling[byte] = String.fromCharCode(...digits.map((digit) => FIRST + digit));
  });
  const text = Array.from(bytes, (byte) => spelling[byte]).join("");
  return { byteLength: bytes.length, ranking, text };
}

export function decode({ byteLength, ranking, text }: Embedded): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(byteLength);
  for (let i = 0, at = 0; i < byteLength; i++) {
    let rank = text.charCodeAt(at++) - FIRST;
    if (rank >= SINGLES) rank = SINGLES + (rank - SINGLES) * DIGITS + text.charCodeAt(at++) - FIRST;
    bytes[i] = ranking[rank];
  }
  return bytes;
}
