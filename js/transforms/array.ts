/** The n-dimensional transforms, on flat, row-major arrays. */
import { checkElements, checkOut, countValues, isSingle } from "../arguments/arrays.ts";
import { outOfRange } from "../arguments/refuse.ts";
import { checkAxes, checkFits, checkShape, product } from "../arguments/shape.ts";
import { checkOptions } from "../arguments/values.ts";
import { Kernel as CoreKernel } from "../generated/halfwave.js";
import { cached } from "../runtime/cache.ts";
import { encode, type Transform, transformOf } from "../runtime/kernel.ts";
import type { Floats, Kind, NormOption, Numbers, OutOption, Result, TypeOption } from "../types.ts";
import { execute, planAndExecute } from "./execute.ts";

/** The option that chooses the axes of an n-dimensional transform. */
export interface AxesOption {
  /** The axes to transform along; negative ones count from the last. Default: all. */
  axes?: Numbers | undefined;
}

/** The options of `fftn`, `ifftn`, `rfftn` and `irfftn`. */
export interface FftnOptions<T = Numbers> extends AxesOption, NormOption, OutOption<T> {
  /**
   * The extent of each axis, the last one varying fastest. It counts complex values for `fftn`
   * and `ifftn`. For `irfftn` it is the shape of the real result.
   */
  shape: Numbers;
}

/** The options of `dctn`, `idctn`, `dstn` and `idstn`. */
export interface TrignOptions<T = Numbers> extends FftnOptions<T>, TypeOption {}

type Fourier = <T extends Numbers>(x: T, options: FftnOptions<T>) => Result<T>;
type Trig = <T extends Numbers>(x: T, options: TrignOptions<T>) => Result<T>;

/** The lengths of the input and of the output. */
function lengths(fn: string, transform: Transform, shape: number[], axes: number[]): number[] {
  const count = product(shape);
  if (transform.halved === undefined)
    return Array(2).fill(transform.complexInput ? 2 * count : count);
  if (axes.length === 0) outOfRange(fn, "axes", "list at least 1 axis", "none");
  const n = shape[axes[axes.length - 1]];
  const spectrum = (count / n) * 2 * ((n >> 1) + 1);
  return transform.halved === "output" ? [count, spectrum] : [spectrum, count];
}

function define(kind: Kind): Trig {
  const fn = `${kind}n`;
  const transform = transformOf(kind);
  const known = ["shape", "axes", ...(transform.hasType ? ["type"] : []), "norm", "out"];
  return ((x: Numbers, options: TrignOptions): Floats => {
    countValues(fn, "x", x, transform.complexInput);
    const given = checkOptions(fn, options, known);
    const shape = checkShape(fn, given.shape);
    const axes = checkAxes(fn, given.axes, shape.length);
    const single = isSingle(x);
    const code = encode(fn, transform, given.type, given.norm, single);
    const [inputLength, outputLength] = lengths(fn, transform, shape, axes);
    checkElements(fn, "x", x);
    checkFits(fn, "x", x, shape, inputLength);
    if (given.out !== undefined) checkOut(fn, given.out, single, outputLength);
    const key = `${code} ${shape} ${axes}`;
    const kernel = cached(key);
    if (kernel !== undefined) return execute(fn, kernel, x, given.out);
    const create = () => CoreKernel.array(code, Uint32Array.from(shape), Uint32Array.from(axes));
    return planAndExecute(fn, key, create, x, given.out);
  }) as Trig;
}

/** The Fourier transform of interleaved complex data along several axes, as `scipy.fft.fftn`. */
export const fftn: Fourier = /* @__PURE__ */ define("fft");

/** The inverse of {@link fftn}, as `scipy.fft.ifftn`. */
export const ifftn: Fourier = /* @__PURE__ */ define("ifft");

/**
 * The Fourier transform of real data along several axes, as `scipy.fft.rfftn`. The complex result
 * has `⌊n/2⌋ + 1` values along the axis listed last.
 */
export const rfftn: Fourier = /* @__PURE__ */ define("rfft");

/** The inverse of {@link rfftn} with the same options, as `scipy.fft.irfftn`. */
export const irfftn: Fourier = /* @__PURE__ */ define("irfft");

/** The discrete cosine transform along several axes, as `scipy.fft.dctn`. */
export const dctn: Trig = /* @__PURE__ */ define("dct");

/** The inverse of {@link dctn} with the same options, as `scipy.fft.idctn`. */
export const idctn: Trig = /* @__PURE__ */ define("idct");

/** The discrete sine transform along several axes, as `scipy.fft.dstn`. */
export const dstn: Trig = /* @__PURE__ */ define("dst");

/** The inverse of {@link dstn} with the same options, as `scipy.fft.idstn`. */
export const idstn: Trig = /* @__PURE__ */ define("idst");
