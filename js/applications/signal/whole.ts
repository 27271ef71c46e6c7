/** The functions that transform a whole signal at once. */
import {
  checkElements,
  checkNumbers,
  checkOut,
  countValues,
  isSingle,
} from "../../arguments/arrays.ts";
import { checkLength, checkLimit, checkOptions } from "../../arguments/values.ts";
import { amplitudeKernel, hilbertKernel, resampleKernel } from "../../generated/halfwave.js";
import { cached } from "../../runtime/cache.ts";
import { execute, planAndExecute } from "../../transforms/execute.ts";
import type { Numbers, OutOption, Result } from "../../types.ts";
import { encodeWindow, type WindowSpec, windowIndex } from "./window.ts";

/** The options of `hilbert`. */
export interface HilbertOptions<T = Numbers> extends OutOption<T> {
  /** The length of the transform. The input is cut, or padded with zeros, to fit. */
  n?: number | undefined;
}

/** The options of `amplitudeSpectrum`. */
export interface AmplitudeOptions<T = Numbers> extends HilbertOptions<T> {
  /** The window. It covers the samples, and not their padding. Default: `"boxcar"`. */
  window?: WindowSpec | undefined;
}

function lengthFor(fn: string, count: number, n: unknown): number {
  return n === undefined ? checkLimit(fn, "x", count) : checkLength(fn, "n", n);
}

const AMPLITUDE_OPTIONS = ["window", "n", "out"];

/**
 * The `⌊n/2⌋ + 1` amplitudes of real samples, at the frequencies of `rfftfreq`. Under any window, a
 * tone of amplitude A on a bin reads A, and a constant c reads |c|.
 *
 * @example
 * amplitudeSpectrum([5, 2, -1, 2]); // [2, 3, 0]
 */
export function amplitudeSpectrum<T extends Numbers>(
  x: T,
  options?: AmplitudeOptions<T>,
): Result<T> {
  const fn = "amplitudeSpectrum";
  const length = countValues(fn, "x", x);
  const { window, n: wanted, out } = checkOptions(fn, options, AMPLITUDE_OPTIONS);
  const n = lengthFor(fn, length, wanted);
  const count = Math.min(length, n);
  const single = isSingle(x);
  if (out !== undefined) checkOut(fn, out, single, (n >> 1) + 1);
  checkElements(fn, "x", x);
  // Building a string would double the time of a short call. The transforms' keys are positive.
  const key =
    count === n && (window === undefined || typeof window === "string")
      ? -(16 * n + 2 * (window === undefined ? 0 : windowIndex(fn, window)) + (single ? 1 : 0))
      : `${fn} ${single} ${n} ${count} ${encodeWindow(fn, window === undefined ? "boxcar" : window, count).key}`;
  const kernel = cached(key);
  if (kernel !== undefined) return execute(fn, kernel, x, out) as Result<T>;
  const { code } = encodeWindow(fn, window ?? "boxcar", count);
  const create = amplitudeKernel.bind(null, single, count, n, code);
  return planAndExecute(fn, key, create, x, out) as Result<T>;
}

/**
 * The analytic signal of real samples, as `scipy.signal.hilbert`: `n` interleaved complex values,
 * whose `magnitude` is the envelope and whose `phase` is the instantaneous phase.
 */
export function hilbert<T extends Numbers>(x: T, options?: HilbertOptions<T>): Result<T> {
  const fn = "hilbert";
  const length = countValues(fn, "x", x);
  const { n: wanted, out } = checkOptions(fn, options, ["n", "out"]);
  const [size, single] = [lengthFor(fn, length, wanted), isSingle(x)];
  if (out !== undefined) checkOut(fn, out, single, 2 * size);
  checkElements(fn, "x", x);
  const key = `${fn} ${single} ${size}`;
  const kernel = cached(key);
  if (kernel !== undefined) return execute(fn, kernel, x, out) as Result<T>;
  const create = () => hilbertKernel(single, size);
  return planAndExecute(fn, key, create, x, out) as Result<T>;
}

/**
 * `n` samples over the same time as `x`, by the Fourier method, as `scipy.signal.resample`. It takes
 * `x` to be one period, so ends that do not meet ring.
 *
 * @example
 * resample([1, -1], 4); // [1, 0, -1, 0]
 */
export function resample<T extends Numbers>(x: T, n: number, options?: OutOption<T>): Result<T> {
  const fn = "resample";
  const [length, single] = [checkNumbers(fn, "x", x), isSingle(x)];
  checkLength(fn, "n", n);
  const { out } = checkOptions(fn, options, ["out"]);
  if (out !== undefined) checkOut(fn, out, single, n);
  const key = `${fn} ${single} ${length} ${n}`;
  const kernel = cached(key);
  if (kernel !== undefined) return execute(fn, kernel, x, out) as Result<T>;
  return planAndExecute(fn, key, () => resampleKernel(single, length, n), x, out) as Result<T>;
}
