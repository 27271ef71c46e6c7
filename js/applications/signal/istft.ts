/** The inverse of the short-time Fourier transform. */
import { checkElements, countValues, isSingle } from "../../arguments/arrays.ts";
import { inWords, outOfRange } from "../../arguments/refuse.ts";
import { checkLength, checkOptions, checkPositiveInteger } from "../../arguments/values.ts";
import { istftKernel } from "../../generated/halfwave.js";
import type { Floats, Numbers, Result } from "../../types.ts";
import { resultArray } from "./checks.ts";
import {
  checkFraming,
  type Framing,
  frameSettings,
  framingKey,
  margin,
  signalLength,
} from "./framing.ts";
import { copyPiece, FIRST, NEXT, prepare, rowsInPiece, runStep } from "./pieces.ts";
import { type Spectrogram, type StftOptions, spectrogramOptions } from "./stft.ts";

/** The options of `istft`: those that `stft` was given, and the length. `out` receives the signal. */
export interface IstftOptions<T = Numbers> extends StftOptions<T> {
  /**
   * The result is cut, or padded with zeros, to this length. Give the signal's own to get just that
   * back. Default: the least that has this many frames, or if `padded` the greatest.
   */
  length?: number | undefined;
}

/** Frames, with as much of their framing as is known. */
type Whole<T> = Partial<Omit<Spectrogram, "data">> & { data: T; frames: number; bins: number };

function isWhole<T>(data: T | Whole<T>): data is Whole<T> {
  return typeof data === "object" && data !== null && "bins" in data && "data" in data;
}

/** The options, with those of the frames as their defaults. */
function withDefaults(fn: string, given: IstftOptions, whole: Whole<Numbers>): IstftOptions {
  const {
    size = whole.size ?? Math.max(1, 2 * (whole.bins - 1)),
    hop = whole.hop,
    window = whole.window,
    windowLength = whole.windowLength === whole.size ? size : whole.windowLength,
    center = whole.center,
    padded = whole.padded,
  } = given;
  const bins = (checkLength(fn, "size", size) >> 1) + 1;
  if (whole.bins !== bins) outOfRange(fn, "data", `have ${bins} bins for size ${size}`, whole.bins);
  return { ...given, size, hop, window, windowLength, center, padded };
}

/**
 * The signal with this complex `stft`, as `librosa.istft`. It takes the whole result of `stft`, which
 * carries its framing, or the `data` alone and the options that it was made with.
 *
 * @example
 * istft(stft(x, { size: 512, hop: 320, padded: true }), { length: x.length }); // x
 */
export function istft<T extends Numbers>(data: T | Whole<T>, options?: IstftOptions<T>): Result<T> {
  const fn = "istft";
  const given: IstftOptions = checkOptions(fn, options, spectrogramOptions("length", "out"));
  const { output = "complex" } = given;
  if (output !== "complex") outOfRange(fn, "output", 'be "complex"', inWords(output));
  const whole = isWhole(data) ? data : undefined;
  const values = (whole?.data ?? data) as Numbers;
  const framing = checkFraming(fn, whole === undefined ? given : withDefaults(fn, given, whole));
  const bins = (framing.size >> 1) + 1;
  const frames = countValues(fn, "data", values) / (2 * bins);
  if (!Number.isInteger(frames) || (whole !== undefined && whole.frames !== frames)) {
    const demand = `be ${whole?.frames ?? "whole"} frames of ${bins} complex bins (${2 * bins} numbers each)`;
    outOfRange(fn, "data", demand, `length ${values.length}`);
  }
  const covered = framing.size + framing.hop * (frames - 1);
  const length =
    given.length === undefined
      ? signalLength(frames, framing)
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
  const rows = rowsInPiece(length);
  const recipe = {
    key: `istft ${framingKey(framing)}`,
    create: (single: boolean) => istftKernel(single, frameSettings(framing), rows),
  };
  const [kernel, data, result] = prepare(fn, recipe, values, target);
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
