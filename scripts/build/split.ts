/**
 * Cuts the core into chunks, so that a program carries only what its bindings can reach.
 *
 * Code and data that just the same bindings reach form a chunk. Whoever reaches a function reaches
 * its callees, so a chunk calls only chunks with more users, and there are no cycles. A call through
 * a pointer needs nothing more: the binding that made the pointer has loaded its target. That is how
 * `Kernel.run` and `Kernel.free` serve every algorithm and carry none.
 */
import type { Contents, Listing } from "./listing.ts";
import type { Reach } from "./relocations.ts";

export interface Chunk extends Contents {
  /** The bindings that need it. */
  users: Set<string>;
  bytes: number;
}

/** A module takes time to load, and has a header. Saving one is worth carrying this many bytes. */
const MODULE_BYTES = 4000;

/** Joins the chunks that have the same users. Those with the most come first. */
function joinAlike(chunks: Chunk[]): Chunk[] {
  const joined = new Map<string, Chunk>();
  for (const chunk of chunks) {
    const key = [...chunk.users].sort().join();
    const first = joined.get(key);
    if (first === undefined) {
      joined.set(key, chunk);
      continue;
    }
    first.functions.push(...chunk.functions);
    for (const [address, byte] of chunk.data) first.data.set(address, byte);
    first.bytes += chunk.bytes;
  }
  return [...joined.values()].sort((a, b) => b.users.size - a.users.size);
}

/** Chunks that give each binding just what it reaches. */
function exactChunks(
  listing: Listing,
  roots: Map<string, Reach & { exports: readonly string[] }>,
): Chunk[] {
  const functions = new Map<string, Chunk>();
  for (const [name, { bytes, imported }] of listing.functions) {
    if (!imported)
      functions.set(name, { functions: [name], data: new Map(), users: new Set(), bytes });
  }
  const statics = new Map<number, Chunk>();
  for (const [user, { exports, slots, data }] of roots) {
    const reached = new Set([
      ...exports.map((name) => listing.exports.get(name)),
      ...[...slots].map((slot) => listing.slots.get(slot)),
    ]);
    for (const name of reached) {
      if (name === undefined) throw new Error(`${user} reaches a function that the module lacks`);
      functions.get(name)?.users.add(user);
      for (const callee of listing.functions.get(name)?.calls ?? []) reached.add(callee);
    }
    for (const [address, byte] of data) {
      const chunk = statics.get(address) ?? {
        functions: [],
        data: new Map([[address, byte]]),
        users: new Set(),
        bytes: Math.sign(byte),
      };
      statics.set(address, chunk);
      chunk.users.add(user);
    }
  }
  return joinAlike([...functions.values(), ...statics.values()].filter(({ users }) => users.size));
}

/** Each chunk, with all that must be loaded before it. */
function withCallees(listing: Listing, chunks: Chunk[]): Map<Chunk, Chunk[]> {
  const homes = new Map(chunks.flatMap((chunk) => chunk.functions.map((name) => [name, chunk])));
  const needs = new Map<Chunk, Chunk[]>();
  for (const chunk of chunks) {
    const calls = chunk.functions.flatMap((name) => [
      ...(listing.functions.get(name)?.calls ?? []),
    ]);
    const callees = [...new Set(calls.map((name) => homes.get(name)))];
    const below = callees.flatMap((callee) => (callee && needs.get(callee)) ?? []);
    needs.set(chunk, [...new Set([chunk, ...below])]);
  }
  return needs;
}

const total = (chunks: Chunk[]): number => chunks.reduce((sum, { bytes }) => sum + bytes, 0);

/** What joining two chunks gains, in bytes over all bindings, and the chunks that get new users. */
function offer(pair: Chunk[], needs: Map<Chunk, Chunk[]>) {
  const parts = [...new Set(pair.flatMap((chunk) => needs.get(chunk) ?? []))];
  const users = new Set(pair.flatMap((chunk) => [...chunk.users]));
  let gain = MODULE_BYTES * (pair[0].users.size + pair[1].users.size - users.size);
  for (const user of users) gain -= total(parts.filter((part) => !part.users.has(user)));
  return { gain, parts, users };
}

/** Joins each chunk, smallest first, to the one with which it gains most. */
function joinWhereItPays(listing: Listing, exact: Chunk[]): Chunk[] {
  const settled = new Set<Chunk>();
  for (let chunks = exact, needs = withCallees(listing, chunks); ; ) {
    const open = chunks.filter((chunk) => !settled.has(chunk));
    if (open.length === 0) return chunks;
    const chunk = open.reduce((a, b) => (b.bytes < a.bytes ? b : a));
    const { gain, parts, users } = chunks
      .filter((other) => other !== chunk)
      .map((other) => offer([chunk, other], needs))
      .reduce((a, b) => (b.gain > a.gain ? b : a));
    if (gain <= 0) {
      settled.add(chunk);
      continue;
    }
    for (const part of parts) part.users = new Set([...part.users, ...users]);
    chunks = joinAlike(chunks);
    needs = withCallees(listing, chunks);
  }
}

/** wasm-bindgen's own exports, such as its allocator, which the JavaScript of any binding may call. */
const isRuntime = (name: string): boolean => /^__(wbindgen|externref)_/.test(name);

/**
 * The chunks for `bindings`, each of which has a list of exports. They are in an order in which
 * they can be loaded, and the first is every binding's.
 */
export function split(
  listing: Listing,
  reachOf: (exports: string[]) => Reach,
  bindings: Map<string, string[]>,
): Chunk[] {
  const runtime = [...listing.exports.keys()].filter(isRuntime);
  // wasm-bindgen writes `__wbindgen_start` after linking, around the crate's `start`.
  const linked = runtime.map((name) => (name === "__wbindgen_start" ? "start" : name));
  const roots = [...bindings].map(([user, own]) => {
    return [user, { ...reachOf([...linked, ...own]), exports: [...runtime, ...own] }] as const;
  });
  const chunks = joinWhereItPays(listing, exactChunks(listing, new Map(roots)));
  // The compiler's order keeps like functions together, which helps gzip.
  const places = new Map([...listing.functions.keys()].map((name, place) => [name, place]));
  for (const { functions } of chunks) {
    functions.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  }
  return chunks;
}
