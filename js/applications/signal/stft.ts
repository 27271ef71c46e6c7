/** The short-time Fourier transform and its inverse. */
import { checkElements, countValues, isSingle } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkChoice, checkOptions, checkPositiveInteger } from "../../arguments/values.ts";
import type { Floats, Numbers, OutOption, Result } from "../../types.ts";
import { resultArray } from "./checks.ts";
import {
  checkFraming,
  countFrames,
  type FrameOptions,
  type Frames,
  type Framing,
  type FramingOptions,
  margin,
} from "./framing.ts";
import { collectFrames, copyPiece, FIRST, NEXT, prepare, rowsInPiece, runStep } from "./pieces.ts";

/** The options that `stft` and `stftStream` share. */
export interface SpectrogramOptions extends FramingOptions {
  /** What is kept of each bin. Default: `"complex"`, interleaved. */
  output?: "complex" | "magnitude" | "power" | undefined;
}

/** The options of `stft`. `out` receives `data`. */
export interface StftOptions<T = Numbers> extends SpectrogramOptions, OutOption<T> {}

/** The job of the core, with the number of bins in a frame and the numbers that they take. */
export function checkSpectrogram(
  fn: string,
  options: SpectrogramOptions,
): Framing & { job: "stft"; choice: number; bins: number; length: number } {
  const framing = checkFraming(fn, options);
  const { output = "complex" } = options;
  const choice = checkChoice(fn, "output", output, ["complex", "magnitude", "power"]);
  const bins = (framing.size >> 1) + 1;
  return { ...framing, job: "stft", choice, bins, length: choice === 0 ? 2 * bins : bins };
}

/**
 * The short-time Fourier transform, as `librosa.stft`: the `⌊size/2⌋ + 1` bins of each windowed
 * frame, unscaled. The signal may be of any length.
 *
 * @example
 * const { data, frames, bins } = stft(samples, { size: 2048, hop: 512, output: "power" });
 * data[frame * bins + bin];
 */
export function stft<T extends Numbers>(x: T, options?: StftOptions<T>): Frames<Result<T>> {
  const fn = "stft";
  const known = ["size", "hop", "window", "center", "pad", "output", "out"];
  const given = checkOptions(fn, options, known);
  const job = checkSpectrogram(fn, given);
  const frames = countFrames(fn, x, job);
  const data = collectFrames(fn, x, job, frames, job.length, given.out) as Result<T>;
  return { data, frames, bins: job.bins };
}

/** The options of `istft`. The framing must be the one that `stft` was given. */
export interface IstftOptions<T = Numbers> extends FrameOptions, OutOption<T> {
  /**
   * The result is cut, or padded with zeros, to this length. Give the signal's own to get all of it
   * back. Default: the least that has this many frames.
   */
  length?: number | undefined;
}

function isFrames(data: unknown): data is Frames {
  return typeof data === "object" && data !== null && "bins" in data && "data" in data;
}

/**
 * The signal with this complex `stft`, as `librosa.istft`. It takes the result of `stft`, whose
 * `bins` then give the default `size`, or its `data` alone.
 *
 * @example
 * istft(stft(x), { length: x.length }); // x
 */
export function istft<T extends Numbers>(
  data: T | { data: T; frames: number; bins: number },
  options?: IstftOptions<T>,
): Result<T> {
  const fn = "istft";
  const given = checkOptions(fn, options, ["size", "hop", "window", "center", "length", "out"]);
  const whole = isFrames(data) ? data : undefined;
  const values = (whole?.data ?? data) as Numbers;
  const { size = whole && Math.max(1, 2 * (whole.bins - 1)) } = given;
  const framing = checkFraming(fn, { ...given, size });
  const bins = (framing.size >> 1) + 1;
  if (whole !== undefined && whole.bins !== bins) {
    outOfRange(fn, "data", `have ${bins} bins for size ${framing.size}`, whole.bins);
  }
  const frames = countValues(fn, "data", values) / (2 * bins);
  if (!Number.isInteger(frames) || (whole !== undefined && whole.frames !== frames)) {
    const demand = `be ${whole?.frames ?? "whole"} frames of ${bins} complex bins (${2 * bins} numbers each)`;
    outOfRange(fn, "data", demand, `length ${values.length}`);
  }
  const covered = framing.size + framing.hop * (frames - 1);
  const length =
    given.length === undefined
      ? covered - 2 * margin(framing)
      : checkPositiveInteger(fn, "length", given.length);
  checkElements(fn, "data", values);
  const target = resultArray(fn, given.out, isSingle(values), length);
  return overlapAdd(fn, values, framing, covered - margin(framing), target) as Result<T>;
}

/** Fills `target` with the signal, of which the frames reach the first `covered` samples. */
function overlapAdd(
  fn: string,
  values: Numbers,
  framing: Framing,
  covered: number,
  target: Floats,
): Floats {
  const length = 2 * ((framing.size >> 1) + 1);
  const [single, rows] = [isSingle(values), rowsInPiece(length)];
  const settings = { ...framing, job: "istft" as const, single, rows };
  const [kernel, data, result] = prepare(fn, settings, values, target);
  const { input, output } = kernel;
  const end = Math.min(covered, result.length);
  for (let read = 0, at = -margin(framing); at < end; at += output.length) {
    const count = copyPiece(input, data, read, rows * length);
    runStep(kernel, read === 0 ? FIRST : NEXT, count / length);
    read += count;
    result.set(output.subarray(Math.max(0, -at), end - at), Math.max(0, at));
  }
  return result.fill(0, end);
}
