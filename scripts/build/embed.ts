/**
 * The wasm as printable ASCII, for js/runtime/embedded.ts to unpack: its streams (streams.ts), one
 * after the other.
 *
 * Base64 spells the same bytes in three ways, by their position, which hides repeats from gzip.
 * Here a byte is always spelt alike within its stream: the commonest take one character and the
 * rest two. Locals are move-to-front coded first, since like code uses other locals in the same order.
 */
import binaryen from "binaryen";
import { KINDS, LONGEST, split, type Token } from "./streams.ts";

/** Digits run from `#` to `~`, so the text holds no double quote. */
const FIRST = 35;
const DIGITS = 92;
/** Digits below this stand for a byte alone; the others start a pair. */
const SINGLES = 90;
/** These are never used: one could end a script element, and the other would need escaping. */
const AVOIDED = /[<\\]/;

/** The spelling of each rank. */
const SPELLINGS = Array.from({ length: SINGLES + (DIGITS - SINGLES) * DIGITS }, (_, rank) => {
  const beyond = rank - SINGLES;
  const digits = beyond < 0 ? [rank] : [SINGLES + Math.floor(beyond / DIGITS), beyond % DIGITS];
  return String.fromCharCode(...digits.map((digit) => FIRST + digit));
});

/** The ranks that are used, in order. There are a few more than a byte has values. */
const RANKS = [...SPELLINGS.keys()].filter((rank) => !AVOIDED.test(SPELLINGS[rank]));

/** A token in the dictionary: the lengths of its two parts, its stream's cursor, its fixed bytes. */
const ENTRY = 3 + LONGEST;
/** The memory begins with a cursor for each stream of operands. */
const CURSOR_BYTES = 4;
/** The move-to-front list fills one vector. */
const RECENT = 16;

/** Each local as its place among the recent ones, or else as itself plus `RECENT`. */
function moveToFront(locals: number[]): number[] {
  const recent: number[] = Array(RECENT).fill(0);
  return locals.map((local) => {
    const place = recent.indexOf(local);
    recent.splice(place, 1);
    recent.unshift(local);
    return place < 0 ? RECENT + local : place;
  });
}

/** A stream of bytes as text, and the byte value of each rank. The commonest come first. */
function spell(stream: number[]): { ranking: number[]; text: string } {
  const counts = new Uint32Array(256);
  for (const byte of stream) counts[byte]++;
  const bytes = Array.from(counts.keys()).sort((a, b) => counts[b] - counts[a]);
  const ranking: number[] = Array(SPELLINGS.length).fill(0);
  const spelling: string[] = [];
  for (const [i, byte] of bytes.entries()) {
    ranking[RANKS[i]] = byte;
    spelling[byte] = SPELLINGS[RANKS[i]];
  }
  return { ranking, text: stream.map((byte) => spelling[byte]).join("") };
}

/** The dictionary as bytes, with each token at its rank. */
function entries(dictionary: Token[]): number[] {
  const bytes = new Uint8Array(SPELLINGS.length * ENTRY);
  for (const [i, { fixed, kind, length }] of dictionary.entries()) {
    bytes.set(
      [fixed.length, length, CURSOR_BYTES * KINDS.indexOf(kind), ...fixed],
      RANKS[i] * ENTRY,
    );
  }
  return [...bytes];
}

const constant = (value: number) => `(i32.const ${value})`;
const advance = (local: string, by: string) =>
  `(local.set ${local} (i32.add (local.get ${local}) ${by}))`;

/** Reads the digits at `$from` into `$rank`. */
const READ_RANK = `
  (local.set $rank (i32.sub (i32.load8_u (local.get $from)) ${constant(FIRST)}))
  (if (i32.ge_u (local.get $rank) ${constant(SINGLES)}) (then
    ${advance("$from", constant(1))}
    (local.set $rank (i32.add
      (i32.mul (i32.sub (local.get $rank) ${constant(SINGLES)}) ${constant(DIGITS)})
      (i32.add (i32.load8_u (local.get $from)) ${constant(SINGLES - FIRST)})))))
  ${advance("$from", constant(1))}`;

/** Undoes `moveToFront` for the code in `$byte`. `$recent` is the list. */
const RESTORE_LOCAL = `
  (local.set $places (i8x16.splat (local.get $byte)))
  (local.set $byte (select
    (i8x16.extract_lane_u 0 (i8x16.swizzle (local.get $recent) (local.get $places)))
    (i32.sub (local.get $byte) ${constant(RECENT)})
    (i32.lt_u (local.get $byte) ${constant(RECENT)})))
  ;; A true comparison is -1, so the entries up to the local's place move back by one.
  (local.set $recent (i8x16.replace_lane 0
    (i8x16.swizzle (local.get $recent)
      (i8x16.add (local.get $lanes) (i8x16.le_u (local.get $lanes) (local.get $places))))
    (local.get $byte)))`;

