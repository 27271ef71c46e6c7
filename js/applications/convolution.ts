/** Convolution and correlation of real signals and arrays. */
import { checkElements, checkOut, countValues, isSingle } from "../arguments/arrays.ts";
import { outOfRange, typedArrayName } from "../arguments/refuse.ts";
import { checkFits, checkShape, product } from "../arguments/shape.ts";
import { checkChoice, checkLimit, checkOptions } from "../arguments/values.ts";
import { convolutionKernel } from "../generated/halfwave.js";
import { runTask } from "../runtime/task.ts";
import { deliver, pin } from "../runtime/views.ts";
import type { Floats, JointResult, Numbers, OutOption } from "../types.ts";

/** The options of `convolve` and `correlate`. */
export interface ConvolveOptions {
  /**
   * The part of the result to keep, along each axis: every overlap (`"full"`, the default), the
   * middle part of the size of `a` (`"same"`), or the overlaps where the smaller input lies wholly
   * within the larger (`"valid"`).
   */
  mode?: "full" | "same" | "valid" | undefined;
  /** How the sums are taken. `"auto"`, the default, is direct if an input has at most 32 values. */
  method?: "auto" | "direct" | "fft" | undefined;
}

/** The options of `convolven` and `correlaten`. */
export interface ConvolvenOptions extends ConvolveOptions {
  /** The extent of each axis of `a`, the last one varying fastest. */
  shapeA: Numbers;
  /** The same for `b`, with as many axes. */
  shapeB: Numbers;
}

type Convolve = <A extends Numbers, B extends Numbers>(
  a: A,
  b: B,
  options?: ConvolveOptions & OutOption<JointResult<A, B>>,
) => JointResult<A, B>;

type Convolven = <A extends Numbers, B extends Numbers>(
  a: A,
  b: B,
  options: ConvolvenOptions & OutOption<JointResult<A, B>>,
) => JointResult<A, B>;

const MODES = ["full", "same", "valid"];
const METHODS = ["auto", "direct", "fft"];
const OPTIONS = ["mode", "method", "out"];

const holdsIntegers = (x: Numbers) => /^(Int|Uint)/.test(typedArrayName(x) ?? "");

function run(
  fn: string,
  [a, b]: Numbers[],
  [shapeA, shapeB]: number[][],
  { mode = "full", method = "auto", out }: ConvolveOptions & OutOption<Floats>,
): Floats {
  const modeIndex = checkChoice(fn, "mode", mode, MODES);
  const methodIndex = checkChoice(fn, "method", method, METHODS);
  checkElements(fn, "a", a);
  checkElements(fn, "b", b);
  const single = isSingle(a) && isSingle(b);
  if (out !== undefined) {
    const kept = shapeA.map(
      (n, i) => [n + shapeB[i] - 1, n, Math.abs(n - shapeB[i]) + 1][modeIndex],
    );
    checkOut(fn, out, single, product(kept));
  }
  const exact = holdsIntegers(a) && holdsIntegers(b);
  const numbers = single ? 0 : exact ? 2 : 1;
  const create = () => {
    const shapes = Uint32Array.from([...shapeA, ...shapeB]);
    return convolutionKernel(shapes, modeIndex, methodIndex, fn.startsWith("correlate"), numbers);
  };
  const findOut = pin(out);
  const key = `${fn} ${shapeA} ${shapeB} ${mode} ${method} ${numbers}`;
  const result = runTask(fn, key, create, a, b);
  if (exact && Number.isNaN(result[0])) {
    throw new RangeError(`${fn}: out of memory: could not allocate the exact convolution's arrays`);
  }
  return deliver(fn, result, findOut());
}

function inOneDimension(fn: string): Convolve {
  return ((a: Numbers, b: Numbers, options?: ConvolveOptions) => {
    const [n, m] = [countValues(fn, "a", a), countValues(fn, "b", b)];
    const given = checkOptions(fn, options, OPTIONS);
    checkLimit(fn, "a.length + b.length - 1", n + m - 1);
    return run(fn, [a, b], [[n], [m]], given);
  }) as Convolve;
}

function inManyDimensions(fn: string): Convolven {
  return ((a: Numbers, b: Numbers, options: ConvolvenOptions) => {
    countValues(fn, "a", a);
    countValues(fn, "b", b);
    const given = checkOptions(fn, options, ["shapeA", "shapeB", ...OPTIONS]);
    const shapeA = checkShape(fn, given.shapeA, "shapeA");
    const shapeB = checkShape(fn, given.shapeB, "shapeB");
    if (shapeB.length !== shapeA.length) {
      outOfRange(fn, "shapeB", `list as many axes as shapeA, ${shapeA.length}`, shapeB.length);
    }
    checkFits(fn, "a", a, shapeA, product(shapeA));
    checkFits(fn, "b", b, shapeB, product(shapeB));
    checkLimit(fn, "the full result", product(shapeA.map((n, i) => n + shapeB[i] - 1)));
    return run(fn, [a, b], [shapeA, shapeB], given);
  }) as Convolven;
}

/**
 * c_k = Σ a_j·b_{k−j}, as `scipy.signal.convolve`. For two integer typed arrays it is exact.
 *
 * @example
 * convolve([1, 2, 3], [0, 1, 0.5]); // [0, 1, 2.5, 4, 1.5]
 */
export const convolve: Convolve = /* @__PURE__ */ inOneDimension("convolve");

/**
 * The convolution of `a` with `b` reversed, as `scipy.signal.correlate`. In the full result, lag
 * zero is at index `b.length − 1`.
 */
export const correlate: Convolve = /* @__PURE__ */ inOneDimension("correlate");

/**
 * {@link convolve} for flat, row-major arrays, such as an image and a filter.
 *
 * @example
 * convolven(image, blur, { shapeA: [480, 640], shapeB: [5, 5], mode: "same" });
 */
export const convolven: Convolven = /* @__PURE__ */ inManyDimensions("convolven");

/** {@link convolven} with `b` reversed along every axis, as `scipy.signal.correlate`. */
export const correlaten: Convolven = /* @__PURE__ */ inManyDimensions("correlaten");
