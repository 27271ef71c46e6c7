/** The n-dimensional transforms, on flat, row-major arrays. */
import { checkElements, checkOut, countValues, isSingle } from "../arguments/arrays.ts";
import { named, outOfRange } from "../arguments/refuse.ts";
import { checkFits, checkShape, checkSizes, product } from "../arguments/shape.ts";
import { checkFlag, checkOptions } from "../arguments/values.ts";
import { arrayKernel } from "../generated/halfwave.js";
import { cached } from "../runtime/cache.ts";
import { encode, type Transform, transformOf } from "../runtime/kernel.ts";
import type { Floats, Kind, NormOption, Numbers, OutOption, Result, TypeOption } from "../types.ts";
import { execute, planAndExecute } from "./execute.ts";
import type { RealOption } from "./line.ts";
import { resized } from "./resize.ts";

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
  /**
   * The transform's length along each of `axes`, as in SciPy: the input is cut, or padded with
   * zeros, to fit, and −1 keeps an axis as it is. Without `axes`, it is for the last axes.
   */
  s?: Numbers | undefined;
}

/** The options of `dctn`, `idctn`, `dstn` and `idstn`. */
export interface TrignOptions<T = Numbers> extends FftnOptions<T>, TypeOption {}

type Complex = <T extends Numbers>(x: T, options: FftnOptions<T> & RealOption) => Result<T>;
type Fourier = <T extends Numbers>(x: T, options: FftnOptions<T>) => Result<T>;
type Trig = <T extends Numbers>(x: T, options: TrignOptions<T>) => Result<T>;

/** The shapes of the input and of the output, each with a last axis for the parts of a value. */
function layouts(fn: string, transform: Transform, shape: number[], axes: number[]): number[][] {
  if (transform.halved === undefined)
    return Array(2).fill([...shape, transform.complexInput ? 2 : 1]);
  if (axes.length === 0) outOfRange(fn, "axes", "list at least 1 axis", "none");
  const samples = [...shape, 1];
  const spectrum = [...shape.map((n, axis) => (axis === axes.at(-1) ? (n >> 1) + 1 : n)), 2];
  return transform.halved === "output" ? [samples, spectrum] : [spectrum, samples];
}

function define(kind: Kind): Trig {
  const fn = `${kind}n`;
  const transform = transformOf(kind);
  const mayBeReal = kind === "fft" || kind === "ifft";
  const known = ["shape", "axes", ...(transform.hasType ? ["type"] : []), "norm", "out", "s"];
  if (mayBeReal) known.push("real");
  return ((x: Numbers, options: TrignOptions & RealOption): Floats => {
    const real = mayBeReal && checkFlag(fn, "real", options?.real);
    countValues(fn, "x", x, transform.complexInput && !real);
    const given = checkOptions(fn, options, known);
    const shape = checkShape(fn, given.shape);
    const { axes, sizes } = checkSizes(fn, given.s, given.axes, shape);
    const single = isSingle(x);
    const code = encode(fn, transform, given.type, given.norm, single);
    const from = real ? [...shape, 1] : layouts(fn, transform, shape, axes)[0];
    const [to, result] = layouts(fn, transform, sizes, axes);
    checkElements(fn, "x", x);
    checkFits(fn, "x", x, shape, product(from));
    if (given.out !== undefined) checkOut(fn, given.out, single, product(result));
    const input = real || given.s !== undefined ? named(fn, () => resized(x, from, to)) : x;
    const key = `${code} ${sizes} ${axes}`;
    const kernel = cached(key);
    if (kernel !== undefined) return execute(fn, kernel, input, given.out);
    const create = () => arrayKernel(code, Uint32Array.from(sizes), Uint32Array.from(axes));
    return planAndExecute(fn, key, create, input, given.out);
  }) as Trig;
}

/** The Fourier transform of interleaved complex data along several axes, as `scipy.fft.fftn`. */
export const fftn: Complex = /* @__PURE__ */ define("fft");

/** The inverse of {@link fftn}, as `scipy.fft.ifftn`. */
export const ifftn: Complex = /* @__PURE__ */ define("ifft");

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
