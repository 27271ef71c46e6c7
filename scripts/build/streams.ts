/**
 * Splitting wasm into streams that gzip better than the whole.
 *
 * The same instructions recur with other locals and constants, which breaks gzip's matches. So each
 * instruction becomes a token, and its operand goes to the stream of its kind. Only the common
 * instructions are parsed. A wrong guess costs a little compression and nothing else, since the
 * tokens always spell out the same bytes.
 */
import { section } from "./sections.ts";

/** The streams of operands. `plain` has whatever is not parsed. */
export const KINDS = ["plain", "constant", "offset", "function", "label", "local"] as const;
export type Kind = (typeof KINDS)[number];

/** Some fixed bytes, then `length` bytes from the stream of `kind`. */
export interface Token {
  fixed: number[];
  kind: Kind;
  length: number;
}

/** One module. */
export interface Streams {
  /** Indices into the dictionary. */
  tokens: number[];
  /** In the order of `KINDS`. Every local is below 128. */
  operands: number[][];
}

/** No part of a token is longer than a vector. */
export const LONGEST = 16;
const MOST_TOKENS = 256;

/** The number of bytes in the LEB128 number at `at`. */
function numberLength(wasm: Uint8Array, at: number): number {
  let length = 1;
  while (wasm[at + length - 1] >= 0x80 && length < 5) length++;
  return length;
}

/** The tokens of the instruction at `at`. */
function parse(wasm: Uint8Array, at: number): Token[] {
  const [br, brIf, call, constant, vector] = [0x0c, 0x0d, 0x10, 0x41, 0xfd];
  const [lastVectorAccess, vectorConstant, shuffle] = [0x0b, 0x0c, 0x0d];
  const bytes = (start: number, count: number) => [...wasm.subarray(start, start + count)];
  const whole = (count: number, start = at): Token => ({ ...plain(0), fixed: bytes(start, count) });
  const withNumber = (count: number, kind: Kind): Token[] => [
    { fixed: bytes(at, count), kind, length: numberLength(wasm, at + count) },
  ];
  const [opcode, next] = [wasm[at], wasm[at + 1]];
  if (opcode >= 0x20 && opcode <= 0x22) return withNumber(1, next < 0x80 ? "local" : "plain");
  // A load or a store has an alignment, and then an offset.
  if (opcode >= 0x28 && opcode <= 0x3e) return withNumber(2, "offset");
  if (opcode === br || opcode === brIf) return withNumber(1, "label");
  if (opcode === call) return withNumber(1, "function");
  if (opcode === constant) return withNumber(1, "constant");
  if (opcode !== vector) return [whole(1)];
  if (next <= lastVectorAccess) return withNumber(3, "offset");
  if (next !== vectorConstant && next !== shuffle) return [whole(1 + numberLength(wasm, at + 1))];
  return [whole(2), whole(16, at + 2)];
}

const lengthOf = ({ fixed, length }: Token): number => fixed.length + length;
const keyOf = ({ fixed, kind, length }: Token): string => `${fixed} ${kind} ${length}`;
const plain = (length: number): Token => ({ fixed: [], kind: "plain", length });

function tokenise(wasm: Uint8Array): Token[] {
  const code = section(wasm, "code").bytes;
  const start = code.byteOffset - wasm.byteOffset;
  const end = start + code.length;
  const tokens: Token[] = [];
  let at = 0;
  const add = (token: Token) => {
    tokens.push(token);
    at += lengthOf(token);
  };
  while (at < wasm.length) {
    if (at < start || at + 2 * LONGEST > end) {
      add(plain(Math.min(LONGEST, (at < start ? start : wasm.length) - at)));
      continue;
    }
    parse(wasm, at).forEach(add);
  }
  return tokens;
}

/** The different tokens, commonest first. */
function byFrequency(tokens: Token[]): Token[] {
  const counts = new Map<string, { token: Token; count: number }>();
  for (const token of tokens) {
    counts.set(keyOf(token), { token, count: 1 + (counts.get(keyOf(token))?.count ?? 0) });
  }
  return [...counts.values()].sort((a, b) => b.count - a.count).map(({ token }) => token);
}

/** The streams of each module, and their one dictionary, commonest first. */
export function separate(modules: Uint8Array[]): { dictionary: Token[]; streams: Streams[] } {
  const parsed = modules.map(tokenise);
  // A token too rare for the dictionary becomes a plain one, of which there are `LONGEST`.
  const common = new Set(
    byFrequency(parsed.flat())
      .slice(0, MOST_TOKENS - LONGEST)
      .map(keyOf),
  );
  const kept = parsed.map((tokens) =>
    tokens.map((token) => (common.has(keyOf(token)) ? token : plain(lengthOf(token)))),
  );
  const dictionary = byFrequency(kept.flat());
  const indices = new Map(dictionary.map((token, index) => [keyOf(token), index]));
  const streams = modules.map((wasm, i) => {
    const made: Streams = { tokens: [], operands: KINDS.map(() => []) };
    let at = 0;
    for (const token of kept[i]) {
      at += lengthOf(token);
      made.tokens.push(indices.get(keyOf(token)) as number);
      made.operands[KINDS.indexOf(token.kind)].push(...wasm.subarray(at - token.length, at));
    }
    return made;
  });
  return { dictionary, streams };
}
