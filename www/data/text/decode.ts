/** From bytes to text with `\n` line ends. */
import { DataProblem, ENCODINGS, type Reading } from "../read/reading.ts";
import { guessCodePage } from "./codePage.ts";

const PROBE_LENGTH = 2048;

/** UTF-16 shows by its mark, or by the zero in every other byte of Latin text. */
function utf16Flavour(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const probe = bytes.subarray(0, PROBE_LENGTH);
  const zeros = (parity: number) =>
    probe.filter((byte, i) => i % 2 === parity && byte === 0).length;
  const excess = zeros(1) - zeros(0);
  if (Math.abs(excess) <= probe.length / 4) return undefined;
  return excess > 0 ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array, reading: Reading): string {
  const utf16 = utf16Flavour(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const encoding = reading.choices.encoding ?? guessCodePage(bytes);
    reading.used.encoding = encoding;
    const name = ENCODINGS.find(([label]) => label === encoding)?.[1];
    reading.notes.push(`The text is not UTF-8, and was read as ${name}.`);
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder(encoding).decode(bytes.subarray(hasMark ? 3 : 0));
  }
}

export function decodeText(bytes: Uint8Array, reading: Reading): string {
  const text = decode(bytes, reading);
  // A header of text may stand before binary values. A run of zeros may be a logger's padding.
  const starts = [0, text.length >> 1, Math.max(0, text.length - 256)];
  for (const from of starts) {
    const probe = text.slice(from, from + PROBE_LENGTH).replace(/\0{8,}/g, "");
    if ((probe.match(/[^\P{Cc}\s]|[\p{Co}\ufffd]/gu)?.length ?? 0) > 2 + probe.length / 20)
      throw new DataProblem("It is not text, or any format that is read here. Export it as CSV.");
  }
  // CR CR LF is what a Windows program writes when it translates its line ends twice.
  return withoutFence(text.replace(/\r\r?\n|[\r\u2028\u2029]/g, "\n"));
}

/** Text copied from a chat or a README brings its code fence. The line ends stay, to keep count. */
function withoutFence(text: string): string {
  return text.includes("```") ? text.replace(/^```.*/gm, "") : text;
}
