/** Welch's estimate of a power spectrum. */
import { countValues, isSingle } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkChoice, checkLength, checkOptions } from "../../arguments/values.ts";
import { welchKernel } from "../../generated/halfwave.js";
import type { Floats, Numbers, OutOption, Result } from "../../types.ts";
import { checkPositive, resultArray } from "./checks.ts";
import { checkFraming, countFrames, frameSettings, framingKey } from "./framing.ts";
import { copyPiece, END, FIRST, NEXT, prepare, room, runStep } from "./pieces.ts";
import { isWeights, type WindowSpec } from "./window.ts";

/** The options of `welch`. `out` receives `power`. */
export interface WelchOptions<T = Numbers> extends OutOption<T> {
  /** The sampling rate. Default: 1. */
  fs?: number | undefined;
  /** The samples in a frame. Default: those of an array as `window`, else 256 or all of a shorter signal. */
  size?: number | undefined;
  /** The length to which each frame is padded with zeros. Default, and at least: `size`. */
  n?: number | undefined;
  /** The samples from one frame to the next. Default: half of `size`, rounded up. */
  hop?: number | undefined;
  /** The window on each frame. Default: `"hann"`. */
  window?: WindowSpec | undefined;
  /** What is subtracted from each frame: its mean (`"constant"`, the default), a line, or nothing. */
  detrend?: "constant" | "linear" | false | undefined;
  /** V²/Hz (`"density"`, the default), or V² (`"spectrum"`), in which a tone reads A²/2. */
  scaling?: "density" | "spectrum" | undefined;
}

/** A one-sided power spectrum. */
export interface PowerSpectrum<A extends Floats = Floats> {
  /** The frequency of each bin. */
  frequencies: Float64Array<ArrayBuffer>;
  /** The power in each bin. */
  power: A;
}

/** In the order of `welch_kernel` in src/wasm/frames.rs. */
const DETRENDS = ["constant", "linear", false];

/**
 * The mean power spectrum of overlapping frames, as `scipy.signal.welch`. The signal may be of any
 * length.
 */
export function welch<T extends Numbers>(
  x: T,
  options?: WelchOptions<T>,
): PowerSpectrum<Result<T>> {
  const fn = "welch";
  const length = countValues(fn, "x", x);
  const known = ["fs", "size", "n", "hop", "window", "detrend", "scaling", "out"];
  const given = checkOptions(fn, options, known);
  const { fs = 1, window, detrend = "constant", scaling = "density" } = given;
  const { size = isWeights(window) ? countValues(fn, "window", window) : Math.min(256, length) } =
    given;
  const { hop = Math.ceil(checkLength(fn, "size", size) / 2), n = size } = given;
  const framing = checkFraming(fn, { size, hop, window, center: false });
  if (checkLength(fn, "n", n) < size) outOfRange(fn, "n", `be at least size, ${size}`, n);
  checkPositive(fn, "fs", fs);
  const trend = checkChoice(fn, "detrend", detrend, DETRENDS);
  const density = checkChoice(fn, "scaling", scaling, ["density", "spectrum"]) === 0;
  countFrames(fn, x, framing);
  const recipe = {
    key: `welch ${framingKey(framing)} ${n} ${fs} ${detrend} ${scaling}`,
    create: (single: boolean) => welchKernel(single, frameSettings(framing), n, fs, trend, density),
  };
  const target = resultArray(fn, given.out, isSingle(x), (n >> 1) + 1);
  const [kernel, samples, power] = prepare(fn, recipe, x, target);
  for (let start = 0; start < length; start += room(kernel)) {
    const count = copyPiece(kernel.input, samples, start, room(kernel));
    runStep(kernel, start === 0 ? FIRST : NEXT, count);
  }
  runStep(kernel, END, 0);
  power.set(kernel.output);
  const frequencies = new Float64Array(power.length).map((_, k) => (k * fs) / n);
  return { frequencies, power: power as Result<T> };
}
