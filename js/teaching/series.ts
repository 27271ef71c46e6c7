/**
 * The same samples as a series in four bases. Each writes `n` samples as `Σ c[t] · φ_t(x)` over `n`
 * real terms, where `x` is the sample index and `φ_t` a sine or cosine of amplitude 1.
 */
import { checkNumbers } from "../arguments/arrays.ts";
import { named, outOfRange, typedArrayName, wrongType } from "../arguments/refuse.ts";
import { checkChoice, checkLength, checkOptions, MAX_LENGTH } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { load } from "../runtime/core.ts";
import { outsideCore } from "../runtime/views.ts";
import type { Numbers } from "../types.ts";

/**
 * - `"fourier"`: cos and sin of `2πkx/n`, in the order 1, cos 1, sin 1, cos 2, …
 * - `"sine"`: `sin(πk(x + 1)/(n + 1))`, from `k = 1`
 * - `"cosine1"`: `cos(πkx/(n − 1))`
 * - `"cosine2"`: `cos(πk(x + ½)/n)`
 */
export type SeriesBasis = "fourier" | "sine" | "cosine1" | "cosine2";
/** Which terms come first: those of lowest frequency, or of largest RMS value. */
export type Keep = "lowest" | "largest";
/** What to subtract from the samples. The trend is their least-squares line. */
export type Removal = "none" | "mean" | "trend";
/** A periodic window, as from `scipy.signal.get_window`. */
export type SeriesWindow = "none" | "hann" | "hamming" | "blackman";

const BASES = ["fourier", "sine", "cosine1", "cosine2"];

/** Argument checks that know the calling function's name. */
function checks(fn: string) {
  load();
  return {
    basis: (basis: SeriesBasis) => checkChoice(fn, "basis", basis, BASES),
    floats(name: string, x: Numbers): Float64Array {
      checkNumbers(fn, name, x);
      return outsideCore(x);
    },
    terms(name: string, x: Uint32Array): Uint32Array {
      return typedArrayName(x) === "Uint32Array" ? x : wrongType(fn, name, "a Uint32Array", x);
    },
    whole(name: string, value: unknown): number {
      if (typeof value !== "number") wrongType(fn, name, "a whole number", value);
      const fits = Number.isInteger(value) && value >= 0 && value <= MAX_LENGTH;
      return fits ? value : outOfRange(fn, name, "be a whole number from 0 to 2^24", value);
    },
    finite(name: string, value: unknown): number {
      if (typeof value !== "number") wrongType(fn, name, "a number", value);
      return Number.isFinite(value) ? value : outOfRange(fn, name, "be finite", value);
    },
  };
}

/** Checks the arguments of a binding, then calls it. */
function run<Arguments extends unknown[], T>(
  fn: string,
  binding: (...given: Arguments) => T,
  gather: (check: ReturnType<typeof checks>, fn: string) => [...Arguments],
): T {
  const given = gather(checks(fn), fn);
  return named(fn, () => binding(...given));
}

/** The period of the basis's extension of `n` samples. Function `k` has `k` cycles in it. */
export function seriesPeriod(basis: SeriesBasis, n: number): number {
  return run("seriesPeriod", core.seriesPeriod, (check, fn) => [
    check.basis(basis),
    checkLength(fn, "n", n),
  ]);
}

/** The `k` of a term. */
export function seriesWavenumber(basis: SeriesBasis, term: number): number {
  return run("seriesWavenumber", core.seriesWavenumber, (check) => [
    check.basis(basis),
    check.whole("term", term),
  ]);
}

/** A term's function for `n` samples, at `count` places `step` apart from `x = start`. */
export function seriesFunction(
  basis: SeriesBasis,
  n: number,
  term: number,
  places?: { start?: number; step?: number; count?: number },
): Float64Array {
  return run("seriesFunction", core.seriesFunction, (check, fn) => {
    const { start = 0, step = 1, count = n } = checkOptions(fn, places, ["start", "step", "count"]);
    return [
      check.basis(basis),
      checkLength(fn, "n", n),
      check.whole("term", term),
      check.finite("start", start),
      check.finite("step", step),
      check.whole("count", count),
    ];
  });
}

/** The samples with `margin` more before and after, as the basis continues them. */
export function seriesExtension(
  basis: SeriesBasis,
  samples: Numbers,
  margin: number,
): Float64Array {
  return run("seriesExtension", core.seriesExtension, (check) => [
    check.basis(basis),
    check.floats("samples", samples),
    check.whole("margin", margin),
  ]);
}

