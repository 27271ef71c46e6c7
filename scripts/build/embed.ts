/**
 * Each chunk as printable ASCII, for js/runtime/embedded.ts to unpack: its streams (streams.ts), one
 * after the other. All chunks share the dictionary, the spellings and the unpacker.
 *
 * Base64 spells the same bytes in three ways, by their position, which hides repeats from gzip.
 * Here a byte is always spelt alike within its stream: the commonest take one character and the
 * rest two. Locals are move-to-front coded first, since like code uses other locals in the same order.
 */
import binaryen from "binaryen";
import { KINDS, LONGEST, separate, type Token } from "./streams.ts";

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
/** The texts, in the order in which they lie in memory. The result follows them. */
const TEXTS = ["dictionary", ...KINDS, "token", "result"] as const;
const CURSOR_BYTES = 4;
/** The memory begins with a cursor for each, which at first points to its start. */
const cursorOf = (text: (typeof TEXTS)[number]): number => CURSOR_BYTES * TEXTS.indexOf(text);
/** Next come the rankings of the other operands and of the locals, and then the texts. */
const RANKINGS = CURSOR_BYTES * TEXTS.length;
const INPUT = RANKINGS + 2 * SPELLINGS.length;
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

/** For bytes like these, the value of each rank and how to spell them. The commonest come first. */
function alphabet(stream: number[]): { ranking: number[]; spell(bytes: number[]): string } {
  const counts = new Uint32Array(256);
  for (const byte of stream) counts[byte]++;
  const bytes = Array.from(counts.keys()).sort((a, b) => counts[b] - counts[a]);
  const ranking: number[] = Array(SPELLINGS.length).fill(0);
  const spelling: string[] = [];
  for (const [i, byte] of bytes.entries()) {
    ranking[RANKS[i]] = byte;
    spelling[byte] = SPELLINGS[RANKS[i]];
  }
  return { ranking, spell: (some) => some.map((byte) => spelling[byte]).join("") };
}

/** The dictionary as bytes, with each token at its rank. */
function entries(dictionary: Token[]): number[] {
  const bytes = new Uint8Array(SPELLINGS.length * ENTRY);
  for (const [i, { fixed, kind, length }] of dictionary.entries()) {
    bytes.set([fixed.length, length, cursorOf(kind), ...fixed], RANKS[i] * ENTRY);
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

/** Turns the text at `$cursor` into bytes, in its place, and moves on to the next cursor. */
const decodeInPlace = (ranking: number, step = "") => `
  (local.set $to (local.get $from))
  ${advance("$cursor", constant(CURSOR_BYTES))}
  (local.set $end (i32.load (local.get $cursor)))
  (loop $next
    (if (i32.lt_u (local.get $from) (local.get $end)) (then
      ${READ_RANK}
      (local.set $byte (i32.load8_u offset=${ranking} (local.get $rank)))
      ${step}
      (i32.store8 (local.get $to) (local.get $byte))
      ${advance("$to", constant(1))}
      (br $next))))`;

/**
 * A module whose `unpack` turns the text into the bytes, and gives their end. A JavaScript loop
 * would spend several milliseconds waiting to be optimised. It is valid only where SIMD is.
 *
 * Both parts of a token are copied as whole vectors, and what is too much is written over.
 */
function unpacker(): Uint8Array {
  const module = binaryen.parseText(`(module
    (import "core" "memory" (memory 1))
    (func (export "unpack") (result i32)
      (local $from i32) (local $to i32) (local $end i32) (local $rank i32) (local $byte i32)
      (local $cursor i32) (local $operand i32) (local $length i32)
      (local $recent v128) (local $places v128) (local $lanes v128)
      (local.set $lanes (v128.const i8x16 ${[...Array(RECENT).keys()].join(" ")}))
      (local.set $from ${constant(INPUT)})
      (loop $others
        ${decodeInPlace(RANKINGS)}
        (br_if $others (i32.lt_u (local.get $cursor) ${constant(cursorOf("local"))})))
      ${decodeInPlace(RANKINGS + SPELLINGS.length, RESTORE_LOCAL)}
      (local.set $to (local.tee $end (i32.load ${constant(cursorOf("result"))})))
      (loop $next
        ${READ_RANK}
        (local.set $rank (i32.add (i32.mul (local.get $rank) ${constant(ENTRY)}) ${constant(INPUT)}))
        (v128.store (local.get $to) (v128.load offset=3 (local.get $rank)))
        ${advance("$to", "(i32.load8_u (local.get $rank))")}
        (local.set $length (i32.load8_u offset=1 (local.get $rank)))
        (local.set $cursor (i32.load8_u offset=2 (local.get $rank)))
        (local.set $operand (i32.load (local.get $cursor)))
        (v128.store (local.get $to) (v128.load (local.get $operand)))
        (i32.store (local.get $cursor) (i32.add (local.get $operand) (local.get $length)))
        ${advance("$to", "(local.get $length)")}
        (br_if $next (i32.lt_u (local.get $from) (local.get $end))))
      (local.get $to)))`);
  return module.emitBinary();
}

interface Packing {
  unpacker: number[];
  rankings: number[];
  dictionary: string;
}

/**
 * Packs each module into a text for each stream. It must unpack within the first `room` bytes of
 * the memory.
 */
export function embed(
  modules: Uint8Array[],
  room: number,
): { packing: Packing; texts: string[][] } {
  const { dictionary: tokens, streams } = separate(modules);
  const dictionary = entries(tokens);
  const locals = streams.map(({ operands }) => moveToFront(operands[KINDS.indexOf("local")]));
  const others = streams.map(({ operands }) => operands.slice(0, KINDS.indexOf("local")));
  const [forLocals, forOthers] = [locals.flat(), dictionary.concat(...others.flat())].map(alphabet);
  const packing = {
    unpacker: [...unpacker()],
    rankings: [...forOthers.ranking, ...forLocals.ranking],
    dictionary: forOthers.spell(dictionary),
  };
  const texts = streams.map((stream, i) => [
    ...others[i].map(forOthers.spell),
    forLocals.spell(locals[i]),
    stream.tokens.map((index) => SPELLINGS[RANKS[index]]).join(""),
  ]);
  for (const [i, module] of modules.entries()) checkUnpacks(packing, texts[i], module, room);
  return { packing, texts };
}

/** Throws unless the bytes come back exactly. A wrong local could still make a valid module. */
function checkUnpacks(packing: Packing, texts: string[], bytes: Uint8Array, room: number): void {
  const starts = [INPUT];
  for (const [i, text] of [packing.dictionary, ...texts].entries())
    starts.push(starts[i] + text.length);
  const result = starts[TEXTS.indexOf("result")];
  if (result + bytes.length + LONGEST > room) {
    throw new Error(`a chunk of ${bytes.length} bytes cannot be unpacked within ${room}`);
  }
  const memory = new WebAssembly.Memory({ initial: Math.ceil(room / 2 ** 16) });
  const module = new WebAssembly.Module(new Uint8Array(packing.unpacker));
  const { unpack } = new WebAssembly.Instance(module, { core: { memory } }).exports;
  const contents = Buffer.from(memory.buffer);
  new Uint32Array(memory.buffer).set(starts);
  contents.set(packing.rankings, RANKINGS);
  contents.write(packing.dictionary + texts.join(""), INPUT);
  if (!contents.subarray(result, (unpack as () => number)()).equals(bytes)) {
    throw new Error("the embedded wasm does not unpack to the same bytes");
  }
}
