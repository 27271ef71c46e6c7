/** Straight-line repairs. */

/**
 * Replaces what is not finite by a line between its neighbours, over `positions` if given, and
 * at the ends by the nearest value. Gives the number of values replaced.
 */
export function fillGaps(values: Float64Array, positions?: Float64Array): number {
  const at = (i: number) => positions?.[i] ?? i;
  let filled = 0;
  for (let left = -1, right = 0; right <= values.length; right++) {
    if (right < values.length && !Number.isFinite(values[right])) continue;
    for (let i = left + 1; i < right; i++, filled++) {
      if (left < 0 || right === values.length) values[i] = values[left < 0 ? right : left];
      else {
        const share = (at(i) - at(left)) / (at(right) - at(left) || 1);
        values[i] = values[left] + share * (values[right] - values[left]);
      }
    }
    left = right;
  }
  return filled;
}

/** The positions without repeats, each with the mean of its values. */
export function withoutRepeats(positions: Float64Array, values: Float64Array) {
  const places = positions.filter((position, i) => position !== positions[i - 1]);
  let to = 0;
  const means = places.map((place) => {
    const from = to;
    let sum = 0;
    while (positions[to] === place) sum += values[to++];
    return sum / (to - from);
  });
  return { places, means };
}

/** Samples the broken line through rising `positions` at `count` points, `step` apart. */
export function resample(
  positions: Float64Array,
  values: Float64Array,
  step: number,
  count: number,
): Float64Array {
  const result = new Float64Array(count);
  for (let j = 0, left = 0; j < count; j++) {
    const position = positions[0] + j * step;
    while (left < positions.length - 2 && positions[left + 1] <= position) left++;
    const share = (position - positions[left]) / (positions[left + 1] - positions[left]);
    // A point that is on the grid but for rounding keeps its exact value.
    const nearest = Math.round(share);
    result[j] =
      Math.abs(share - nearest) < 1e-9
        ? values[left + nearest]
        : values[left] + share * (values[left + 1] - values[left]);
  }
  return result;
}
