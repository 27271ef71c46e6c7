/** The peaks of a spectrum, with their uncertainties. */
import { checkNumber, checkPositive } from "../applications/signal/checks.ts";
import { encodeWindow, type WindowSpec } from "../applications/signal/window.ts";
import { checkNumbers } from "../arguments/arrays.ts";
import { outOfRange, wrongType } from "../arguments/refuse.ts";
import { checkOptions, checkPositiveInteger } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { withRoom } from "../runtime/cache.ts";
import { outsideCore } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";
import { encodeFrame, type FrameShape } from "./frame.ts";

/** A peak of a spectrum. */
export interface SpectralPeak {
  /** In the unit of `fs`. */
  frequency: number;
  /** For a peak that is not steady, the height of the spectrum there. */
  amplitude: number;
  /** An estimate of the standard deviation of `frequency`. It is never zero. */
  frequencyError: number;
  /** An estimate of the standard deviation of `amplitude`. */
  amplitudeError: number;
  /** Whether one sinusoid throughout the signal accounts for the peak, unlike a note or a resonance. */
  steady: boolean;
}

/** The options of `findPeaks`. */
export interface PeakOptions {
  /** The sampling rate. With `x.length`, frequencies are in cycles over the signal. Default: 1. */
  fs?: number | undefined;
  /** Under `"boxcar"` all samples count alike. Any other stands for `"hann"`, the default. */
  window?: WindowSpec | undefined;
  /** The most peaks to give, up to 64. Default: 5. */
  most?: number | undefined;
}

/** A peak, and how it appears on the curve. */
export interface CurvePeak extends SpectralPeak {
  /** Between the outermost points of its hump that reach half its amplitude. 0 for a steady tone. */
  width: number;
  /** Whether it is a tone with no maximum of its own, under a sidelobe or merged with another. */
  hidden: boolean;
  /** Whether noise could have made it. It is then listed only because it is the highest. */
  doubtful: boolean;
}

/** The options of `curvePeaks`. */
export interface CurvePeakOptions extends Omit<PeakOptions, "window"> {
  /** The band to search, in the unit of `fs`. Default: all of it. */
  low?: number | undefined;
  high?: number | undefined;
  /** Amplitudes up to this count as noise. Default: 0. */
  floor?: number | undefined;
}

const MOST_PEAKS = 64;

function checkMost(fn: string, most: unknown): number {
  const count = checkPositiveInteger(fn, "most", most);
  if (count > MOST_PEAKS) outOfRange(fn, "most", `be at most ${MOST_PEAKS}`, count);
  return count;
}

function rows(numbers: Float64Array, fields: number): Float64Array[] {
  return Array.from({ length: numbers.length / fields }, (_, i) => numbers.subarray(fields * i));
}

function decodePeak(row: Float64Array, resolution: number): SpectralPeak {
  const [cycles, amplitude, cyclesError, amplitudeError, steady] = row;
  const [frequency, frequencyError] = [cycles * resolution, cyclesError * resolution];
  return { frequency, amplitude, frequencyError, amplitudeError, steady: steady === 1 };
}

/**
 * The strongest peaks in the spectrum of finite samples, strongest first, and interpolated between
 * bins. A hump is one peak. Sidelobes, white noise, rounding error, a mean and a trend are none.
 */
export function findPeaks(x: Numbers, options?: PeakOptions): SpectralPeak[] {
  const fn = "findPeaks";
  const n = checkNumbers(fn, "x", x);
  const { fs = 1, window = "hann", most = 5 } = checkOptions(fn, options, ["fs", "window", "most"]);
  const resolution = checkPositive(fn, "fs", fs) / n;
  const tapered = encodeWindow(fn, window, n).key !== "boxcar";
  const [count, samples] = [checkMost(fn, most), outsideCore(x)];
  const numbers = withRoom(fn, () => core.findPeaks(samples, tapered, count));
  return rows(numbers, 5).map((row) => decodePeak(row, resolution));
}

/** The highest peaks of `meanSpectrum(x, frame)` in a band, highest first. */
export function curvePeaks(x: Numbers, frame: FrameShape, options?: CurvePeakOptions): CurvePeak[] {
  const fn = "curvePeaks";
  const n = checkNumbers(fn, "x", x);
  const given = checkOptions(fn, options, ["fs", "low", "high", "floor", "most"]);
  const { fs = 1, low = 0, high = Infinity, floor = 0, most = 5 } = given;
  const resolution = checkPositive(fn, "fs", fs) / n;
  const [from, to, least] = Object.entries({ low, high, floor }).map(([name, value]) =>
    checkNumber(fn, name, value, "at least 0", (number) => number >= 0),
  );
  const [code, count, samples] = [encodeFrame(fn, frame), checkMost(fn, most), outsideCore(x)];
  const numbers = withRoom(fn, () =>
    core.curvePeaks(samples, code, from / resolution, to / resolution, least, count),
  );
  return rows(numbers, 8).map((row) => ({
    ...decodePeak(row, resolution),
    width: row[5] * resolution,
    hidden: row[6] === 1,
    doubtful: row[7] === 1,
  }));
}

/** The frequency of which the first peak and most others are harmonics, if there is one. */
export function fundamentalOf(
  peaks: readonly SpectralPeak[],
): Pick<SpectralPeak, "frequency" | "frequencyError"> | undefined {
  const fn = "fundamentalOf";
  const given: unknown = peaks;
  if (!Array.isArray(given)) wrongType(fn, "peaks", "an array", given);
  const fields = ["frequency", "amplitude", "frequencyError", "amplitudeError"] as const;
  const numbers = peaks.flatMap((peak) => [
    ...fields.map((name) => checkPositive(fn, name, peak?.[name])),
    Number(peak.steady),
  ]);
  const [frequency, frequencyError] = withRoom(fn, () =>
    core.fundamental(new Float64Array(numbers)),
  );
  return frequency === undefined ? undefined : { frequency, frequencyError };
}
