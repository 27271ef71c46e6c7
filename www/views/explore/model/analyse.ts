/** Everything that Explore shows, from the samples and the settings. It runs in page or worker. */
import {
  type Keep,
  prepareSamples,
  type Removal,
  rmsDifference,
  type SeriesWindow,
  seriesAmplitudes,
  seriesCoefficients,
  seriesCurve,
  seriesErrors,
  seriesExtension,
  seriesOrder,
  seriesSum,
  seriesTruncate,
  spectrumPeaks,
} from "halfwave/teaching";
import { denoised, peakOf } from "../../../common/arrays.ts";
import { type Basis, forEachBasis } from "../../../common/bases.ts";

export interface Options {
  remove: Removal;
  window: SeriesWindow;
  keep: Keep;
}

/** The samples in one basis. */
export interface Spectrum {
  coefficients: Float64Array;
  /** By wavenumber, from the basis's first. */
  amplitudes: Float64Array;
  /** The terms, in the order in which they are kept. */
  order: Uint32Array;
  /** The RMS error with 0, 1, 2, … terms. */
  errors: Float64Array;
  /** The fewest terms that reach `TARGET_ERROR`. */
  needed: number;
  /** The samples with `margin` more on each side. */
  extension: Float64Array;
}

export interface Decomposition {
  /** The samples after any removal and window. */
  prepared: Float64Array;
  margin: number;
  spectra: Record<Basis, Spectrum>;
  /** The highest Fourier stems that are cycles of their own, highest first. The mean is none. */
  peaks: { k: number; amplitude: number }[];
}

export interface PartialSum {
  /** At the samples. */
  values: Float64Array;
  /** Through the margins too, at `density` points to a step. */
  curve: Float64Array;
  density: number;
  /** RMS, measured between `values` and the samples. */
  error: number;
}

export type PartialSums = Record<Basis, PartialSum>;

/** As a share of the samples' own RMS value. */
export const TARGET_ERROR = 0.01;
/** How much of the extension is shown on each side, as a share of the samples. */
const MARGIN = 0.3;
/** From this many samples on, straight lines between them look smooth. */
const SMOOTH_POINTS = 1024;
const MOST_PEAKS = 5;
const FEW_STEMS = 16;
/** A stem below this share of the highest does not show. */
const LEAST_STEM = 5e-4;

export function decompose(values: Float64Array, { remove, window, keep }: Options): Decomposition {
  const isPlain = remove === "none" && window === "none";
  const prepared = isPlain ? values : prepareSamples(values, { remove, window });
  let order: Uint32Array | undefined;
  const margin = Math.max(2, Math.round(values.length * MARGIN));
  const spectra = forEachBasis((basis): Spectrum => {
    const coefficients = seriesCoefficients(basis, prepared);
    // By frequency, the order is the same in every basis.
    if (order === undefined || keep === "largest") order = seriesOrder(basis, coefficients, keep);
    const errors = seriesErrors(basis, coefficients, order);
    let needed = 0;
    while (errors[needed] > TARGET_ERROR * errors[0]) needed++;
    const amplitudes = seriesAmplitudes(basis, coefficients);
    const extension = seriesExtension(basis, prepared, margin);
    return { coefficients, amplitudes, order, errors, needed, extension };
  });
  // A window spreads the mean over the lowest bins, where it would hide a slow cycle.
  const centred =
    window !== "none" && remove === "none" && prepareSamples(values, { remove: "mean", window });
  const amplitudes = centred
    ? seriesAmplitudes("fourier", seriesCoefficients("fourier", centred))
    : spectra.fourier.amplitudes;
  const size = peakOf(values);
  const peaks = peakStems(amplitudes, window !== "none")
    .map((k) => ({ k, amplitude: amplitudes[k] }))
    .filter(({ amplitude }) => denoised(amplitude, size) > 0);
  return { prepared, margin, spectra, peaks };
}

/** The stems that stand above their neighbours. If only a few show, nothing leaks and each is a wave. */
function peakStems(amplitudes: Float64Array, windowed: boolean): number[] {
  const least = LEAST_STEM * peakOf(amplitudes.subarray(1));
  const showing: number[] = [];
  for (let k = 1; k < amplitudes.length && showing.length <= FEW_STEMS; k++) {
    if (amplitudes[k] > least) showing.push(k);
  }
  const areFew = showing.length <= Math.min(FEW_STEMS, amplitudes.length - 2);
  if (areFew && !windowed)
    return showing.sort((a, b) => amplitudes[b] - amplitudes[a]).slice(0, MOST_PEAKS);
  const maxima = [...spectrumPeaks(amplitudes, { count: MOST_PEAKS, windowed })];
  return maxima.filter((k) => amplitudes[k] > LEAST_STEM * amplitudes[maxima[0]]);
}

export function sumTerms({ prepared, margin, spectra }: Decomposition, terms: number): PartialSums {
  const { length } = prepared;
  // A power of two keeps the FFT behind the curve as quick as the length allows.
  const density = 2 ** Math.max(0, Math.ceil(Math.log2(SMOOTH_POINTS / length)));
  return forEachBasis((basis) => {
    const { coefficients, order } = spectra[basis];
    const kept = seriesTruncate(coefficients, order.subarray(0, terms));
    const sum = seriesSum(basis, kept);
    const curve =
      density > 1
        ? seriesCurve(basis, kept, { density, margin })
        : seriesExtension(basis, sum, margin);
    const values = density > 1 ? sum : curve.subarray(margin, margin + length);
    return { values, curve, density, error: rmsDifference(sum, prepared) };
  });
}
