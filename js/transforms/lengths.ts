/** The lengths of a one-dimensional transform. */
import { outOfRange } from "../arguments/refuse.ts";
import { checkLength, checkLimit } from "../arguments/values.ts";
import type { Transform } from "../runtime/kernel.ts";

/** The length of a transform whose input `name` has `count` values. */
export function lengthOf(
  fn: string,
  transform: Transform,
  name: string,
  count: number,
  n: unknown,
): number {
  if (n !== undefined) return checkLength(fn, "n", n);
  if (transform.halved !== "input") return checkLimit(fn, name, count);
  if (count === 1) outOfRange(fn, name, "have at least 2 bins unless n is given", 1);
  return checkLimit(fn, "the result", 2 * (count - 1));
}

/** The length of the result of a transform of length `n`. */
export function outputLength({ halved, complexInput }: Transform, n: number): number {
  if (halved === "output") return 2 * ((n >> 1) + 1);
  return complexInput && halved === undefined ? 2 * n : n;
}
