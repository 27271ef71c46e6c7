/** Welch's estimate of a power spectrum. */
import { countValues, isSingle } from "../../arguments/arrays.ts";
import { checkChoice, checkLength, checkOptions } from "../../arguments/values.ts";
import type { Floats, Numbers, OutOption, Result } from "../../types.ts";
import { checkPositive, resultArray } from "./checks.ts";
import { checkFraming, countFrames } from "./framing.ts";
import { copyPiece, END, FIRST, NEXT, prepare, room, runStep } from "./pieces.ts";
import type { WindowSpec } from "./window.ts";

/** The options of `welch`. `out` receives `power`. */
export interface WelchOptions<T = Numbers> extends OutOption<T> {
  /** The sampling rate. Default: 1. */
  fs?: number | undefined;
  /** The samples in a frame. Default: 256, or all of a shorter signal. */
  size?: number | undefined;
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
  const known = ["fs", "size", "hop", "window", "detrend", "scaling", "out"];
  const given = checkOptions(fn, options, known);
  const { fs = 1, window, detrend = "constant", scaling = "density" } = given;
  const { size = Math.min(256, length) } = given;
  const { hop = Math.ceil(checkLength(fn, "size", size) / 2) } = given;
  const framing = checkFraming(fn, { size, hop, window, center: false });
  const settings = {
    ...framing,
    job: "welch" as const,
    single: isSingle(x),
    fs: checkPositive(fn, "fs", fs),
    choice: checkChoice(fn, "detrend", detrend, ["constant", "linear", false]),
    flag: checkChoice(fn, "scaling", scaling, ["density", "spectrum"]) === 1,
  };
  countFrames(fn, x, framing);
  const target = resultArray(fn, given.out, settings.single, (size >> 1) + 1);
  const [kernel, samples, power] = prepare(fn, settings, x, target);
  for (let start = 0; start < length; start += room(kernel)) {
    const count = copyPiece(kernel.input, samples, start, room(kernel));
    runStep(kernel, start === 0 ? FIRST : NEXT, count);
  }
  runStep(kernel, END, 0);
  power.set(kernel.output);
  const frequencies = new Float64Array(power.length).map((_, k) => (k * fs) / size);
  return { frequencies, power: power as Result<T> };
}