/** The amplitude of each term, in the units of the samples. */
export function seriesCoefficients(basis: SeriesBasis, samples: Numbers): Float64Array {
  return run("seriesCoefficients", core.seriesCoefficients, (check) => [
    check.basis(basis),
    check.floats("samples", samples),
  ]);
}

/** The sum of the terms at the samples: the inverse of {@link seriesCoefficients}. */
export function seriesSum(basis: SeriesBasis, coefficients: Numbers): Float64Array {
  return run("seriesSum", core.seriesSum, (check) => [
    check.basis(basis),
    check.floats("coefficients", coefficients),
  ]);
}

/**
 * The sum of the terms as a smooth curve from `x = −margin` to `n − 1 + margin`, at `density`
 * points to a step. The density must be even. Defaults: 8, and no margin.
 */
export function seriesCurve(
  basis: SeriesBasis,
  coefficients: Numbers,
  options?: { density?: number; margin?: number },
): Float64Array {
  return run("seriesCurve", core.seriesCurve, (check, fn) => {
    const { density = 8, margin = 0 } = checkOptions(fn, options, ["density", "margin"]);
    if (checkLength(fn, "density", density) % 2 === 1)
      outOfRange(fn, "density", "be even", density);
    return [
      check.basis(basis),
      check.floats("coefficients", coefficients),
      density / 2,
      check.whole("margin", margin),
    ];
  });
}

/** The terms in the order in which partial sums take them. */
export function seriesOrder(basis: SeriesBasis, coefficients: Numbers, keep: Keep): Uint32Array {
  return run("seriesOrder", core.seriesOrder, (check, fn) => [
    check.basis(basis),
    check.floats("coefficients", coefficients),
    checkChoice(fn, "keep", keep, ["lowest", "largest"]) === 1,
  ]);
}

/** The coefficients of the terms in `kept`, and zeros for the rest. */
export function seriesTruncate(coefficients: Numbers, kept: Uint32Array): Float64Array {
  return run("seriesTruncate", core.seriesTruncate, (check) => [
    check.floats("coefficients", coefficients),
    check.terms("kept", kept),
  ]);
}

/** The RMS error at the samples when the first 0, 1, … `n` terms of `order` are kept. */
export function seriesErrors(
  basis: SeriesBasis,
  coefficients: Numbers,
  order: Uint32Array,
): Float64Array {
  return run("seriesErrors", core.seriesErrors, (check) => [
    check.basis(basis),
    check.floats("coefficients", coefficients),
    check.terms("order", order),
  ]);
}

/** The amplitude at each `k`, from the basis's first. A Fourier pair gives `√(a² + b²)`. */
export function seriesAmplitudes(basis: SeriesBasis, coefficients: Numbers): Float64Array {
  return run("seriesAmplitudes", core.seriesAmplitudes, (check) => [
    check.basis(basis),
    check.floats("coefficients", coefficients),
  ]);
}

/** The root mean square of `a − b`. */
export function rmsDifference(a: Numbers, b: Numbers): number {
  return run("rmsDifference", core.rmsDifference, (check) => [
    check.floats("a", a),
    check.floats("b", b),
  ]);
}

/**
 * The samples less their mean or trend, times a window. The window is divided by its own mean, so
 * that a tone keeps its amplitude in the spectrum. Both are `"none"` by default.
 */
export function prepareSamples(
  samples: Numbers,
  options?: { remove?: Removal; window?: SeriesWindow },
): Float64Array {
  return run("prepareSamples", core.prepareSamples, (check, fn) => {
    const { remove = "none", window = "none" } = checkOptions(fn, options, ["remove", "window"]);
    return [
      check.floats("samples", samples),
      checkChoice(fn, "remove", remove, ["none", "mean", "trend"]),
      checkChoice(fn, "window", window, ["none", "hann", "hamming", "blackman"]),
    ];
  });
}

/**
 * The `k` of the `count` (by default 5) highest local maxima of Fourier amplitudes, highest first
 * and never 0. With `windowed`, the mean that a window spreads into `k = 1` is not taken for a peak.
 */
export function spectrumPeaks(
  amplitudes: Numbers,
  options?: { count?: number; windowed?: boolean },
): Uint32Array {
  return run("spectrumPeaks", core.spectrumPeaks, (check, fn) => {
    const { count = 5, windowed = false } = checkOptions(fn, options, ["count", "windowed"]);
    return [
      check.floats("amplitudes", amplitudes),
      checkChoice(fn, "windowed", windowed, [false, true]) === 1,
      check.whole("count", count),
    ];
  });
}
