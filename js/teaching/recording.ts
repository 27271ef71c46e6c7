/** What is in a recording. Frequencies are in cycles a sample, and levels are amplitudes. */
import { checkNumber, checkPositive } from "../applications/signal/checks.ts";
import { checkNumbers } from "../arguments/arrays.ts";
import { checkFlag, checkLength } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { withRoom } from "../runtime/cache.ts";
import { outsideCore } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";
import { encodeFrame, type FrameShape } from "./frame.ts";

export type { FrameShape };

/** Equal stretches of time side by side, in samples. */
export interface PictureColumns {
  start: number;
  width: number;
  count: number;
}

/** A band that is kept or removed in full, with a raised cosine beyond each edge. */
export interface FilterBand {
  low: number;
  high: number;
  keep: boolean;
  /** The least width of a raised cosine. Default: 0. */
  leastTaper?: number;
}

function checked(fn: string, name: string, x: Numbers): Float64Array {
  checkNumbers(fn, name, x);
  return outsideCore(x);
}

const finite = (fn: string, name: string, value: unknown): number =>
  checkNumber(fn, name, value, "finite", Number.isFinite);

/**
 * The ⌊padded/2⌋ + 1 root-mean-square amplitudes of half-overlapping frames (Welch's method). A
 * frame as long as `x` gives the plain amplitude spectrum.
 */
export function meanSpectrum(x: Numbers, frame: FrameShape): Float64Array {
  const fn = "meanSpectrum";
  const [samples, code] = [checked(fn, "x", x), encodeFrame(fn, frame)];
  return withRoom(fn, () => core.meanSpectrum(samples, code));
}

/**
 * The window's equivalent noise bandwidth B. An amplitude A of `meanSpectrum` is the power density
 * A²/2B, or A²/B at zero and at the Nyquist frequency.
 */
export function noiseBandwidth(frame: FrameShape): number {
  const fn = "noiseBandwidth";
  const code = encodeFrame(fn, frame);
  return withRoom(fn, () => core.noiseBandwidth(code));
}

/**
 * The power that the frames see through their window, over that of the whole signal. It is about 1
 * for a steady signal, and far less for a note that lies where the window fades out.
 */
export function windowShare(x: Numbers, frame: FrameShape): number {
  const fn = "windowShare";
  const [samples, code] = [checked(fn, "x", x), encodeFrame(fn, frame)];
  return withRoom(fn, () => core.windowShare(samples, code));
}

/** 20·log₁₀ of each amplitude. Silence reads −∞. */
export function amplitudeDecibels(amplitudes: Numbers): Float64Array {
  const fn = "amplitudeDecibels";
  const values = checked(fn, "amplitudes", amplitudes);
  return withRoom(fn, () => core.amplitudeDecibels(values));
}

/** The greatest level, in decibels, between each pair of `edges`, from squared amplitudes. */
export function rowLevels(powers: Numbers, edges: Numbers): Float32Array {
  const fn = "rowLevels";
  const [bins, limits] = [checked(fn, "powers", powers), checked(fn, "edges", edges)];
  return withRoom(fn, () => core.rowLevels(bins, limits));
}

/** The greatest level, in decibels, in each cell of a spectrogram, one column after another. */
export function spectrogramPicture(
  x: Numbers,
  frame: FrameShape,
  { start, width, count }: PictureColumns,
  edges: Numbers,
): Float32Array {
  const fn = "spectrogramPicture";
  const [samples, limits] = [checked(fn, "x", x), checked(fn, "edges", edges)];
  const code = encodeFrame(fn, frame);
  finite(fn, "start", start);
  checkPositive(fn, "width", width);
  checkLength(fn, "count", count);
  return withRoom(fn, () => core.spectrogramPicture(samples, code, limits, start, width, count));
}

/** The signal with only the band, or without it. Its ends are mirrored, so a trend does not ring. */
export function filterBand(x: Numbers, band: FilterBand): Float64Array {
  const fn = "filterBand";
  const samples = checked(fn, "x", x);
  const [low, high] = [finite(fn, "low", band.low), finite(fn, "high", band.high)];
  const keep = checkFlag(fn, "keep", band.keep);
  const taper = finite(fn, "leastTaper", band.leastTaper ?? 0);
  return withRoom(fn, () => core.filterBand(samples, low, high, keep, taper));
}
