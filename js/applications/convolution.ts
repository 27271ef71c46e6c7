/** Convolution and correlation of real signals. */
import { checkElements, countValues, isSingle } from "../arguments/arrays.ts";
import { checkChoice, checkLimit, checkOptions } from "../arguments/values.ts";
import { convolutionKernel } from "../generated/halfwave.js";
import { runTask } from "../runtime/task.ts";
import { deliver } from "../runtime/views.ts";
import type { JointResult, Numbers } from "../types.ts";

/** The options of `convolve` and `correlate`. */
export interface ConvolveOptions {
  /**
   * The part of the result to keep: all `a.length + b.length − 1` values (`"full"`, the default),
   * the middle `a.length` (`"same"`), or those where the shorter input lies wholly within the
   * longer (`"valid"`).
   */
  mode?: "full" | "same" | "valid" | undefined;
}

type Convolve = <A extends Numbers, B extends Numbers>(
  a: A,
  b: B,
  options?: ConvolveOptions,
) => JointResult<A, B>;

const MODES = ["full", "same", "valid"];

function define(fn: "convolve" | "correlate"): Convolve {
  return ((a: Numbers, b: Numbers, options?: ConvolveOptions) => {
    const [n, m] = [countValues(fn, "a", a), countValues(fn, "b", b)];
    const { mode = "full" } = checkOptions(fn, options, ["mode"]);
    const index = checkChoice(fn, "mode", mode, MODES);
    checkLimit(fn, "a.length + b.length - 1", n + m - 1);
    checkElements(fn, "a", a);
    checkElements(fn, "b", b);
    const single = isSingle(a) && isSingle(b);
    const create = () => convolutionKernel(n, m, index, fn === "correlate", single);
    return deliver(fn, runTask(fn, `${fn} ${n} ${m} ${index} ${single}`, create, a, b));
  }) as Convolve;
}

/**
 * c_k = Σ a_j·b_{k−j}, as `scipy.signal.convolve`: directly if an input is short, else by FFT.
 *
 * @example
 * convolve([1, 2, 3], [0, 1, 0.5]); // [0, 1, 2.5, 4, 1.5]
 */
export const convolve: Convolve = /* @__PURE__ */ define("convolve");

/**
 * The convolution of `a` with `b` reversed, as `scipy.signal.correlate`. In the full result, lag
 * zero is at index `b.length − 1`.
 */
export const correlate: Convolve = /* @__PURE__ */ define("correlate");
