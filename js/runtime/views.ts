/** Moving a caller's arrays in and out of wasm memory, of which they may themselves be views. */
import { named } from "../arguments/refuse.ts";
import type { Floats, Numbers } from "../types.ts";
import { load } from "./core.ts";
import { spare } from "./ownership.ts";

function inCore(x: unknown): x is Floats {
  return ArrayBuffer.isView(x) && x.buffer === load().buffer;
}

/** Call before work that may grow the memory. The function it gives finds the array again. */
export function pin<T extends Numbers | undefined>(x: T): () => T {
  if (!inCore(x)) return () => x;
  spare(x);
  const { byteOffset, length } = x;
  const View = x.constructor as new (buffer: ArrayBuffer, offset: number, length: number) => T;
  return () => (x.length > 0 ? x : new View(load().buffer, byteOffset, length));
}

/** The values as a `Float64Array` outside wasm memory, for a binding that calls `copy_in`. */
export function outsideCore(x: Numbers): Float64Array {
  return x instanceof Float64Array && !inCore(x) ? x : new Float64Array(x);
}

/** Whether writing `result` could change `x`. */
export function overlaps(x: Numbers, result: Floats): boolean {
  if (!ArrayBuffer.isView(x) || x.buffer !== result.buffer) return false;
  const distance = result.byteOffset - x.byteOffset;
  return distance < x.byteLength && -distance < result.byteLength;
}

/** Fills `target` with `x`, cut or padded with zeros. */
export function padOrCut(target: Floats, x: Numbers): void {
  if (x.length > target.length) {
    target.set(ArrayBuffer.isView(x) ? x.subarray(0, target.length) : x.slice(0, target.length));
    return;
  }
  target.set(x);
  if (x.length < target.length) target.fill(0, x.length);
}

/** A result, copied out of wasm memory into `out` or else into a fresh array. */
export function deliver(fn: string, result: Floats, out?: Floats): Floats {
  if (out === undefined) return named(fn, () => result.slice());
  out.set(result);
  return out;
}
