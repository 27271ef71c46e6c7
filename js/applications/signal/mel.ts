/** Mel bands: their filters, their spectrogram, and the cepstral coefficients made from it. */
import { isSingle } from "../../arguments/arrays.ts";
import { named, outOfRange } from "../../arguments/refuse.ts";
import {
  checkChoice,
  checkFlag,
  checkLength,
  checkLimit,
  checkOptions,
  checkPrecision,
} from "../../arguments/values.ts";
import {
  cepstrumKernel,
  fillMelFilters,
  MelSettings,
  melKernel,
} from "../../generated/halfwave.js";
import { withRoom } from "../../runtime/cache.ts";
import { pin } from "../../runtime/views.ts";
import type { Floats, FloatsOf, Numbers, OutOption, Precision, Result } from "../../types.ts";
import { checkNumber, checkPositive, resultArray } from "./checks.ts";
import {
  checkFraming,
  countFrames,
  FRAMING,
  type Frames,
  type Framing,
  type FramingOptions,
  frameSettings,
  framingKey,
} from "./framing.ts";
import {
  type Analysis,
  collectFrames,
  copyPiece,
  END,
  FIRST,
  NEXT,
  prepare,
  rowsInPiece,
  runStep,
} from "./pieces.ts";

/** Where the mel bands lie, and their scale. */
export interface MelBandOptions {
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
  /** Each triangle has an area of 1 (`"slaney"`, the default), or with `null` a height of 1. */
  norm?: "slaney" | null | undefined;
}

/** The options of `melSpectrogram`. `out` receives `data`. */
export interface MelOptions<T = Numbers> extends MelBandOptions, FramingOptions, OutOption<T> {
  /** The bands sum the magnitudes to this power. Default: 2. */
  power?: 1 | 2 | undefined;
}

/** The options of `mfcc`. */
export interface MfccOptions<T = Numbers> extends MelOptions<T> {
  /** The number of coefficients, at most `mels`. Default: 20, or `mels` if that is less. */
  count?: number | undefined;
  /**
   * A band counts as no more than this many decibels below the loudest in the whole signal. With
   * `null`, a frame depends only on its own samples. Default: 80.
   */
  topDb?: number | null | undefined;
}

/** The options of `melFilters`. `out` receives `data`. */
export interface MelFilterOptions<P extends Precision = Precision> extends MelBandOptions {
  /** The samples in a frame. Default: 2048. */
  size?: number | undefined;
  /** The precision of the result. Default: `"f64"`. */
  precision?: P | undefined;
  out?: (P extends "f32" ? Float32Array : Float64Array) | undefined;
}

/** The weight of each bin in each mel band. */
export interface MelFilters<A extends Floats = Floats> {
  /** One band after another. */
  data: A;
  /** The number of bands. */
  mels: number;
  /** The number of weights in a band. */
  bins: number;
}

const BANDS = ["fs", "mels", "fmin", "fmax", "htk", "norm"];

/** `settings` makes the bands in the core, for one call of a binding, which frees them. */
function checkBands(fn: string, options: Partial<MelBandOptions>) {
  const fs = checkPositive(fn, "fs", options.fs);
  const { mels = 128, fmin = 0, fmax = fs / 2, norm = "slaney" } = options;
  const nyquist = `positive and at most the Nyquist frequency, ${fs / 2}`;
  checkNumber(fn, "fmax", fmax, nyquist, (f) => f > 0 && f <= fs / 2);
  checkNumber(fn, "fmin", fmin, `at least 0 and below fmax, ${fmax}`, (f) => f >= 0 && f < fmax);
  checkLength(fn, "mels", mels);
  const htk = checkFlag(fn, "htk", options.htk);
  const unitArea = checkChoice(fn, "norm", norm, ["slaney", null]) === 0;
  return {
    mels,
    key: `${fs} ${mels} ${fmin} ${fmax} ${htk} ${norm}`,
    settings: () => new MelSettings(fs, mels, fmin, fmax, htk, unitArea),
  };
}

