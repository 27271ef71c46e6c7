/** Single waves and their sums, from the core. */
import { rmsDifference, seriesFunction, seriesSum } from "halfwave/teaching";

/** `count` samples of a sine wave, `step` cycles apart, that starts `phase` of a turn ahead. */
export function sineWave(count: number, step: number, phase = 0, amplitude = 1): Float64Array {
  // Term 2 of Fourier's basis for 4 samples is sin(2πx/4).
  const places = { start: 4 * phase, step: 4 * step, count };
  return seriesFunction("fourier", 4, 2, places).map((value) => amplitude * value);
}

/** `count` samples of the sum of sine waves with 1, 2, 3, … cycles and these amplitudes. */
export function sumOfSines(count: number, amplitudes: ArrayLike<number>): Float64Array {
  const coefficients = new Float64Array(count);
  for (let i = 0; i < amplitudes.length; i++) coefficients[2 * i + 2] = amplitudes[i];
  return seriesSum("fourier", coefficients);
}

export function mix(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, j) => value + b[j]);
}

/** One period with its first value again at the end, so that a line through it reaches the edge. */
export function closed(period: Float64Array): Float64Array {
  return Float64Array.of(...period, period[0]);
}

/** The RMS difference as a share of the RMS of `whole`. */
export function relativeMiss(near: Float64Array, whole: Float64Array): number {
  const size = rmsDifference(whole, new Float64Array(whole.length));
  return size === 0 ? 0 : rmsDifference(near, whole) / size;
}
