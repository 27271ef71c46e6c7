/** Passing a long array through a kernel in pieces, so that the wasm memory does not grow with it. */
import { isSingle } from "../../arguments/arrays.ts";
import type { Kernel } from "../../runtime/kernel.ts";
import { pin } from "../../runtime/views.ts";
import type { Floats, Numbers } from "../../types.ts";
import { resultArray } from "./checks.ts";
import { kernelFor, type Settings } from "./kernels.ts";

/** `Step` in src/wasm/signal.rs: a piece begins a signal, goes on with it, or follows its end. */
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

/** Whether writing `result` could change `x`. */
export function overlaps(x: Numbers, result: Floats): boolean {
  if (!ArrayBuffer.isView(x) || x.buffer !== result.buffer) return false;
  const distance = result.byteOffset - x.byteOffset;
  return distance < x.byteLength && -distance < result.byteLength;
}

/**
 * The kernel for these settings, with the input and the result found again if making it grew the
 * memory. An input that the result would overwrite is copied.
 */
export function prepare(
  fn: string,
  settings: Settings,
  x: Numbers,
  result: Floats,
): [kernel: Kernel, x: Numbers, result: Floats] {
  const [input, output] = [pin(overlaps(x, result) ? Float64Array.from(x) : x), pin(result)];
  return [kernelFor(fn, settings), input(), output()];
}

/** Runs a job that gives `length` numbers for each of the `frames` frames of `x`. */
export function collectFrames(
  fn: string,
  signal: Numbers,
  job: Omit<Settings, "single">,
  frames: number,
  length: number,
  out: Floats | undefined,
): Floats {
  const [single, rows] = [isSingle(signal), rowsInPiece(length) + 1];
  const target = resultArray(fn, out, single, frames * length);
  const [kernel, x, result] = prepare(fn, { ...job, single, rows }, signal, target);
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
