/** One call of a cached kernel whose input is several arrays, one after the other. */
import { isSingle } from "../arguments/arrays.ts";
import { named } from "../arguments/refuse.ts";
import type { Kernel as CoreKernel } from "../generated/halfwave.js";
import type { Floats, Numbers, Result } from "../types.ts";
import { cached, remember } from "./cache.ts";
import { pin } from "./views.ts";

/** Gives a view of the kernel's output, good until the next call into the core. */
export function runTask(
  fn: string,
  key: string,
  create: () => CoreKernel,
  ...inputs: Numbers[]
): Floats {
  const pinned = inputs.map(pin);
  const kernel = cached(key) ?? remember(fn, key, create);
  let offset = 0;
  for (const find of pinned) {
    const input = find();
    kernel.input.set(input, offset);
    offset += input.length;
  }
  kernel.run();
  return kernel.output;
}

/** A fresh copy of a result that was computed in f64, in the precision of its input. */
export function deliverLike<T extends Numbers>(fn: string, result: Floats, input: T): Result<T> {
  return named(fn, () => new (isSingle(input) ? Float32Array : Float64Array)(result)) as Result<T>;
}
