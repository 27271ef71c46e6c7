/** Convolution and correlation of real signals and arrays. */
import { checkElements, checkOut, countValues, isSingle } from "../../arguments/arrays.ts";
import { outOfRange, typedArrayName } from "../../arguments/refuse.ts";
import { checkFits, checkShape, product } from "../../arguments/shape.ts";
import { checkChoice, checkLimit, checkOptions, MAX_LENGTH } from "../../arguments/values.ts";
import { convolutionKernel } from "../../generated/halfwave.js";
import { runTask } from "../../runtime/task.ts";
import { deliver, pin } from "../../runtime/views.ts";
import type { Floats, JointResult, Numbers, OutOption } from "../../types.ts";
import { resultArray } from "../signal/checks.ts";
import { checkShorter, inPieces } from "./pieces.ts";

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

type Options = ConvolveOptions & OutOption<Floats>;

/** Checks what every convolution takes, and gives the length of the result. */
function check(
  fn: string,
  [a, b]: Numbers[],
  [shapeA, shapeB]: number[][],
  options: Options,
): number {
  const { mode = "full", method = "auto", out } = options;
  const modeIndex = checkChoice(fn, "mode", mode, MODES);
  checkChoice(fn, "method", method, METHODS);
  checkElements(fn, "a", a);
  checkElements(fn, "b", b);
  const length = product(
    shapeA.map((n, i) => [n + shapeB[i] - 1, n, Math.abs(n - shapeB[i]) + 1][modeIndex]),
  );
  if (out !== undefined) checkOut(fn, out, isSingle(a) && isSingle(b), length);
  return length;
}

const reverses = (fn: string) => fn.startsWith("correlate");

/** Gives a view of the result, good until the next call into the core. */
function compute(
  fn: string,
  [a, b]: Numbers[],
  [shapeA, shapeB]: number[][],
  { mode = "full", method = "auto" }: ConvolveOptions,
): Floats {
  const exact = holdsIntegers(a) && holdsIntegers(b);
  const numbers = isSingle(a) && isSingle(b) ? 0 : exact ? 2 : 1;
  const create = () => {
    const shapes = Uint32Array.from([...shapeA, ...shapeB]);
    const [modeIndex, methodIndex] = [MODES.indexOf(mode), METHODS.indexOf(method)];
    return convolutionKernel(shapes, modeIndex, methodIndex, reverses(fn), numbers);
  };
  const key = `${fn} ${shapeA} ${shapeB} ${mode} ${method} ${numbers}`;
  const result = runTask(fn, key, create, a, b);
  if (exact && Number.isNaN(result[0])) {
    throw new RangeError(`${fn}: out of memory: could not allocate the exact convolution's arrays`);
  }
  return result;
}

function run(fn: string, inputs: Numbers[], shapes: number[][], options: Options): Floats {
  check(fn, inputs, shapes, options);
  const findOut = pin(options.out);
  return deliver(fn, compute(fn, inputs, shapes, options), findOut());
}

function inOneDimension(fn: string): Convolve {
  return ((a: Numbers, b: Numbers, options?: Options) => {
    const [n, m] = [countValues(fn, "a", a), countValues(fn, "b", b)];
    const given = checkOptions(fn, options, OPTIONS);
    if (n + m - 1 <= MAX_LENGTH) return run(fn, [a, b], [[n], [m]], given);
    checkShorter(fn, Math.min(n, m));
    const length = check(fn, [a, b], [[n], [m]], given);
    const result = resultArray(fn, given.out, isSingle(a) && isSingle(b), length);
    return inPieces([a, b], reverses(fn), result, (slices) => {
      const shapes = slices.map((slice) => [slice.length]);
      return compute(fn, slices, shapes, { method: given.method });
    });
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
 * The longer signal may be of any length.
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
