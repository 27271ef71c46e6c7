/**
 * Convolution of a signal that is too long for one kernel, a slice at a time, as in
 * src/applications/convolution/pieces.rs.
 */
import { outOfRange } from "../../arguments/refuse.ts";
import { overlaps, pin } from "../../runtime/views.ts";
import type { Floats, Numbers } from "../../types.ts";

const PIECE_FACTOR = 8;
const LEAST_PIECE = 2 ** 18;
const MOST_PIECE = 2 ** 23;
const MOST_SHORTER = 2 ** 22;

export function checkShorter(fn: string, length: number): void {
  if (length <= MOST_SHORTER) return;
  const demand = `have at most 2^22 (${MOST_SHORTER}) values if the full result has more than 2^24`;
  outOfRange(fn, "the shorter of a and b", demand, length);
}

function slice(x: Numbers, from: number, to: number): Numbers {
  return ArrayBuffer.isView(x) ? x.subarray(from, to) : x.slice(from, to);
}

/**
 * Fills `result` with the middle of the convolution of two signals, the second of them `reversed`
 * or not. `full` gives the whole of that for two that are short enough.
 */
export function inPieces(
  signals: Numbers[],
  reversed: boolean,
  result: Floats,
  full: (slices: Numbers[]) => Floats,
): Floats {
  const finders = signals.map((x) => pin(overlaps(x, result) ? x.slice() : x));
  const [findResult, { length }] = [pin(result), result];
  const longer = signals[0].length < signals[1].length ? 1 : 0;
  const [n, m] = [signals[longer].length, signals[1 - longer].length];
  const first = Math.floor((n + m - 1 - length) / 2);
  const step = Math.min(MOST_PIECE, Math.max(LEAST_PIECE, PIECE_FACTOR * m));
  for (let start = first; start < first + length; start += step) {
    const end = Math.min(start + step, first + length);
    const [from, to] = [Math.max(0, start - m + 1), Math.min(n, end)];
    const slices = finders.map((find) => find());
    slices[longer] =
      reversed && longer === 1
        ? slice(slices[1], n - to, n - from)
        : slice(slices[longer], from, to);
    const piece = full(slices).subarray(start - from, end - from);
    findResult().set(piece, start - first);
  }
  return findResult();
}
