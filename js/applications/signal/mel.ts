/** The mel spectrogram, and the cepstral coefficients made from it. */
import { isSingle } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkFlag, checkLength, checkOptions } from "../../arguments/values.ts";
import { pin } from "../../runtime/views.ts";
import type { Numbers, OutOption, Result } from "../../types.ts";
import { checkNumber, checkPositive, resultArray } from "./checks.ts";
import { checkFraming, countFrames, type Frames, type FramingOptions } from "./framing.ts";
import { kernelFor } from "./kernels.ts";
import { collectFrames, copyPiece, END, FIRST, NEXT, rowsInPiece, runStep } from "./pieces.ts";

/** The options of `melSpectrogram`. `out` receives `data`. */
export interface MelOptions<T = Numbers> extends FramingOptions, OutOption<T> {
  /** The sampling rate in hertz. */
  fs: number;
  /** The number of bands. Default: 128. */
  mels?: number | undefined;
  /** Where the first band begins. Default: 0. */
  fmin?: number | undefined;
  /** Where the last band ends. Default, and at most: `fs/2`. */
  fmax?: number | undefined;
  /** Whether to use HTK's mel scale and not Slaney's. Default: `false`. */
  htk?: boolean | undefined;
}

/** The options of `mfcc`. */
export interface MfccOptions<T = Numbers> extends MelOptions<T> {
  /** The number of coefficients, at most `mels`. Default: 20, or `mels` if that is less. */
  count?: number | undefined;
}

const KNOWN = [
  "fs",
  "mels",
  "fmin",
  "fmax",
  "htk",
  "size",
  "hop",
  "window",
  "center",
  "pad",
  "out",
];

function checkMel(fn: string, options: Partial<MelOptions>) {
  const fs = checkPositive(fn, "fs", options.fs);
  const { mels = 128, fmin = 0, fmax = fs / 2 } = options;
  const nyquist = `positive and at most the Nyquist frequency, ${fs / 2}`;
  checkNumber(fn, "fmax", fmax, nyquist, (f) => f > 0 && f <= fs / 2);
  checkNumber(fn, "fmin", fmin, `at least 0 and below fmax, ${fmax}`, (f) => f >= 0 && f < fmax);
  const [count, flag] = [checkLength(fn, "mels", mels), checkFlag(fn, "htk", options.htk, false)];
  return { ...checkFraming(fn, options), job: "mel" as const, fs, fmin, fmax, count, flag };
}

/** The power in each mel band of each frame, as `librosa.feature.melspectrogram`. */
export function melSpectrogram<T extends Numbers>(x: T, options: MelOptions<T>): Frames<Result<T>> {
  const fn = "melSpectrogram";
  const given = checkOptions(fn, options, KNOWN);
  const job = checkMel(fn, given);
  const frames = countFrames(fn, x, job);
  const data = collectFrames(fn, x, job, frames, job.count, given.out) as Result<T>;
  return { data, frames, bins: job.count };
}

/**
 * The mel-frequency cepstral coefficients of each frame, as `librosa.feature.mfcc`. As there, a
 * band counts as no more than 80 dB below the loudest in the whole signal.
 */
export function mfcc<T extends Numbers>(x: T, options: MfccOptions<T>): Frames<Result<T>> {
  const fn = "mfcc";
  const given = checkOptions(fn, options, [...KNOWN, "count"]);
  const job = checkMel(fn, given);
  const [mels, single] = [job.count, isSingle(x)];
  const { count = Math.min(20, mels) } = given;
  if (checkLength(fn, "count", count) > mels) {
    outOfRange(fn, "count", `be at most mels, ${mels}`, count);
  }
  const frames = countFrames(fn, x, job);
  const find = pin(resultArray(fn, given.out, single, frames * count));
  const bands = collectFrames(fn, x, job, frames, mels, undefined);

  const rows = rowsInPiece(mels);
  const kernel = kernelFor(fn, { job: "cepstrum", single, size: mels, count, rows });
  const run = (step: number, frame: number) =>
    runStep(kernel, step, copyPiece(kernel.input, bands, frame * mels, rows * mels) / mels);
  // The first reading finds the loudest band, and the second gives the coefficients.
  for (let frame = 0; frame < frames; frame += rows) run(frame === 0 ? FIRST : NEXT, frame);
  const data = find();
  for (let frame = 0; frame < frames; frame += rows) {
    data.set(kernel.output.subarray(0, run(END, frame) * count), frame * count);
  }
  return { data: data as Result<T>, frames, bins: count };
}
