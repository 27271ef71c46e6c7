/** The one-dimensional transforms. */
import { checkElements, checkOut, countValues, isSingle } from "../arguments/arrays.ts";
import { checkOptions } from "../arguments/values.ts";
import { Kernel as CoreKernel } from "../generated/halfwave.js";
import { cached } from "../runtime/cache.ts";
import { encode, transformOf } from "../runtime/kernel.ts";
import type {
  Floats,
  Kind,
  LengthOption,
  NormOption,
  Numbers,
  OutOption,
  Result,
  TypeOption,
} from "../types.ts";
import { execute, planAndExecute } from "./execute.ts";
import { lengthOf, outputLength } from "./lengths.ts";

/** The options of `fft`, `ifft`, `rfft` and `irfft`. */
export interface FftOptions<T = Numbers> extends LengthOption, NormOption, OutOption<T> {}

/** The options of `dct`, `idct`, `dst` and `idst`. */
export interface TrigOptions<T = Numbers> extends FftOptions<T>, TypeOption {}

type Fourier = <T extends Numbers>(x: T, options?: FftOptions<T>) => Result<T>;
type Trig = <T extends Numbers>(x: T, options?: TrigOptions<T>) => Result<T>;

function define(fn: Kind): Trig {
  const transform = transformOf(fn);
  const known = transform.hasType ? ["type", "n", "norm", "out"] : ["n", "norm", "out"];
  return ((x: Numbers, options?: TrigOptions): Floats => {
    const count = countValues(fn, "x", x, transform.complexInput);
    const { n: wanted, type, norm, out } = checkOptions(fn, options, known);
    const n = lengthOf(fn, transform, "x", count, wanted);
    const single = isSingle(x);
    const code = encode(fn, transform, type, norm, single);
    if (out !== undefined) checkOut(fn, out, single, outputLength(transform, n));
    checkElements(fn, "x", x);
    const key = n * 256 + code;
    const kernel = cached(key);
    if (kernel !== undefined) return execute(fn, kernel, x, out);
    return planAndExecute(fn, key, () => CoreKernel.line(code, n), x, out);
  }) as Trig;
}

/**
 * The Fourier transform of complex data, `X[k] = Σ x[j]·e^(−2πi·jk/n)`, as `scipy.fft.fft`.
 * Input and result are interleaved, `[re, im, …]`. For real samples use {@link rfft}.
 */
export const fft: Fourier = /* @__PURE__ */ define("fft");

/** The inverse of {@link fft}, as `scipy.fft.ifft`. */
export const ifft: Fourier = /* @__PURE__ */ define("ifft");

/**
 * The Fourier transform of `n` real samples, as `scipy.fft.rfft`: the first `⌊n/2⌋ + 1` complex
 * bins, interleaved as `[re, im, …]`.
 */
export const rfft: Fourier = /* @__PURE__ */ define("rfft");

/**
 * The inverse of {@link rfft}, as `scipy.fft.irfft`. The bins do not show whether the number of
 * samples was odd, so give `n` if it was.
 */
export const irfft: Fourier = /* @__PURE__ */ define("irfft");

/**
 * The discrete cosine transform, as `scipy.fft.dct`. The default is type 2,
 * `y[k] = 2·Σ x[j]·cos(πk(j + ½)/n)`.
 */
export const dct: Trig = /* @__PURE__ */ define("dct");

/** The inverse of {@link dct} with the same `type` and `norm`, as `scipy.fft.idct`. */
export const idct: Trig = /* @__PURE__ */ define("idct");

/**
 * The discrete sine transform, as `scipy.fft.dst`. The default is type 2,
 * `y[k] = 2·Σ x[j]·sin(π(k + 1)(j + ½)/n)`.
 */
export const dst: Trig = /* @__PURE__ */ define("dst");

/** The inverse of {@link dst} with the same `type` and `norm`, as `scipy.fft.idst`. */
export const idst: Trig = /* @__PURE__ */ define("idst");