function checkMel(fn: string, options: Partial<MelOptions>): [Framing, Analysis] {
  const [bands, framing] = [checkBands(fn, options), checkFraming(fn, options)];
  const { power = 2 } = options;
  checkChoice(fn, "power", power, [1, 2]);
  const analysis: Analysis = {
    key: `mel ${framingKey(framing)} ${bands.key} ${power}`,
    length: bands.mels,
    create: (single, rows) =>
      melKernel(single, frameSettings(framing), rows, bands.settings(), power),
  };
  return [framing, analysis];
}

/** The weight of each of a frame's `⌊size/2⌋ + 1` bins in each mel band, as `librosa.filters.mel`. */
export function melFilters<P extends Precision = "f64">(
  options: MelFilterOptions<P>,
): MelFilters<FloatsOf<P>> {
  const fn = "melFilters";
  const given = checkOptions(fn, options, [...BANDS, "size", "precision", "out"]);
  const [{ mels, settings }, { size = 2048 }] = [checkBands(fn, given), given];
  const bins = (checkLength(fn, "size", size) >> 1) + 1;
  const count = checkLimit(fn, "the result", mels * bins);
  const find = pin(resultArray(fn, given.out, checkPrecision(fn, given.precision), count));
  const weights = named(fn, () => new Float64Array(count));
  withRoom(fn, () => fillMelFilters(settings(), size, weights));
  const data = find();
  data.set(weights);
  return { data: data as FloatsOf<P>, mels, bins };
}

/** The power in each mel band of each frame, as `librosa.feature.melspectrogram`. */
export function melSpectrogram<T extends Numbers>(x: T, options: MelOptions<T>): Frames<Result<T>> {
  const fn = "melSpectrogram";
  const given = checkOptions(fn, options, [...BANDS, "power", ...FRAMING, "out"]);
  const [framing, analysis] = checkMel(fn, given);
  const frames = countFrames(fn, x, framing);
  const data = collectFrames(fn, x, analysis, frames, given.out) as Result<T>;
  return { data, frames, bins: analysis.length };
}

/** The mel-frequency cepstral coefficients of each frame, as `librosa.feature.mfcc`. */
export function mfcc<T extends Numbers>(x: T, options: MfccOptions<T>): Frames<Result<T>> {
  const fn = "mfcc";
  const given = checkOptions(fn, options, [...BANDS, "power", ...FRAMING, "out", "count", "topDb"]);
  const [framing, analysis] = checkMel(fn, given);
  const mels = analysis.length;
  const { count = Math.min(20, mels), topDb = 80 } = given;
  if (checkLength(fn, "count", count) > mels) {
    outOfRange(fn, "count", `be at most mels, ${mels}`, count);
  }
  if (topDb !== null) checkNumber(fn, "topDb", topDb, "at least 0, or null", (db) => db >= 0);
  const frames = countFrames(fn, x, framing);
  const find = pin(resultArray(fn, given.out, isSingle(x), frames * count));
  const powers = collectFrames(fn, x, analysis, frames, undefined);

  const rows = rowsInPiece(mels);
  const recipe = {
    key: `cepstrum ${mels} ${count} ${topDb}`,
    create: (single: boolean) => cepstrumKernel(single, mels, count, rows, topDb),
  };
  const [kernel, bands, data] = prepare(fn, recipe, powers, find());
  const run = (step: number, frame: number) =>
    runStep(kernel, step, copyPiece(kernel.input, bands, frame * mels, rows * mels) / mels);
  // The first reading finds the loudest band, and the second gives the coefficients.
  for (let frame = 0; frame < frames; frame += rows) run(frame === 0 ? FIRST : NEXT, frame);
  for (let frame = 0; frame < frames; frame += rows) {
    data.set(kernel.output.subarray(0, run(END, frame) * count), frame * count);
  }
  return { data: data as Result<T>, frames, bins: count };
}
