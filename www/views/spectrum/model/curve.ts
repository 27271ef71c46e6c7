/** A spectrum as it is plotted. */
import { clamp } from "../../../common/arrays.ts";
import { makeScale } from "../../../common/plot/scales.ts";
import { extent, thin } from "../../../common/plot/thin.ts";
import type { Span, Zoom } from "./spans.ts";

export interface Curve {
  amplitudes: Float64Array;
  decibels: Float64Array;
  /** The frequency from one value to the next. */
  step: number;
  /** The length of the transform. */
  padded: number;
  /** The window's noise bandwidth, in the unit of `step`. */
  bandwidth: number;
  /** The share of the samples' power that the window lets through. */
  seen?: number;
}

/** What to add to a level in decibels, to make it a power density in decibels. */
export const densityShift = ({ bandwidth }: Curve): number => -10 * Math.log10(2 * bandwidth);

/** The power density in decibels. Frequency zero and the Nyquist frequency have no mirror image. */
export function densities(curve: Curve): Float64Array {
  const [shift, doubling] = [densityShift(curve), 10 * Math.log10(2)];
  return curve.decibels.map((level, k) => level + shift + ((2 * k) % curve.padded ? 0 : doubling));
}

/** About the pixels across the plot. */
const COLUMNS = 900;

/**
 * The highest value in each column of the view. Where there are many to a pixel, the dips between
 * them would fill the plot with ink.
 */
export function upperEdge(y: Float64Array, step: number, { span, log }: Zoom) {
  const scale = makeScale(span, log, 0, COLUMNS);
  const kept: number[] = [];
  let last = Number.NaN;
  for (const index of thin({ x: { start: 0, step }, y }, scale, COLUMNS)) {
    const column = Math.floor(scale.toPixel(index * step));
    if (column !== last) kept.push(index);
    else if (y[index] > y[kept[kept.length - 1]]) kept[kept.length - 1] = index;
    last = column;
  }
  return { x: kept.map((index) => index * step), y: kept.map((index) => y[index]) };
}

/** From a little above the highest level to a little below the noise, in whole tens of decibels. */
export function decibelRange(decibels: Float64Array): Span {
  const highest = extent(decibels)[1];
  if (highest === -Infinity) return [-100, 0];
  const stride = Math.ceil(decibels.length / 500);
  const some = Float64Array.from(
    { length: Math.floor(decibels.length / stride) },
    (_, i) => decibels[i * stride],
  ).sort();
  const depth = clamp(highest - some[some.length >> 3] + 5, 40, 120);
  return [10 * Math.floor((highest - depth) / 10), 10 * Math.ceil((highest + depth / 10) / 10)];
}

/** The top of the curve near a frequency, where a peak's marker belongs. */
export function summit(y: Float64Array, step: number, frequency: number): number {
  const index = Math.round(frequency / step);
  return Math.max(...y.subarray(Math.max(0, index - 1), index + 2));
}