/** Turns the text from `$from` up to `end` into bytes, in its place. */
const decodeInPlace = (ranking: number, end: number, step = "") => `
  (local.set $to (local.get $from))
  (loop $next
    ${READ_RANK}
    (local.set $byte (i32.load8_u offset=${ranking} (local.get $rank)))
    ${step}
    (i32.store8 (local.get $to) (local.get $byte))
    ${advance("$to", constant(1))}
    (br_if $next (i32.lt_u (local.get $from) ${constant(end)})))`;

/**
 * A module whose `unpack` turns the text into the bytes. A JavaScript loop would spend several
 * milliseconds waiting to be optimised. It is valid only where SIMD is.
 *
 * Its memory begins with `tables`: the cursors, and the rankings of the locals and of the other
 * operands. Then come the text of each, that of the tokens, and the result, at the four `starts`.
 * The dictionary is at the start of the other operands. Both parts of a token are copied as whole
 * vectors, and what is too much is written over.
 */
function unpacker(tables: number[], starts: number[], byteLength: number): Uint8Array {
  const [locals, others, tokens, output] = starts;
  const rankings = CURSOR_BYTES * KINDS.length;
  const module = binaryen.parseText(`(module
    (memory (export "memory") ${Math.ceil((output + byteLength + LONGEST) / 2 ** 16)})
    (data (i32.const 0) "${tables.map((byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("")}")
    (func (export "unpack")
      (local $from i32) (local $to i32) (local $rank i32) (local $byte i32)
      (local $cursor i32) (local $operand i32) (local $length i32)
      (local $recent v128) (local $places v128) (local $lanes v128)
      (local.set $lanes (v128.const i8x16 ${[...Array(RECENT).keys()].join(" ")}))
      (local.set $from ${constant(locals)})
      ${decodeInPlace(rankings, others, RESTORE_LOCAL)}
      ${decodeInPlace(rankings + SPELLINGS.length, tokens)}
      (local.set $to ${constant(output)})
      (loop $next
        ${READ_RANK}
        (local.set $rank (i32.add (i32.mul (local.get $rank) ${constant(ENTRY)}) ${constant(others)}))
        (v128.store (local.get $to) (v128.load offset=3 (local.get $rank)))
        ${advance("$to", "(i32.load8_u (local.get $rank))")}
        (local.set $length (i32.load8_u offset=1 (local.get $rank)))
        (local.set $cursor (i32.load8_u offset=2 (local.get $rank)))
        (local.set $operand (i32.load (local.get $cursor)))
        (v128.store (local.get $to) (v128.load (local.get $operand)))
        (i32.store (local.get $cursor) (i32.add (local.get $operand) (local.get $length)))
        ${advance("$to", "(local.get $length)")}
        (br_if $next (i32.lt_u (local.get $from) ${constant(output)})))))`);
  return module.emitBinary();
}

/** Where each of some parts begins, and where the last ends, if they follow one another from `first`. */
function startsOf(first: number, parts: { length: number }[]): number[] {
  const starts = [first];
  for (const [i, part] of parts.entries()) starts.push(starts[i] + part.length);
  return starts;
}

/** The source of a module that holds the bytes. */
export function embed(bytes: Uint8Array): string {
  const streams = split(bytes);
  const [indices, ...operands] = streams.operands;
  const dictionary = entries(streams.dictionary);
  const locals = spell(moveToFront(indices));
  const others = spell(dictionary.concat(...operands));
  const tokens = streams.tokens.map((index) => SPELLINGS[RANKS[index]]).join("");
  const texts = [locals.text, others.text, tokens];
  const starts = startsOf(CURSOR_BYTES * KINDS.length + 2 * SPELLINGS.length, texts);
  const cursors = [starts[0], ...startsOf(starts[1] + dictionary.length, operands.slice(0, -1))];
  const tables = [
    ...cursors.flatMap((cursor) => [0, 8, 16, 24].map((shift) => (cursor >> shift) & 255)),
    ...locals.ranking,
    ...others.ranking,
  ];
  const binary = {
    unpacker: [...unpacker(tables, starts, bytes.length)],
    input: starts[0],
    output: starts[3],
    byteLength: bytes.length,
    text: texts.join(""),
  };
  checkUnpacks(binary, bytes);
  return `export const binary = ${JSON.stringify(binary)};\n`;
}

interface Binary {
  unpacker: number[];
  input: number;
  output: number;
  byteLength: number;
  text: string;
}

/** Throws unless the bytes come back exactly. A wrong local could still make a valid module. */
function checkUnpacks(binary: Binary, bytes: Uint8Array): void {
  const module = new WebAssembly.Module(new Uint8Array(binary.unpacker));
  const { memory, unpack } = new WebAssembly.Instance(module).exports;
  const contents = Buffer.from((memory as WebAssembly.Memory).buffer);
  contents.write(binary.text, binary.input);
  (unpack as () => void)();
  if (!contents.subarray(binary.output, binary.output + binary.byteLength).equals(bytes)) {
    throw new Error("the embedded wasm does not unpack to the same bytes");
  }
}
