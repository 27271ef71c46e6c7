/** Small summaries of a few thousand values. */

export function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The fraction of the items that pass the test; 0 if there are none. */
export function share<T>(items: T[], test: (item: T, index: number) => unknown): number {
  return items.filter(test).length / (items.length || 1);
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** Of the values that are numbers. */
export function mean(values: number[]): number {
  const known = values.filter(Number.isFinite);
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}

/** At most 2,001 results of `at`, which by default are the values, from evenly spread places. */
export function spreadOf(values: Float64Array, at = (i: number) => values[i]): number[] {
  const length = Math.min(values.length, 2001);
  return Array.from({ length }, (_, k) => at(Math.floor((k * values.length) / length)));
}

/** The differences between neighbours, passing over what is not a number. */
export function stepsOf(values: number[]): number[] {
  const known = values.filter(Number.isFinite);
  return known.slice(1).map((value, i) => value - known[i]);
}

export const isNear = (value: number, target: number, tolerance: number): boolean =>
  Math.abs(value - target) <= tolerance * Math.abs(target);
