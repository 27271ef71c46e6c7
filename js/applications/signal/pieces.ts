/** Passing a long array through a kernel in pieces, so that the wasm memory does not grow with it. */
import { isSingle } from "../../arguments/arrays.ts";
import type { Kernel as CoreKernel } from "../../generated/halfwave.js";
import { cached, remember } from "../../runtime/cache.ts";
import type { Kernel } from "../../runtime/kernel.ts";
import { overlaps, pin } from "../../runtime/views.ts";
import type { Floats, Numbers } from "../../types.ts";
import { resultArray } from "./checks.ts";

/** `Step` in src/wasm/frames.rs: a piece begins a signal, goes on with it, or follows its end. */
export const FIRST = 0;
export const NEXT = 1;
export const END = 2;

/** How many rows of `length` values make a piece that stays in the processor's cache. */
export function rowsInPiece(length: number): number {
  return Math.ceil(2 ** 14 / length);
}

/** The most values that a kernel takes in one run. */
export function room(kernel: Kernel): number {
  return kernel.input.length - 2;
}

/** Runs a kernel on the piece in its input, and gives the count that it leaves. */
export function runStep(kernel: Kernel, step: number, count: number): number {
  const { input } = kernel;
  input[input.length - 2] = step;
  input[input.length - 1] = count;
  kernel.run();
  return input[input.length - 1];
}

/** Copies up to `most` values from `start` on into `target`, and gives their number. */
export function copyPiece(target: Floats, x: Numbers, start: number, most: number): number {
  const count = Math.max(0, Math.min(most, x.length - start));
  if (ArrayBuffer.isView(x)) target.set(x.subarray(start, start + count));
  else for (let j = 0; j < count; j++) target[j] = x[start + j];
  return count;
}

/** A kind of kernel. With the precision, `key` says all that `create` depends on. */
export interface Recipe {
  key: string;
  create(single: boolean): CoreKernel;
}

/**
 * The cached kernel in the precision of `result`, with the input and the result found again if
 * making it grew the memory. An input that the result would overwrite is copied.
 */
export function prepare(
  fn: string,
  recipe: Recipe,
  x: Numbers,
  result: Floats,
): [kernel: Kernel, x: Numbers, result: Floats] {
  const [input, output] = [pin(overlaps(x, result) ? Float64Array.from(x) : x), pin(result)];
  const single = isSingle(result);
  const key = `${recipe.key} ${single}`;
  return [cached(key) ?? remember(fn, key, () => recipe.create(single)), input(), output()];
}

/** A kind of kernel that gives `length` numbers for each frame, and up to `rows` frames in a run. */
export interface Analysis {
  key: string;
  length: number;
  create(single: boolean, rows: number): CoreKernel;
}

/** Runs an analysis on each of the `frames` frames of a signal. */
export function collectFrames(
  fn: string,
  signal: Numbers,
  { key, length, create }: Analysis,
  frames: number,
  out: Floats | undefined,
): Floats {
  const rows = rowsInPiece(length) + 1;
  const target = resultArray(fn, out, isSingle(signal), frames * length);
  const recipe = { key, create: (single: boolean) => create(single, rows) };
  const [kernel, x, result] = prepare(fn, recipe, signal, target);
  const { input, output } = kernel;
  let written = 0;
  const collect = (step: number, samples: number) => {
    for (let count = runStep(kernel, step, samples); count > 0; ) {
      result.set(output.subarray(0, count * length), written);
      written += count * length;
      count = count < rows ? 0 : runStep(kernel, NEXT, 0);
    }
  };
  for (let start = 0; start < x.length; start += room(kernel)) {
    collect(start === 0 ? FIRST : NEXT, copyPiece(input, x, start, room(kernel)));
  }
  collect(END, 0);
  return result;
}
