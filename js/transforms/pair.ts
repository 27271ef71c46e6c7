/** Two real signals in one complex FFT. */
import { checkElements, countValues, isSingle } from "../arguments/arrays.ts";
import { outOfRange } from "../arguments/refuse.ts";
import { checkOptions } from "../arguments/values.ts";
import { pairKernel } from "../generated/halfwave.js";
import { cached, remember } from "../runtime/cache.ts";
import { CODES, encode, PAIR, transformOf } from "../runtime/kernel.ts";
import { deliver, padOrCut, pin } from "../runtime/views.ts";
import type { Floats, JointResult, LengthOption, NormOption, Numbers } from "../types.ts";
import { lengthOf } from "./lengths.ts";

/** The options of `rfftPair` and `irfftPair`. Without `n`, the inputs must have one length. */
export interface PairOptions extends LengthOption, NormOption {}

type Pair = <A extends Numbers, B extends Numbers>(
  a: A,
  b: B,
  options?: PairOptions,
) => [JointResult<A, B>, JointResult<A, B>];

function halves(both: Floats): Floats[] {
  return [both.subarray(0, both.length / 2), both.subarray(both.length / 2)];
}

function define(kind: "rfft" | "irfft"): Pair {
  const fn = `${kind}Pair`;
  const transform = transformOf(kind);
  return ((a: Numbers, b: Numbers, options?: PairOptions): Floats[] => {
    const count = countValues(fn, "a", a, transform.complexInput);
    countValues(fn, "b", b, transform.complexInput);
    const given = checkOptions(fn, options, ["n", "norm"]);
    if (given.n === undefined && a.length !== b.length) {
      outOfRange(
        fn,
        "b",
        `have the length of a, ${a.length}, unless n is given`,
        `length ${b.length}`,
      );
    }
    const n = lengthOf(fn, transform, "a", count, given.n);
    const code = encode(fn, transform, undefined, given.norm, isSingle(a) && isSingle(b));
    checkElements(fn, "a", a);
    checkElements(fn, "b", b);

    const inputs = [pin(a), pin(b)];
    const key = n * CODES + PAIR + code;
    const kernel = cached(key) ?? remember(fn, key, () => pairKernel(code, n));
    for (const [i, half] of halves(kernel.input).entries()) padOrCut(half, inputs[i]());
    kernel.run();
    return halves(kernel.output).map((half) => deliver(fn, half));
  }) as Pair;
}

/**
 * `[rfft(a), rfft(b)]`, from one complex FFT. Each spectrum is accurate relative to its own size,
 * however much larger the other signal is.
 */
export const rfftPair: Pair = /* @__PURE__ */ define("rfft");

/** `[irfft(a), irfft(b)]`, from one complex FFT: the inverse of {@link rfftPair}. */
export const irfftPair: Pair = /* @__PURE__ */ define("irfft");
