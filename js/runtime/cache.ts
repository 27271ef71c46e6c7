/**
 * The plans of the functions that take no plan. The least recently used go first, and the cache
 * holds at most `MAX_BYTES` besides its largest plan and its newest. Those two may be of any size,
 * so that a transform and its inverse do not evict each other.
 */
import { named } from "../arguments/refuse.ts";
import type { Kernel as CoreKernel } from "../generated/halfwave.js";
import { Kernel } from "./kernel.ts";
import { abandonedBytes, reclaim, reclaimIfMuch } from "./ownership.ts";

const MAX_BYTES = 64 * 2 ** 20;
/** Keeps a run through many small lengths far below the bound in bytes. */
const MAX_PLANS = 48;

type Key = number | string;

interface Entry {
  key: Key;
  kernel: Kernel;
  lastUse: number;
}

const entries = new Map<Key, Entry>();
/** The entry that was found last. In a loop of short transforms, the map's look-up would show. */
let found: Entry | undefined;
let bytes = 0;
let clock = 0;

export function cached(key: Key): Kernel | undefined {
  if (found?.key !== key) found = entries.get(key);
  if (found === undefined) return undefined;
  found.lastUse = ++clock;
  return found.kernel;
}

/** Makes a kernel and keeps it. This may grow the memory. */
export function remember(fn: string, key: Key, create: () => CoreKernel): Kernel {
  while (bytes - largestBytes() > MAX_BYTES || entries.size >= MAX_PLANS) evictOldest();
  const kernel = withRoom(fn, () => new Kernel(create));
  entries.set(key, { key, kernel, lastUse: ++clock });
  bytes += kernel.bytes;
  return kernel;
}

/**
 * Runs work in the core, as `named` does. This may empty all views, as growing the memory does. If
 * memory runs out, it frees all that it can and tries again.
 */
export function withRoom<T>(fn: string, work: () => T): T {
  return named(fn, () => {
    reclaimIfMuch();
    try {
      return work();
    } catch (error) {
      const outOfMemory = error instanceof RangeError && error.message.startsWith("out of memory");
      if (!outOfMemory || entries.size + abandonedBytes() === 0) throw error;
      while (entries.size > 0) evictOldest();
      reclaim();
      return work();
    }
  });
}

function largestBytes(): number {
  return Math.max(0, ...Array.from(entries.values(), ({ kernel }) => kernel.bytes));
}

function evictOldest(): void {
  const { key, kernel } = [...entries.values()].reduce((a, b) => (a.lastUse < b.lastUse ? a : b));
  entries.delete(key);
  found = undefined;
  bytes -= kernel.bytes;
  kernel.free();
}
