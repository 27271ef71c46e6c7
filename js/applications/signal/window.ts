/** Windows: checking one, describing it to the core, and `getWindow`. */
import { checkElements, countValues } from "../../arguments/arrays.ts";
import { named, outOfRange, wrongType } from "../../arguments/refuse.ts";
import {
  checkChoice,
  checkFlag,
  checkLength,
  checkOptions,
  checkPrecision,
} from "../../arguments/values.ts";
import { fillWindow } from "../../generated/halfwave.js";
import { withRoom } from "../../runtime/cache.ts";
import { pin } from "../../runtime/views.ts";
import type { FloatsOf, Numbers, Precision } from "../../types.ts";
import { checkNumber, resultArray } from "./checks.ts";

/** The windows that have no parameter. */
export type WindowName =
  "boxcar" | "hann" | "hamming" | "blackman" | "blackmanharris" | "flattop" | "bartlett";

/** A window, named as in `scipy.signal.get_window`, or its weights. */
export type WindowSpec = WindowName | readonly ["kaiser" | "tukey", number] | Numbers;

/** In the order of `decode_window` in src/wasm/signal.rs. */
const NAMES = ["boxcar", "hann", "hamming", "blackman", "blackmanharris", "flattop", "bartlett"];
const FAMILIES = ["kaiser", "tukey"];

/** A window as the core takes it, and what stands for it in the key of a cached plan. */
export interface EncodedWindow {
  code: Float64Array;
  key: string;
}

/** Arrays of weights that have been seen, so that a call with the same one finds its plan again. */
const seen = /* @__PURE__ */ new WeakMap<Numbers, EncodedWindow>();
let arrays = 0;

function sameWeights({ code }: EncodedWindow, weights: Numbers): boolean {
  let j = 0;
  while (j < weights.length && code[j + 1] === weights[j]) j++;
  return j === weights.length && j === code.length - 1;
}

function encodeWeights(fn: string, weights: Numbers, n: number): EncodedWindow {
  if (countValues(fn, "window", weights) !== n) {
    outOfRange(fn, "window", `have length ${n}`, `length ${weights.length}`);
  }
  const known = seen.get(weights);
  if (known !== undefined && sameWeights(known, weights)) return known;
  checkElements(fn, "window", weights);
  const code = new Float64Array(n + 1);
  code[0] = -1;
  code.set(weights, 1);
  const bad = code.findIndex((weight) => !Number.isFinite(weight));
  if (bad > 0) outOfRange(fn, `window[${bad - 1}]`, "be finite", code[bad]);
  const encoded = { code, key: `#${++arrays}` };
  seen.set(weights, encoded);
  return encoded;
}

/** The index of a window that has no parameter. */
export function windowIndex(fn: string, name: string): number {
  if (FAMILIES.includes(name)) {
    outOfRange(fn, "window", `have its parameter, as in ["${name}", 0.5]`, `"${name}"`);
  }
  return checkChoice(fn, "window", name, NAMES);
}

/** Whether a window is given by its weights. */
export function isWeights(window: WindowSpec | undefined): window is Numbers {
  return typeof window === "object" && window !== null && typeof window[0] !== "string";
}

/** Checks a window for `n` samples. */
export function encodeWindow(fn: string, window: WindowSpec, n: number): EncodedWindow {
  if (typeof window === "string") {
    return { code: Float64Array.of(windowIndex(fn, window)), key: window };
  }
  if (typeof window !== "object" || window === null) {
    wrongType(fn, "window", "a name, [name, parameter] or an array of numbers", window);
  }
  if (isWeights(window)) return encodeWeights(fn, window, n);
  const family = checkChoice(fn, "window[0]", window[0], FAMILIES);
  const { length } = window as readonly unknown[];
  if (length !== 2) outOfRange(fn, "window", "be [name, parameter]", `length ${length}`);
  const [name, most] = family === 0 ? ["beta", 700] : ["alpha", 1];
  const parameter = checkNumber(
    fn,
    name,
    window[1],
    `from 0 to ${most}`,
    (x) => x >= 0 && x <= most,
  );
  return { code: Float64Array.of(NAMES.length + family, parameter), key: `${window}` };
}

/** The options of `getWindow`. */
export interface WindowOptions<P extends Precision = Precision> {
  /** Whether both ends are alike, as for filter design. Default: `false`, periodic, as for spectra. */
  symmetric?: boolean | undefined;
  /** The precision of the result. Default: `"f64"`. */
  precision?: P | undefined;
  /** Receives the result, and is returned. */
  out?: (P extends "f32" ? Float32Array : Float64Array) | undefined;
}

/**
 * The `n` weights of a window, as `scipy.signal.get_window`.
 *
 * @example
 * getWindow("hann", 4); // [0, 0.5, 1, 0.5]
 */
export function getWindow<P extends Precision = "f64">(
  window: WindowSpec,
  n: number,
  options?: WindowOptions<P>,
): FloatsOf<P> {
  const fn = "getWindow";
  const { code } = encodeWindow(fn, window, checkLength(fn, "n", n));
  const given = checkOptions(fn, options, ["symmetric", "precision", "out"]);
  const symmetric = checkFlag(fn, "symmetric", given.symmetric, false);
  const find = pin(resultArray(fn, given.out, checkPrecision(fn, given.precision), n));
  const weights = named(fn, () => new Float64Array(n));
  withRoom(fn, () => fillWindow(code, symmetric, weights));
  const result = find();
  result.set(weights);
  return result as FloatsOf<P>;
}
