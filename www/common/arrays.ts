/** `count` values at even steps from the first of `values` to the last, joined by straight lines. */
export function resample<T extends Float64Array | Float32Array>(values: T, count: number): T {
  if (values.length === count) return values;
  const Kind = values.constructor as Float64ArrayConstructor;
  return Kind.from({ length: count }, (_, j) => {
    const position = (j * (values.length - 1)) / (count - 1);
    const [before, share] = [Math.floor(position), position % 1];
    return share === 0 ? values[before] : values[before] * (1 - share) + values[before + 1] * share;
  }) as T;
}

/** A value this much smaller than those it was computed from is rounding error. */
export const NEGLIGIBLE = 1e-12;

/** The value, or 0 if it is only rounding error in numbers of the given `size`. */
export function denoised(value: number, size: number): number {
  return Math.abs(value) <= NEGLIGIBLE * size ? 0 : value;
}

/** The largest magnitude in any of the arrays. NaN is passed over. */
export function peakOf(...arrays: ArrayLike<number>[]): number {
  let peak = 0;
  for (const values of arrays) {
    for (let i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > peak) peak = Math.abs(values[i]);
    }
  }
  return peak;
}

export const clamp = (value: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, value));

/** The memory behind all the typed arrays in a value, however deep they lie. */
export function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return value instanceof Object ? Object.values(value).flatMap(buffersIn) : [];
}
