/** Tells a clock that is uneven only by rounding from one that has lost or repeated rows. */

type Positions = ArrayLike<number>;

/** Steps that differ by less than this share of the larger are the same. */
const SAME = 1e-3;

/** The step of a clock that ticks less often than rows come, from its first tick to its last. */
export function stepBetweenTicks(positions: Positions): { start: number; step: number } {
  let [first, last] = [1, positions.length - 1];
  while (first < last && positions[first] === positions[0]) first++;
  while (last > first && positions[last] === positions[last - 1]) last--;
  const step = (positions[last] - positions[first]) / (last - first);
  return { start: positions[first] - first * step, step };
}

/**
 * An even grid rounded to a digit d has steps of two sizes only, m·d and (m + 1)·d, and stays
 * within d of a line. Where m is 0 or 1, a repeated or a lost row would look the same, so the rarer
 * step must then also come several times, at regular distances. Gives m, if the positions are such.
 */
export function roundedStep(positions: Positions): number | undefined {
  const steps = positions.length - 1;
  const stepAt = (i: number) =>
    Math.sign(positions[steps] - positions[0]) * (positions[i + 1] - positions[i]);
  let [small, large] = [Infinity, 0];
  for (let i = 0; i < steps; i++) {
    small = Math.min(small, stepAt(i));
    large = Math.max(large, stepAt(i));
  }
  const digit = large - small;
  const multiple = Math.round(small / digit);
  if (
    (multiple < 1 && small !== 0) ||
    !(digit > SAME * large) ||
    Math.abs(small / digit - multiple) > 0.05
  )
    return undefined;

  const mean = (positions[steps] - positions[0]) / steps;
  const rare = Math.abs(mean) < (small + large) / 2 ? large : small;
  const isSize = (i: number, size: number) => Math.abs(stepAt(i) - size) < 0.05 * digit;
  let [count, previous, nearest, furthest] = [0, -1, Infinity, 0];
  for (let i = 0; i < steps; i++) {
    if (!isSize(i, small) && !isSize(i, large)) return undefined;
    if (Math.abs(positions[i] - positions[0] - i * mean) > 1.05 * digit) return undefined;
    if (!isSize(i, rare)) continue;
    if (count++ > 0) nearest = Math.min(nearest, i - previous);
    furthest = Math.max(furthest, i - previous);
    previous = i;
  }
  // Ties may be rounded either way, which moves a rare step by one row.
  const isRegular = count >= 3 && Math.max(furthest, steps - previous) - nearest <= 2;
  return multiple > 1 || isRegular ? multiple : undefined;
}
