/** Integer convolution with no rounding. */
import { countValues } from "../../arguments/arrays.ts";
import { inWords, named, outOfRange, typedArrayName, wrongType } from "../../arguments/refuse.ts";
import { checkLimit } from "../../arguments/values.ts";
import * as core from "../../generated/halfwave.js";
import { withRoom } from "../../runtime/cache.ts";
import type { Numbers } from "../../types.ts";

/** Any array or typed array of integers. Those beyond ±(2^53 − 1) must be bigints. */
export type Integers = Numbers | readonly (number | bigint)[] | BigInt64Array | BigUint64Array;

const fn = "convolveExact";

function countIntegers(name: string, x: Integers): number {
  if (!typedArrayName(x)?.startsWith("Big")) return countValues(fn, name, x as Numbers);
  return x.length || outOfRange(fn, name, "have at least 1 value", "an empty array");
}

function copyIntegers(name: string, x: Integers, target: BigInt64Array): void {
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    if (typeof value === "bigint") {
      if (BigInt.asIntN(64, value) !== value) {
        outOfRange(fn, `${name}[${i}]`, "fit a signed 64-bit integer", inWords(value));
      }
    } else if (typeof value !== "number") {
      wrongType(fn, `${name}[${i}]`, "an integer", value);
    } else if (!Number.isSafeInteger(value)) {
      outOfRange(fn, `${name}[${i}]`, "be an integer below 2^53 in size, or a bigint", value);
    }
    target[i] = BigInt(value);
  }
}

/**
 * The full convolution of two integer sequences, exactly, by the number-theoretic transform.
 * Throws a `RangeError` if a result could overflow: max|a|·Σ|b| or Σ|a|·max|b| must be below 2^63.
 *
 * @example
 * convolveExact([1, 2, 1], [1, 1]); // BigInt64Array [1n, 3n, 3n, 1n]
 */
export function convolveExact(a: Integers, b: Integers): BigInt64Array<ArrayBuffer> {
  const n = countIntegers("a", a);
  const length = checkLimit(fn, "a.length + b.length - 1", n + countIntegers("b", b) - 1);
  const [both, result] = named(fn, () => [length + 1, length].map((m) => new BigInt64Array(m)));
  copyIntegers("a", a, both);
  copyIntegers("b", b, both.subarray(n));
  withRoom(fn, () => core.convolveExact(both, n, result));
  return result;
}
