/** Reading a spectrum: its frequencies and its order. */
import { checkNumbers, isSingle } from "../arguments/arrays.ts";
import { outOfRange, wrongType } from "../arguments/refuse.ts";
import { checkAxes, checkFits, checkShape, product } from "../arguments/shape.ts";
import { checkChoice, checkLength, checkOptions } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import type { Floats, Numbers, Result } from "../types.ts";

function resultFor(x: Numbers, length: number): Floats {
  return isSingle(x) ? new Float32Array(length) : new Float64Array(length);
}

/** The step from one bin's frequency to the next. */
function resolution(fn: string, n: number, d: number): number {
  checkLength(fn, "n", n);
  if (typeof d !== "number") wrongType(fn, "d", "a number", d);
  if (!Number.isFinite(d) || d === 0) outOfRange(fn, "d", "be finite and not zero", d);
  return 1 / (n * d);
}

/** The frequency of each bin of `fft`, for `n` samples `d` apart, as `scipy.fft.fftfreq`. */
export function fftfreq(n: number, d = 1): Float64Array<ArrayBuffer> {
  const step = resolution("fftfreq", n, d);
  return new Float64Array(n).map((_, k) => (2 * k < n ? k : k - n) * step);
}

/** The frequency of each bin of `rfft`, for `n` samples `d` apart, as `scipy.fft.rfftfreq`. */
export function rfftfreq(n: number, d = 1): Float64Array<ArrayBuffer> {
  const step = resolution("rfftfreq", n, d);
  return new Float64Array((n >> 1) + 1).map((_, k) => k * step);
}

/**
 * The least length from `n` up with no prime factor but 2, 3 and 5. Such lengths transform
 * fastest. It equals SciPy's `next_fast_len(n, real=True)`.
 */
export function nextFastLen(n: number): number {
  checkLength("nextFastLen", "n", n);
  return core.nextFastLen(n);
}

/** The options of `fftshift` and `ifftshift`. */
export interface ShiftOptions {
  /** Whether the data is interleaved complex, so that pairs move together. Default: `false`. */
  complex?: boolean | undefined;
  /** The shape of a flat, row-major array. Default: one axis. */
  shape?: Numbers | undefined;
  /** The axes to shift along. Default: all. */
  axes?: Numbers | undefined;
}

function shift(
  fn: string,
  x: Numbers,
  options: ShiftOptions | undefined,
  round: (half: number) => number,
): Floats {
  const given = checkOptions(fn, options, ["complex", "shape", "axes"]);
  const { complex = false } = given;
  const width = 1 + checkChoice(fn, "complex", complex, [false, true]);
  const count = checkNumbers(fn, "x", x, complex);
  const shape = given.shape === undefined ? [count] : checkShape(fn, given.shape);
  const axes = checkAxes(fn, given.axes, shape.length);
  checkFits(fn, "x", x, shape, width * product(shape));

  const shifted = resultFor(x, x.length);
  shifted.set(x);
  for (const axis of axes) {
    const step = width * product(shape.slice(axis + 1));
    const [slab, moved] = [step * shape[axis], step * round(shape[axis] / 2)];
    for (let start = 0; start < x.length; start += slab) {
      const tail = shifted.slice(start + slab - moved, start + slab);
      shifted.copyWithin(start + moved, start, start + slab - moved).set(tail, start);
    }
  }
  return shifted;
}

/**
 * Moves frequency zero to the middle, as `scipy.fft.fftshift`. For the result of `fft` itself, and
 * not its magnitudes, give `{ complex: true }`.
 */
export function fftshift<T extends Numbers>(x: T, options?: ShiftOptions): Result<T> {
  return shift("fftshift", x, options, Math.floor) as Result<T>;
}

/** The inverse of {@link fftshift}, as `scipy.fft.ifftshift`. */
export function ifftshift<T extends Numbers>(x: T, options?: ShiftOptions): Result<T> {
  return shift("ifftshift", x, options, Math.ceil) as Result<T>;
}
